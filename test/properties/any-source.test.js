// Whatever a template holds, it renders, or it is a PhmlError with a position. Generated code is never at fault.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { Engine, PhmlError } from 'phml';
import { expect, test } from 'vitest';
import { runs } from '../support/property.js';
import { components, directoryWith } from '../support/views.js';

const words = (text) => text.trim().split(/\s+/);

const TAGS = words(`p li div pre textarea title script style svg table tr html head body template br DIV python For
  Slot slot Template Markdown Card card Rows Missing`);
const ATTRIBUTES = words(`@if @elif @else @for :each each @let @attrs @raw @vars @json slot name scoped id class :class
  style :style href :href onclick :onclick srcdoc :a ::a py-a a src :text extras __proto__ constructor`);
const PYTHON =
  words(`a b xs d f out render attrs slots Props Layout _loop_fail_ arguments this eval é None True 0 1.5 'x'
  "y" f'{a}' f"{a!r:>{b}}" ( ) [ ] { } , : . = := += == + - * ** / @ # ; \\ if else for in not and lambda await yield async
  def class return global nonlocal del import try except with as match case pass break safe len`);
const VALID_PYTHON = [
  ...words('a xs d f(a) d.k (a:=1) a=2 attrs slots _loop_fail_ Layout=None Props={a:1} {"a":a} out render this'),
  ...['a in xs', 'a, b in enumerate(xs)', 'a, *b in [xs]', 'd.k in xs', 'xs in xs', 'await f(a)', 'a in await f(xs)'],
  ...['[b := a for a in xs]', '(lambda: a)()', 'del a', 'global a', 'import math', 'def f(a): return a', 'a, b'],
];
const MARKS = [
  ...words('< > </ /> <> </> {{ }} { } \\{{ " \' = <!-- --> <![CDATA[ ]]> <? <!DOCTYPE &amp; & @/ ` $'),
  ' ',
];
const ODD = ['\n', '\r', '\t', '\0', '\u2028', '\ufeff', '\ufffc', '\ud800', '😀', '\\', '*/', '\n  '];

const oneOf = (list) => fc.constantFrom(...list);
const joined = (item, maxLength, between = '') => fc.array(item, { maxLength }).map((items) => items.join(between));
const filled = (parts, fill) => fc.tuple(...parts).map((values) => fill(...values));

const code = fc.oneof({ arbitrary: oneOf(VALID_PYTHON), weight: 6 }, joined(oneOf([...PYTHON, '\n', '\n  ']), 6, ' '));
const interpolation = code.map((source) => `{{ ${source} }}`);
const attribute = fc.oneof(
  filled([oneOf(ATTRIBUTES)], (name) => ` ${name}`),
  { arbitrary: filled([oneOf(ATTRIBUTES), code], (name, value) => ` ${name}="${value}"`), weight: 4 },
  filled([oneOf(ATTRIBUTES), interpolation], (name, value) => ` ${name}="x ${value}"`),
);
const token = fc.oneof(
  oneOf([...MARKS, ...ODD]),
  oneOf(PYTHON),
  filled([oneOf(TAGS), joined(attribute, 2), oneOf(['>', '/>', ''])], (tag, all, end) => `<${tag}${all}${end}`),
  filled([oneOf(TAGS)], (tag) => `</${tag}>`),
  attribute,
  interpolation,
);

/** Its tags are balanced, so that more of it reaches the code generator. */
const { markup } = fc.letrec((tie) => ({
  markup: joined(tie('node'), 3),
  node: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(interpolation, oneOf(ODD)),
    code.map((source) => `<python>${source}</python>`),
    {
      weight: 4,
      arbitrary: filled(
        [oneOf(TAGS), joined(attribute, 2), tie('markup')],
        (tag, all, inside) => `<${tag}${all}>${inside}</${tag}>`,
      ),
    },
  ),
}));

