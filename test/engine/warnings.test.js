import { execFileSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { Engine, HypertextManager } from 'phml';
import { Site } from 'phml/site';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { components, directoryWith, failureOf, renderSample, writeFiles } from '../support/views.js';

afterEach(() => void vi.restoreAllMocks());

const FILES = components({
  card: '<python>Props = {"labels": []}</python><div><Slot /><Slot name="footer" /></div>',
  'user-name': '<b>{{ nickname }}</b>',
  pair: '<dt>a</dt><dd>b</dd>',
  spread: '<dt @attrs="attrs">a</dt><dd @if="\'wide\' in slots">b</dd>',
  buttons: '<p></p>',
  tab: '<a :class="{active: on}"></a>',
  timer: '<time>{{ time.hour }}</time>',
});

async function rendered(template, { files = FILES, options, ...rest } = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  return { html: await renderSample({ template, files, options: { onWarning, ...options }, ...rest }), warnings };
}

const warningsIn = async (...given) => (await rendered(...given)).warnings;
const codesIn = async (...given) => (await warningsIn(...given)).map(({ code }) => code);

function listening(files, options) {
  const [views, warnings] = [directoryWith(files), []];
  const onWarning = ({ code, file }) => warnings.push(`${code} ${basename(file)}`);
  return { views, taken: () => warnings.splice(0), engine: new Engine({ views, onWarning, ...options }) };
}

test.each([
  ['<Card label="x" />', 'MISSPELT_PROP', 7, 'Did you mean labels?'],
  ['<UserName nicknmae="x" />', 'MISSPELT_PROP', 11, 'Did you mean nickname?'],
  ['<Pair class="x" />', 'DROPPED_ATTRIBUTE', 7, '@attrs="attrs"'],
  ['<Card><p slot="foter">x</p></Card>', 'UNKNOWN_SLOT', 1, 'Did you mean "footer"?'],
  ['<Card><p slot="aside">x</p></Card>', 'UNKNOWN_SLOT', 1, '<Slot name="aside" />'],
  ['<UserName>x</UserName>', 'UNKNOWN_SLOT', 1, 'children are dropped'],
  ['<script>let a = {{ a }};</script>', 'LITERAL_BRACES', 17, '@vars'],
  ['<style>p { color: {{ a }} }</style>', 'LITERAL_BRACES', 19, 'var()'],
  ['<Button>x</Button>', 'NOT_A_COMPONENT', 1, 'Did you mean <Buttons>?'],
  ['<Header>x</Header>', 'NOT_A_COMPONENT', 1, "HTML's <header>"],
  ['<user-nmae></user-nmae>', 'NOT_A_COMPONENT', 1, 'Did you mean <UserName>?'],
  ['<p @for="item in [1]">{{ itme }}</p>', 'MISSPELT_NAME', 26, 'Did you mean item?'],
  ['<python>user_name = 1</python>{{ user_nmae }}', 'MISSPELT_NAME', 34, 'Did you mean user_name?'],
  ['<python>user_id = 1</python>{{ userId }}', 'MISSPELT_NAME', 32, 'Did you mean user_id?'],
  ['<p @for="item in [1]"><b @if="itme"></b></p>', 'MISSPELT_NAME', 31, 'Did you mean item?'],
  ['<p @iff="1"></p>', 'MISSPELT_DIRECTIVE', 4, 'Did you mean @if?'],
  ['<p @els></p>', 'MISSPELT_DIRECTIVE', 4, 'Did you mean @else?'],
  ['<Card :if="1" />', 'MISSPELT_DIRECTIVE', 7, 'Did you mean @if?'],
  ['<p :for="x in []"></p>', 'MISSPELT_DIRECTIVE', 4, 'Did you mean @for?'],
  ['<p @for="x in [1]" :key="x"></p>', 'FOREIGN_HABIT', 20, '::key'],
  ['<template @if="1">x</template>', 'FOREIGN_HABIT', 1, '<Template>'],
  ['<p :class="{active: 1}"></p>', 'FOREIGN_HABIT', 13, "write 'active'", { active: 'a' }],
  ['<p @for="(x, i) in xs"></p>', 'FOREIGN_HABIT', 14, 'enumerate'],
  ['<p @if="0">{{ a | upper }}</p>', 'FOREIGN_HABIT', 19, 'x.upper()'],
  ['<p @for="x in []">{{ loop.index }}</p>', 'FOREIGN_HABIT', 22, 'enumerate'],
  ['<p @if="0">{{ math.pi }}</p>', 'MISSING_IMPORT', 15, 'import math'],
  ['<Card><p slot="footer" @if="1"><Button /></p><p @else></p></Card>', 'NOT_A_COMPONENT', 32, '<button>'],
  ['<p @for="on in [1]" :class="{on: on}"></p>', 'FOREIGN_HABIT', 30, "write 'on'"],
  ['<python>year = 1</python>{{ {year: "numeric", month: "long"} }}', 'FOREIGN_HABIT', 30, "write 'year'"],
  ['<a @for="page in [1]" href="?{{ {page: page + 1} }}"></a>', 'FOREIGN_HABIT', 34, "write 'page'"],
  ['<p @for="top in [1]" :style="{top: f\'{top}px\'}"></p>', 'FOREIGN_HABIT', 31, "write 'top'"],
  ['<p @for="open in [1]" :class="{open: open and not a}"></p>', 'FOREIGN_HABIT', 32, "write 'open'"],
  ['<script @vars="{history: []}"></script>', 'HIDDEN_GLOBAL', 17, 'window.history'],
  ['<python>limits = {max: 5}</python>', 'FOREIGN_HABIT', 19, 'function max()'],
  ['<For :each="r in [1]"><python>label = r</python></For>', 'UNSEEN_TARGET', 39, 'runs once'],
  ['<Card @let="row"><python>label = row</python>x</Card>', 'UNSEEN_TARGET', 34, '@let'],
  ['<p @for="user in [1]" @if="user"></p>', 'UNSEEN_TARGET', 28, 'inside a <For>', { user: 'signed in' }],
  ['<p @for="x in [1].reverse()"></p>', 'NO_RESULT', 19, 'reversed(items)'],
  ['<p @for="x in [1].sort(key=abs)"></p>', 'NO_RESULT', 19, 'sorted(items)'],
  ['<Card :labels="[1].reverse()" />', 'NO_RESULT', 20, 'gives None'],
  ['<p :data-sizes="[1].sort()"></p>', 'NO_RESULT', 21, 'gives None'],
  ['<python>xs = [1].sort()</python>', 'NO_RESULT', 18, 'gives None'],
  ['<input checked="{{ 0 }}">', 'ALWAYS_ON', 8, ':checked="x"'],
  ['<Buttons disabled="{{ False }}" />', 'ALWAYS_ON', 10, ':disabled="x"'],
  ['<a href="?{{ q }}"></a>', 'ENCODED_QUERY', 14, 'URLSearchParams', { q: 'a=1' }],
])('%s has one warning, and renders all the same', async (template, code, column, words, data) => {
  const message = expect.stringContaining(words);
  const file = expect.stringMatching(/page\.phml$/);
  expect(await warningsIn(template, { data })).toEqual([{ code, file, line: 1, column, message }]);
});

test.each([
  ['<Card :labels="[]" label="x" class="a">x<p slot="footer">y</p></Card>'],
  ['<Card><Pair slot="footer" /></Card><Pair>\n</Pair>'],
  ['<Spread class="x"><p slot="wide"></p></Spread>'],
  ['<script @raw>{{ a }}</script><script type="text/x-template">{{ a }}</script><script>if (a) {{}}</script>'],
  ['<script type="text/babel">const a = <b style={{color: c}} />;</script>'],
  ['<script type="module" @vars="{history: []}"></script><script @vars="{name: 1}"></script>'],
  ['<label :for="a" @fire="b" @each.once="c" ::if="d"></label>'],
  ['<p @for="category in [1]">{{ category_id }}</p><python>min_price = line1 = 0</python>{{ max_price, line2 }}'],
  ['<x-card></x-card><ui-buttons></ui-buttons>'],
  ['<python>from datetime import *</python>{{ datetime.now() }} {{ time(1) }}'],
  ['<p @if="operator">{{ operator.name }}</p>{{ time and time.hour }} {{ copy.title if copy is not None else "" }}'],
  ['<p @for="post in [1]"><b @if="not cost">Free</b>{{ cost }}</p>'],
  ['<p @if="calendar">{{ calendar.title }} {{ os.name }} {{ types.join(",") }}</p>'],
  ['<DIV><my-widget></my-widget><svg><linearGradient /></svg></DIV>'],
  ['<python>import math</python><p @for="item in items">{{ math.pi }} {{ item }} {{ a | b }} {{ str | int }}</p>'],
  ['<p @for="x, i in zip([], [])" :class="{x: i}"></p>'],
  ['<p :class="{active: 1}" :style="{color: \'red\'}"></p><Tab on />'],
  ['<p @for="tag in [1]" :class="{tag: tag == a}">{{ {tag: str(tag), "b": 1} }}</p>'],
  ['<python>def square(n): return {n: n * n}</python>'],
  ['<p :class="{active: 1}"></p>', { active: undefined }],
  ['<p @for="post in [1]">{{ host }}</p>', { host: undefined }],
  ['{{ time.hour }} {{ Math.max(1, 2) }} {{ loop.name }}', { time: new Date(), Math, loop: {} }],
  ['<Timer :time="{\'hour\': 1}" />'],
  ['<Timer @attrs="{\'time\': {}}" />'],
  ['<p @for="node in node.children" @if="node"></p>', { node: { children: [] } }],
  ['<For :each="r in [1]"><p @if="r"></p><python>total = sum(r for r in [1])</python></For>'],
  ['<p @for="x in query.sort(\'name\')"></p>{{ [].sort() }}', { query: { sort: () => [] } }],
  ['<x-tabs selected="{{ 1 }}"></x-tabs><Buttons selected="{{ 1 }}" /><p hidden="until-{{ \'found\' }}"></p>'],
  ['<a href="?q={{ q }}&{{ flag }}&{{ safe(q) }}"></a>', { q: 'a=1', flag: 'new' }],
  [
    `<div x-data="{ open: false, items: [] }" @click.outside="open = false" @keydown.escape.window="close()">
      <button @click="open = !open" ::aria-expanded="open" x-bind:class="{ on: open }">Menu</button>
      <template x-for="(item, i) in items" ::key="item.id"><li x-text="item.name"></li></template>
      <template x-if="open"><p x-transition:enter="ease-out"></p></template></div>`,
  ],
  [
    `<form hx-post="/save?id={{ 1 }}" hx-vals='{"a": {"b": 1}}' hx-on::after-request="this.reset()" hx-target="#a">
      <input name="q" hx-get="/find" hx-trigger="keyup changed delay:500ms" :hx-vals="{page: 2}"></form>`,
  ],
])('%s has none', async (template, data = { a: 1, b: 2 }) => {
  expect(await warningsIn(template, { data })).toEqual([]);
});

test('warnings come in the order of their places', async () => {
  const codes = await codesIn('<p @if="0">{{ json.dumps(1) }}<Button /></p><Pair id="a" />');
  expect(codes).toEqual(['MISSING_IMPORT', 'NOT_A_COMPONENT', 'DROPPED_ATTRIBUTE']);
});

test("a bare key that a component's caller fills is a variable", async () => {
  expect(await warningsIn('<Tab active="a" on />')).toMatchObject([{ file: expect.stringMatching(/tab\.phml$/) }]);
});

test("a layout has its page's variables", async () => {
  const files = { 'layout.phml': '{{ time.hour }}<Slot />' };
  expect(await codesIn('<python>time = {"hour": 1}</python>', { files })).toEqual([]);
});

describe('with the cache off', () => {
  const files = {
    'a.phml': '<p id="p" @iff="1"><Note /></p>',
    'b.phml': '<Note />',
    'layout.phml': '<script>{{ a }}</script><Slot />',
    'components/note.phml': '<input checked="{{ a }}">',
  };

  test('a view, its components and its layouts report once for each compile', async () => {
    const { engine, taken, views } = listening(files);
    await engine.render('a');
    expect(taken()).toEqual(['MISSPELT_DIRECTIVE a.phml', 'ALWAYS_ON note.phml', 'LITERAL_BRACES layout.phml']);
    for (const options of [{}, { fragment: 'p' }]) await engine.render('a', {}, options);
    await engine.render('b');
    expect(taken()).toEqual([]);
    writeFiles(views, { 'a.phml': '<p @els></p>' });
    await engine.stream('a').toArray();
    expect(taken()).toEqual(['MISSPELT_DIRECTIVE a.phml']);
  });

  test('they come before the error that they explain', async () => {
    const { engine, taken } = listening({ 'a.phml': '<For :each="r in [1]"><python>a = r.title</python></For>' });
    await failureOf(() => engine.render('a'));
    expect(taken()).toEqual(['UNSEEN_TARGET a.phml']);
  });

  test('a layout that only some file systems find is noticed as soon as it is there', async () => {
    const { engine, taken, views } = listening({ 'shop/a.phml': 'a' });
    await engine.render('shop/a');
    writeFiles(views, { 'Layout.phml': '<Slot />' });
    for (const _ of [1, 2]) await engine.render('shop/a');
    expect(taken()).toEqual(['MISSPELT_LAYOUT Layout.phml']);
  });

  test('a manager and a site report too', async () => {
    const warnings = [];
    const onWarning = ({ code }) => warnings.push(code);
    new HypertextManager({ onWarning }).parse(files['components/note.phml']).render();
    const directory = directoryWith({
      'src/pages/index.md': '<Note />',
      'src/pages/layout.phml': files['layout.phml'],
      'src/components/note.phml': '<p @els></p>',
    });
    await new Site(directory, { onWarning }).find('/').render();
    expect(warnings).toEqual(['ALWAYS_ON', 'MISSPELT_DIRECTIVE', 'LITERAL_BRACES']);
  });

  test('by default each is written once to standard error', async () => {
    const written = vi.spyOn(console, 'error').mockImplementation(() => {});
    const views = directoryWith({ 'a.phml': '<p @els></p>' });
    const engine = new Engine({ views });
    await engine.render('a');
    writeFiles(views, { 'a.phml': '<p @els></p>edited' });
    await engine.render('a');
    const text = `${join(views, 'a.phml')}:1:4: warning MISSPELT_DIRECTIVE: @els is only an attribute. Did you mean @else?`;
    expect(written.mock.calls).toEqual([[text]]);
  });

  test('an onWarning that throws fails the render', async () => {
    const onWarning = ({ code }) => {
      throw new Error(code);
    };
    const error = await failureOf(() => new Engine({ onWarning }).renderString('<p @els></p>'));
    expect(error.cause.message).toBe('MISSPELT_DIRECTIVE');
  });
});

test('production does not load the checker', () => {
  const views = directoryWith({ 'a.phml': '<p @els></p>', 'layout.phml': '<Slot />' });
  const script = `
    import { readFileSync } from 'node:fs';
    import { Session } from 'node:inspector';
    import { Engine } from 'phml';
    const [session, files] = [new Session(), []];
    session.connect();
    session.on('Debugger.scriptParsed', ({ params: { url } }) => url.includes('/dist/') && files.push(new URL(url, 'file:')));
    session.post('Debugger.enable');
    for (const cache of [true, false]) {
      await new Engine({ views: ${JSON.stringify(views)}, cache, onWarning: ({ code }) => console.log(code) }).render('a');
      console.log(files.some((file) => readFileSync(file, 'utf8').includes('is only an attribute')));
    }`;
  const cwd = new URL('../..', import.meta.url);
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, encoding: 'utf8' });
  expect(printed).toBe('false\nMISSPELT_DIRECTIVE\ntrue\n');
});

