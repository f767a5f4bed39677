import { cpSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { formatSource, indentHtml } from '../../dist/src/format/index.js';
import { kinds, listTeas } from '../../examples/teas.js';
import { APP, directoriesIn, OPTIONS, outcomeOf, RENDERS } from '../precompiled/app.js';
import { phml } from '../support/cli.js';
import { runs } from '../support/property.js';
import { components, directoryWith, writeFiles } from '../support/views.js';
import { shown } from './shown.js';

const COMPONENTS = components({
  listing: '<pre><Slot /></pre>',
  relay: '<Listing><Slot /></Listing>',
  badge: '<b><Slot /></b>',
  panel: '<section><Slot /></section>',
});

const space = fc.constantFrom('', '', '', ' ', '  ', '\n', '\n\t ', ' \n\n\n   ');
const leaf = fc.constantFrom(
  ...[
    'a',
    'b&amp;c',
    '&nbsp;',
    '\u00a0',
    '\\{{',
    '<!-- c -->',
    '<img  alt="a  b">',
    '{{x}}',
    '{{ "a  b" }}',
    '{{None}}',
  ],
  ...['<pre>{{\n   t = """a\n      b\n  c"""\n   t\n}}</pre>', '<pre>{{ s }}</pre>', '{{\n  x +\n  1\n}}'],
  ...[
    '{{\n     y = x\n     y + 1\n}}',
    '<python>\n\n\ts = """a\n\t\tb\n \n\t\nc"""\n</python>',
    '<python>s = "q"</python>',
  ],
  ...['<python>\n     if x:\n       s = "a\\\n      b"\n  # c\n</python>', '<textarea>\n a\n  b </textarea>'],
  ...['<script>\n let a = `\n b`\n</script>', '<style>.chip { display: inline } .poem { white-space: pre }</style>'],
);
const WRAPPERS = [
  ...[
    'div',
    'section',
    'span',
    'span',
    'pre',
    'Listing',
    'Relay',
    'Badge',
    'Panel',
    'Template',
    'div hidden',
    'div @if="x"',
  ],
  ...[
    'div @if="not x"',
    'span @if="not x"',
    'div style="display: inline"',
    'div  style="white-space: pre"',
    'div @raw',
  ],
  ...['div :style="\'white-space: pre\'"', 'div\n id="a"  lang=en', 'For each="i in range(2)"', 'For each="i in []"'],
  ...['div class="chip"', 'div class="poem"', 'div class="quoted"'],
];
const { content } = fc.letrec((tie) => ({
  content: fc
    .tuple(fc.array(fc.tuple(space, tie('node')), { maxLength: 4 }), space)
    .map((parts) => parts.flat(2).join('')),
  node: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc
      .tuple(fc.constantFrom(...WRAPPERS), tie('content'))
      .map(([tag, inner]) => `<${tag}>${inner}</${tag.split(/\s/)[0]}>`),
    fc
      .array(
        fc.tuple(
          fc.constantFrom('<li>', '<li @if="not x">', '<li style="white-space: pre">', '<li class="quoted">'),
          tie('content'),
        ),
        {
          maxLength: 2,
        },
      )
      .map((items) => `<ul>${items.flat().join('')}</ul>`),
  ),
}));

/** The model takes the two classes to be styled, so the file has to say that they are. */
const template = content.map((text) =>
  /class=/.test(text) ? `<style>.chip { display: inline } .poem { white-space: pre }</style>${text}` : text,
);
const withoutSpace = (text) => text.replace(/\s/g, '');

test('formatting is idempotent, changes only whitespace, and shows the same page', async () => {
  const engine = new Engine({ views: directoryWith(COMPONENTS), cache: true });
  // What stands around a template is not known to it.
  const render = async (text) => `<span>[</span>${await engine.renderString(text, { x: 1 })}]`;
  const property = fc.asyncProperty(template, fc.constantFrom(2, '\t', 0), async (text, indent) => {
    const formatted = formatSource({ file: 'page.phml', text }, { indent });
    expect(formatSource({ file: 'page.phml', text: formatted }, { indent })).toBe(formatted);
    expect(withoutSpace(formatted)).toBe(withoutSpace(text));
    const html = await render(text);
    expect(shown(await render(formatted))).toEqual(shown(html));

    const indented = indentHtml(html, indent);
    expect(indentHtml(indented, indent)).toBe(indented);
    expect(shown(indented)).toEqual(shown(html));
  });
  await fc.assert(property, runs(150));
});

test('a project shows the same after its pages and components are formatted together', () => {
  const samples = fc.sample(
    template.filter((text) => !text.includes('<style>')),
    runs(30),
  );
  const calls = ['[<Part# />]', '<pre>[<Part# />]</pre>', '<Relay>[<Part# />]</Relay>'];
  const views = directoryWith(COMPONENTS);
  for (const [index, text] of samples.entries()) {
    const call = calls[index % calls.length].replace('#', index);
    writeFiles(views, { [`components/part${index}.phml`]: text, [`page${index}.phml`]: call + text });
  }
  const pages = () => {
    const engine = new Engine({ views, cache: true });
    return samples.map((_, index) => shown(engine.renderSync(`page${index}`, { x: 1 })));
  };
  const before = pages();
  expect(phml(views, 'format').stdout).toContain('components');
  expect(pages()).toEqual(before);
  expect(phml(views, 'format --check')).toMatchObject({ status: 0, stdout: '' });
});

const teas = listTeas();
const EXAMPLE = [
  ...['guide', 'not-found', 'teas/list'].map((view) => ({ view, locals: { teas } })),
  { view: 'market', locals: { quotes: [{ tea: teas[0], cents: 100 }] } },
  { view: 'teas/detail', locals: { tea: teas[0] } },
  { view: 'teas/new', locals: { form: {}, errors: { name: 'Give a name.' } } },
];

test.each([
  ['the example', join(import.meta.dirname, '../../examples'), { globals: { kinds } }, EXAMPLE],
  ['the precompiled app', APP, OPTIONS, RENDERS.filter(({ stream }) => !stream)],
])('%s shows the same after it is formatted', async (_, original, options, renders) => {
  const app = directoryWith();
  cpSync(original, app, { recursive: true });
  const pages = async () => {
    const engine = new Engine({ ...directoriesIn(app), ...options });
    const outcomes = await Promise.all(renders.map((render) => outcomeOf(engine, render)));
    // The mark of a scoped style is made from the file's text.
    return outcomes.map(({ html, error }) => error?.code ?? shown(html.replace(/phml-[a-z\d]{8}/g, 'phml')));
  };
  const before = await pages();
  expect(before.filter(({ lines }) => lines?.length > 0).length).toBeGreaterThan(5);
  expect(phml(app, 'format --indent tab').stdout).toContain('layout.phml');
  expect(await pages()).toEqual(before);
  expect(phml(app, 'format --indent tab --check')).toMatchObject({ status: 0, stdout: '' });
});