const samples = [];
for (const file of readdirSync(new URL('../samples', import.meta.url))) {
  const { default: topic } = await import(`../samples/${basename(file, '.js')}.js`);
  // A slip in a `while` could make it endless.
  const isUsable = ({ template, error }) => typeof template === 'string' && !error && !template.includes('while');
  samples.push(...Object.values(topic).filter((sample) => isUsable(sample) && sample.template.length < 1000));
}

/** Replaces a few tokens of a source with another token, with nothing, or with some of its own. */
function edited(source, [at, length, replacement]) {
  const tokens = source.match(/\w+|\s+|./gs) ?? [];
  const from = (index) => index % (tokens.length + 1);
  const added = typeof replacement === 'string' ? [replacement] : tokens.slice(from(replacement)).slice(0, 6);
  return tokens.toSpliced(from(at), length, ...added).join('');
}

const edit = fc.tuple(fc.nat(999), fc.nat(2), fc.oneof(token, fc.constant(''), fc.nat(999)));

const FILES = components({
  card: '<div :title="a"><Slot :b="a">none</Slot><Slot name="a" /></div><style scoped>div { top: 0 }</style>',
  rows: '<python>Props = {"a": [1]}\nawait f(0)</python><Slot @for="b in a" :a="b" />',
});
// Nothing here throws, so a JavaScript exception can only come from phml.
const locals = () => ({ a: 'text', b: 2, xs: [1, 2], d: { k: 'v' }, f: (value) => value });

/** A JavaScript method that the template calls by name, as in `xs.map()`, may well throw. */
function isOwnFault({ code, cause }, source) {
  const [, method] = /^[^\n]*\n +at \w+\.(\w+) \(<anonymous>\)/.exec(cause?.stack) ?? [];
  return code === 'JAVASCRIPT_EXCEPTION' && !(method && source.includes(`.${method}`));
}

/** Gives whether it rendered. */
async function rendersOrIsPositioned(engine, source, data) {
  try {
    expect(await engine.renderString(source, data)).toBeTypeOf('string');
    return true;
  } catch (error) {
    if (!(error instanceof PhmlError) || isOwnFault(error, source)) throw error;
    expect([error.line > 0, error.column > 0], error.message).toEqual([true, true]);
    if (error.file === '<string>') {
      const line = source.split(/\r\n?|\n/)[error.line - 1];
      expect(error.column, error.message).toBeLessThanOrEqual(line?.length + 1);
    }
    return false;
  }
}

async function holdsFor(arbitrary, count, attempt) {
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(arbitrary, async (input) => {
      outcomes.add(await attempt(input));
    }),
    runs(count),
  );
  expect(outcomes, 'some render, and some do not').toEqual(new Set([true, false]));
}

test.each([
  ['token soup', joined(token, 8)],
  ['balanced tags with any attributes and any Python', markup],
])('%s', (_name, sources) => {
  const views = directoryWith(FILES);
  const engines = [{}, { strict: true, compress: true }, { singleBraces: 'always' }].map(
    (options) => new Engine({ views, cache: true, ...options }),
  );
  return holdsFor(fc.tuple(sources, fc.nat(engines.length - 1)), 800, ([source, index]) =>
    rendersOrIsPositioned(engines[index], source, locals()),
  );
});

test('valid templates with a few slips', () => {
  const mutants = filled(
    [fc.nat(samples.length - 1), fc.array(edit, { minLength: 1, maxLength: 3 })],
    (index, edits) => [edits.reduce(edited, samples[index].template), index],
  );
  const engines = new Map();
  return holdsFor(fc.noBias(mutants), 800, ([source, index]) => {
    const { files = FILES, data = {} } = samples[index];
    if (!engines.has(files)) engines.set(files, new Engine({ views: directoryWith(files), cache: true }));
    return rendersOrIsPositioned(engines.get(files), source, { ...locals(), ...plainDataIn(data) });
  });
});

/** A sample's own functions and objects may throw, so only a copy of what is plain data is kept. */
function plainDataIn(data) {
  const copies = Object.keys(data).flatMap((name) => {
    try {
      return [[name, structuredClone(data[name])]];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(copies);
}