describe("an error that a loop's fallback hides", () => {
  const down = new Error('db down');
  const data = { load: () => Promise.reject(down), rows: [1, 2] };
  const production = { data, options: { cache: true } };
  const failing = '<p @for="o in await load()">{{ o }}</p>';

  test('is reported in production, with its cause and where it was thrown', async () => {
    const { html, warnings } = await rendered(`\n${failing}<p @else>No orders</p>`, production);
    expect(html.trim()).toBe('<p>No orders</p>');
    const message = expect.stringMatching(/Error: db down \(thrown at .*warnings\.test\.js:\d+:\d+\)$/);
    expect(warnings).toMatchObject([{ code: 'HIDDEN_ERROR', line: 2, column: 15, message, cause: { cause: down } }]);
  });

  test.each([
    [`${failing}<p @else>{{ _loop_fail_ }}</p>`, 0],
    [`${failing}<p @elif="_loop_fail_">Sorry</p><p @else>None</p>`, 0],
    [`${failing}<Card @else :labels="[_loop_fail_]" />`, 0],
    ['<p @for="o in []"></p><p @else>None</p>', 0],
    [`${failing}<p @elif="isinstance(_loop_fail_, KeyError)">Gone</p><p @else>None</p>`, 1],
    [`${failing}<p @elif="True" @for="r in rows">{{ r }}</p>`, 1],
    [`${failing}<p @elif="True" @for="r in 1 / 0"></p><p @else>{{ _loop_fail_ }}</p>`, 1],
    [`${failing}<p @elif="True" @for="r in 1 / 0"></p><p @else>None</p>`, 2],
    [`<For :each="r in rows">${failing}<p @else>None</p></For>`, 1],
  ])('%s reports %i', async (template, count) => {
    expect(await codesIn(template, production)).toEqual(Array(count).fill('HIDDEN_ERROR'));
  });

  test('reaches onWarning in each render', async () => {
    const { engine, taken } = listening({ 'a.phml': `${failing}<p @else></p>` }, { cache: true });
    for (const _ of [1, 2]) await engine.render('a', data);
    expect(taken()).toEqual(['HIDDEN_ERROR a.phml', 'HIDDEN_ERROR a.phml']);
  });

  test('is an error under strict if it is an unknown name, unless the fallback looks at it', async () => {
    const [loop, options] = ['<p @for="o in ordrs"></p>', { strict: true }];
    const error = await failureOf(() => rendered(`${loop}<p @else>None</p>`, { options, data: { orders: [] } }));
    expect([error.column, error.message]).toEqual([15, expect.stringContaining("Did you mean 'orders'?")]);
    expect((await rendered(`${loop}<p @else>{{ _loop_fail_.name }}</p>`, { options })).html).toBe('<p>ordrs</p>');
  });
});

