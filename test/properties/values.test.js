// Wherever a value lands and however it gets there, the page keeps its shape, and the value reads back or is refused.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Engine, safe } from 'phml';
import postcss from 'postcss';
import valueParser from 'postcss-value-parser';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/property.js';
import { components, directoryWith, domOf, elementsOf, failureOf } from '../support/views.js';

const PIECES = [
  ...`< > & " ' \` \\ / = ; : , ( ) { } [ ] # ? % * $ - ! x 1 é 😀 &lt; &#10 </p> </title> </textarea> </pre> </SCRIPT>
  <script> <!-- --> ]]> {{ }} \${ /* */ // url( URL( \\75rl( image-set( javascript: JaVa script: vbscript: data: text/html,
  image/png; image/svg+xml, https://a.example/ __proto__ red !important`.split(/\s+/),
  ...' \t\n\r\f\x01\x7f\x85\xa0\u2028\ufeff\ufffc',
];
const piecesOf = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((all) => all.join(''));
const strings = fc.oneof(
  { arbitrary: piecesOf(PIECES), weight: 4 },
  piecesOf([' ', '\x01', '\t', '\n', 'java', 'Script:', 'javascript:', 'vbscript:', 'data:', 'image/png,', 'x']),
  fc.string({ unit: 'binary', maxLength: 60, size: 'max' }).map((text) => text.replaceAll('\0', '')),
);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(strings, fc.integer(), fc.constantFrom(null, true, false, -1.5)),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(strings, tie('json'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
/** HTML has no way to write NUL or half a surrogate pair, so these need only leave the page's shape alone. */
const anything = fc.oneof(
  piecesOf([...PIECES, '\0', '\ud800']),
  json.map((value) => ['x', value]),
  json.map((value) => ({ x: 1, value })),
  fc.double(),
);

const shapeOf = (nodes) =>
  nodes
    .filter((node) => typeof node !== 'string')
    .map(({ tag, attributes = {}, children = [] }) => [tag, Object.keys(attributes), shapeOf(children)]);

/** Gives a function from a value to the element `tag`, as a browser reads it from the bytes of the page. */
function renderer(tag, [page, part = '']) {
  const views = directoryWith({ 'page.phml': `${page}<hr>`, ...components({ part }) });
  const engine = new Engine({ views, cache: true });
  const render = (v) => Buffer.from(engine.renderSync('page', { v })).toString();
  const plain = shapeOf(domOf(render(safe('x'))));
  return (value) => {
    const html = render(value);
    expect(shapeOf(domOf(html)), html).toEqual(plain);
    return elementsOf(html, tag)[0];
  };
}

const forAny = (values, check) =>
  fc.assert(
    fc.asyncProperty(values, async (value) => void (await check(value))),
    runs(25),
  );

/** Runs code that calls `f`, and gives the argument as JSON. */
function argumentOf(script) {
  const given = [];
  runInNewContext(script, { f: (...values) => given.push(...values) });
  expect(given).toHaveLength(1);
  return JSON.stringify(given[0]);
}

// Each route is a page and its component.

const textRoutes = (tag) => ({
  directly: [`<${tag}>{{ v }}</${tag}>`],
  'in an f-string': [`<${tag}>{{ f"{v}" }}</${tag}>`],
  'after an empty value': [`<${tag}>{{ None }}{{ v }}</${tag}>`],
  'through a prop': ['<Part :given="v" />', `<${tag}>{{ given }}</${tag}>`],
  'through attrs': ['<Part :given="v" />', `<${tag}>{{ attrs["given"] }}</${tag}>`],
  ...(/^p/.test(tag) && { 'through a slot': ['<Part>{{ v }}</Part>', `<${tag}><Slot /></${tag}>`] }),
});

const onwardRoutes = (written) => ({
  directly: [`<a ${written}></a>`],
  'through a prop': ['<Part :given="v" />', `<a ${written.replace(/\bv\b(?!-)/, 'given')}></a>`],
  'by fall-through': [`<Part ${written} />`, '<a></a>'],
  'through attrs': [`<Part ${written} />`, '<p><a @attrs="attrs"></a></p>'],
});

const boundRoutes = (name) => ({
  ...(/^[@:]/.test(name) ? {} : onwardRoutes(`:${name}="v"`)),
  'through @attrs': [`<a @attrs="{'${name}': v}"></a>`],
  'through @attrs on a component': [`<Part @attrs="{'${name}': v}" />`, '<a></a>'],
});

/** `check(read, value)` may call `read(value)` for the attribute's text. */
function describeAttribute(title, name, routes, values, check) {
  describe(title, () => {
    test.each(Object.entries(routes))('%s', async (_route, files) => {
      const render = renderer('a', files);
      const read = (value) => render(value).attributes[name];
      await forAny(values, (value) => check(read, value));
      if (check !== isRefused) await forAny(anything, render);
    });
  });
}

const bound = (name, values, check) => describeAttribute(`:${name}`, name, boundRoutes(name), values, check);

function interpolated(written, values, check) {
  const name = written.split('=')[0].replace('::', ':');
  describeAttribute(written, name, onwardRoutes(written), values, check);
}

async function isRefused(read, value) {
  expect((await failureOf(() => read(value))).code).toBe('UNSAFE_VALUE');
}

describe.each(['p', 'pre', 'title', 'textarea'])('text in <%s>', (tag) => {
  test.each(Object.entries(textRoutes(tag)))('%s', async (_route, files) => {
    const render = renderer(tag, files);
    await forAny(strings, (value) => expect(render(value).text).toBe(value));
    await forAny(anything, render);
  });
});

for (const name of ['title', 'data-x']) bound(name, strings, (read, value) => expect(read(value)).toBe(value));
bound('lang', fc.array(json), (read, value) =>
  expect(JSON.stringify(JSON.parse(read(value)))).toBe(JSON.stringify(value)),
);
interpolated('title="<{{ v }}>"', strings, (read, value) => expect(read(value)).toBe(`<${value}>`));

/** By Node's own URL parser. */
function runsCode(text) {
  const { protocol, pathname } = URL.parse(text) ?? { protocol: /^[\0- ]*(\w+:)/.exec(text)?.[1].toLowerCase() };
  if (protocol === 'data:') return !/^image\/png[;,]/.test(pathname);
  return protocol === 'javascript:' || protocol === 'vbscript:';
}

const isCheckedUrl = (before) => (read, value) =>
  expect(read(value)).toBe(runsCode(before + value) ? 'about:invalid' : before + value);

for (const name of ['href', 'src', 'action', 'formaction', 'xlink:href', 'poster', 'data', 'cite'])
  bound(name, strings, isCheckedUrl(''));
interpolated('href="{{ v }}"', strings, isCheckedUrl(''));
interpolated('href="java{{ v }}"', strings, isCheckedUrl('java'));
bound('srcset', strings, (read, value) => {
  const text = read(value);
  expect(text).toBeOneOf(/script:|data:/i.test(value.replace(/\s/g, '')) ? [value, 'about:invalid'] : [value]);
  expect(text.split(/,\s+/).filter(runsCode)).toEqual([]);
});
interpolated('href="/find?q={{ v }}&amp;n=1"', strings, (read, value) => {
  const { searchParams, hash } = new URL(read(value), 'https://a.example');
  expect([...searchParams, hash]).toEqual([['q', value], ['n', '1'], '']);
});
interpolated('href="/page#{{ v }}"', strings, (read, value) =>
  expect(decodeURIComponent(new URL(read(value), 'https://a.example').hash.slice(1))).toBe(value),
);

const reachesScript = (read, value) => expect(argumentOf(read(value))).toBe(JSON.stringify(value));

for (const name of ['onclick', '@click', '::title', 'x-init', 'hx-on:click']) {
  interpolated(`${name}="f({{ v }})"`, json, reachesScript);
  interpolated(`${name}="f('{{ v }}')"`, strings, reachesScript);
}
interpolated('onclick="f(`{{ v }}`)"', strings, reachesScript);
interpolated(`onclick='f("{{ v }}")'`, strings, reachesScript);

for (const name of ['onclick', 'srcdoc', '@click', 'x-init']) bound(name, strings, isRefused);
interpolated('srcdoc="{{ v }}"', strings, isRefused);

describe.each(['onclick', 'srcdoc', 'href'])('safe() in :%s', (name) => {
  test.each(Object.entries(boundRoutes(name)))('%s', (_route, files) => {
    const render = renderer('a', files);
    return forAny(strings, (value) => expect(render(safe(value)).attributes[name]).toBe(value));
  });
});

const unescapeCss = (css) => css.replace(/\\([\da-f]{1,6}) ?/g, (_, hex) => String.fromCodePoint(Number(`0x${hex}`)));
const withoutSpace = (text) => text.replace(/\s/g, '');

function expectNoFetch(css) {
  valueParser(css).walk(({ type, value }) => {
    if (type === 'function') expect(value, css).not.toMatch(/^(?:url|image-set)$/i);
  });
}

/** The value is there as it is, or escaped. */
function expectCssOf(css, text) {
  expect([css, unescapeCss(css)].map(withoutSpace)).toContain(withoutSpace(text));
}

interpolated('style="--a: {{ v }}; top: 0"', strings, (read, value) => {
  const css = read(value);
  expect(postcss.parse(css).nodes.map(({ prop }) => prop)).toEqual(['--a', 'top']);
  expectNoFetch(css);
  expectCssOf(css, `--a: ${value}; top: 0`);
});
for (const [open, close] of [
  ["'", "'"],
  ['url(', ')'],
]) {
  interpolated(`style="--a: ${open}{{ v }}${close}; top: 0"`, strings, (read, value) => {
    const [first, ...others] = postcss.parse(read(value)).nodes;
    expect(others.map(({ prop }) => prop)).toEqual(['top']);
    expect(valueParser(first.value).nodes).toHaveLength(1);
    expect(unescapeCss(first.value)).toBe(open + value + close);
  });
}
bound('style', strings, (read, value) => expectNoFetch(read(value)));
describeAttribute(
  ':style with a dict',
  'style',
  onwardRoutes(`:style="{'--a': v, 'top': 0}"`),
  strings,
  (read, value) => {
    const css = read(value);
    expect(postcss.parse(css).nodes.map(({ prop }) => prop)).toEqual(value === '' ? ['top'] : ['--a', 'top']);
    expectNoFetch(css);
  },
);

test.each(Object.entries(onwardRoutes('@attrs="v"')))('a key of @attrs, %s', (_route, [page, part = '']) => {
  const engine = new Engine({ views: directoryWith({ 'page.phml': page, ...components({ part }) }), cache: true });
  return forAny(strings, async (key) => {
    const render = () => engine.renderSync('page', { v: { [key]: '1' } });
    if (/^$|[\s"'<>/=\p{Cc}\p{Noncharacter_Code_Point}]/u.test(key)) return isRefused(render);
    const name = key.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
    // Such a name makes it a JavaScript-valued attribute.
    if (/^(?:[@:]|x-|on[a-z])/.test(name)) return isRefused(render);
    expect(Object.entries(elementsOf(render(), 'a')[0].attributes)).toEqual([[name, '1']]);
  });
});

describe.each([
  ['@vars', (name) => `<script @vars="{'user': ${name}}">f(user)</script>`, argumentOf],
  [
    '@json',
    (name) => `<script type="application/json" @json="${name}"></script>`,
    (text) => JSON.stringify(JSON.parse(text)),
  ],
])('%s', (_name, script, read) => {
  test.each([
    ['directly', [script('v')]],
    ['through a prop', ['<Part :given="v" />', script('given')]],
    ['through attrs', ['<Part :given="v" />', script("attrs['given']")]],
  ])('%s', async (_route, files) => {
    const render = renderer('script', files);
    await forAny(json, (value) => expect(read(render(value).text)).toBe(JSON.stringify(value)));
    await forAny(anything, render);
  });
});