describe('a missing standard module', () => {
  const guarded = (statement, clause = 'except ImportError') => `try:\n    ${statement}\n${clause}:\n    pass`;
  const inBlock = (code) => `<python>\n${code}\n</python>`;

  test.each([
    guarded('import sqlite3'),
    guarded('from xml.etree import ElementTree', 'except'),
    guarded('import html.parser', 'except Exception'),
    guarded('from types import MappingProxyType'),
    guarded('from os.path import exists'),
    'from contextlib import suppress\nwith suppress(ImportError): import sqlite3',
  ])('is not hidden by %s', async (code) => {
    const warnings = await warningsIn(inBlock(code), { options: { cache: true } });
    expect(warnings).toMatchObject([{ code: 'HIDDEN_IMPORT', line: 3, message: expect.stringContaining('pyodide') }]);
  });

  test('is placed in the file that imports it', async () => {
    const warnings = await warningsIn(inBlock(guarded('import store')), { files: { 'store.py': '\nimport sqlite3' } });
    expect(warnings).toMatchObject([{ code: 'HIDDEN_IMPORT', line: 2, file: expect.stringMatching(/store\.py$/) }]);
  });

  test('is no warning if CPython lacks it too, or if nothing catches it', async () => {
    expect(await codesIn(inBlock(guarded('import ujson')))).toEqual([]);
    const { engine, taken } = listening({ 'a.phml': inBlock('import sqlite3') });
    await failureOf(() => engine.render('a'));
    expect(taken()).toEqual([]);
  });
});

test.each(['starter', 'examples/blog'])('no page of %s gives a warning', async (directory) => {
  const warnings = [];
  const site = new Site(join(import.meta.dirname, '../..', directory), { onWarning: (one) => warnings.push(one) });
  const pages = site.routes().filter(({ kind }) => kind === 'page');
  for (const page of pages) await page.render();
  expect([pages.length > 2, warnings]).toEqual([true, []]);
});
