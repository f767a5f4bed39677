import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Formats, HypertextManager } from 'phml';
import { p, py, select, stringify, toString as textOf } from 'phml/tree';
import { describe, expect, test } from 'vitest';
import { directoryWith, domOf, failureOf, writeFiles } from '../support/views.js';

const parsed = (source, options) => new HypertextManager(options).parse(source);
const placeOf = ({ code, line, column }) => `${code} ${line}:${column}`;

describe('documents', () => {
  test.each(['page.phml', 'page.html', 'PAGE.PHML'])('%s finds what is beside it', (name) => {
    const root = directoryWith({
      [name]: '<python>from util import twice</python>{{ twice(n) }}<Markdown src="a.md" />',
      'util.py': 'def twice(n): return n * 2',
      'a.md': '*a*',
    });
    const html = new HypertextManager().load(join(root, name)).render({ n: 2 });
    expect(html).toBe('4<article><p><em>a</em></p>\n</article>');
  });

  test('a file under the views has its layouts', () => {
    const views = directoryWith({ 'layout.phml': '<main><Slot /></main>', 'page.phml': 'a' });
    expect(new HypertextManager({ views }).load(join(views, 'page.phml')).render()).toBe('<main>a</main>');
  });

  test.each([true, false])('an edit to the tree shows in the next render, with cache: %s', (cache) => {
    const manager = parsed('<p>a</p>', { cache });
    expect(manager.render()).toBe('<p>a</p>');
    select('p', manager.ast).children.push(py('n'));
    expect(manager.render({ n: 1 })).toBe('<p>a1</p>');
    manager.ast = p('b', 'c');
    expect(manager.render()).toBe('<b>c</b>');
  });

  test('an error in an edited document has its place in the file', async () => {
    const file = join(directoryWith({ 'a.phml': '<p>\n  {{ 1 / 0 }}</p>' }), 'a.phml');
    const manager = new HypertextManager().load(file);
    manager.ast.children.unshift(p('h1', 'one\ntwo'));
    expect(await failureOf(() => manager.render())).toMatchObject({ file, line: 2, column: 6 });
  });

  test('a parser may give a tree or a source', () => {
    const file = join(directoryWith({ 'a.txt': '\uFEFFa\r\n{{ b }}' }), 'a.txt');
    const lines = (text) => p('ul', ...text.split('\n').map((line) => p('li', line)));
    expect(new HypertextManager().load(file, lines).render()).toBe('<ul><li>a</li><li>{{ b }}</li></ul>');
    expect(new HypertextManager().parse('n', (text) => `{{ ${text} }}`).render({ n: 1 })).toBe('1');
  });

  test.each([
    ['missing.phml', 'UNREADABLE_FILE undefined:undefined'],
    ['a.txt', 'INVALID_OPTION undefined:undefined'],
    ['open.phml', 'UNBALANCED_TAG 2:1'],
    ['broken.json', 'INVALID_TREE 2:1'],
    ['data.json', 'INVALID_TREE 1:1'],
    ['later.json', 'INVALID_TREE 1:1'],
  ])('%s is refused, and the last document stays', async (name, expected) => {
    const root = directoryWith({
      'a.txt': '',
      'open.phml': '\n<div>',
      'broken.json': '{"type": "root",\n}',
      'data.json': '{"a": 1}',
      'later.json': '{"type": "root", "version": 2, "children": []}',
    });
    const manager = parsed('kept');
    expect(placeOf(await failureOf(() => manager.load(join(root, name))))).toBe(expected);
    expect(manager.render()).toBe('kept');
  });

  test.each([
    ['NO_DOCUMENT', () => new HypertextManager().render()],
    ['ASYNC_VIEW', () => parsed('{{ await later }}').render({ later: new Promise(() => {}) })],
    ['INVALID_TREE', () => parsed(undefined)],
    ['INVALID_OPTION', () => new HypertextManager({ view: 'x' })],
    ['INVALID_OPTION', () => parsed('').render({}, { format: 'xml' })],
    ['INVALID_OPTION', () => parsed('').render({}, { format: () => 1 })],
    ['INVALID_OPTION', () => parsed('').render({}, { indent: -1 })],
    ['INVALID_OPTION', () => parsed('').render([])],
    ['INVALID_OPTION', () => parsed('').add('a b/<', '')],
    ['INVALID_OPTION', () => parsed('').addModule('a-b', {})],
    ['INVALID_OPTION', () => parsed('').addModule('a', 1)],
    ['INVALID_OPTION', () => parsed('').removeModule('a')],
    ['UNREADABLE_FILE', () => parsed('').addModule('nowhere.py')],
    ['UNREADABLE_FILE', () => parsed('').add('nowhere')],
    ['UNKNOWN_COMPONENT', () => parsed('').remove('Card')],
    ['DUPLICATE_COMPONENT', () => parsed('').add('For', '')],
  ])('%s from %s', async (code, action) => expect((await failureOf(action)).code).toBe(code));
});

describe('output', () => {
  test('indent lays the source out too, but for what a layout shows as it is', () => {
    const options = { format: Formats.PHML, indent: 4 };
    expect(parsed('<div><p>{{n}}</p></div>').render({}, options)).toBe('<div>\n    <p>{{ n }}</p>\n</div>\n');
    const views = directoryWith({ 'layout.phml': '<pre><Slot /></pre>', 'a.phml': 'a   b' });
    expect(new HypertextManager({ views }).load(join(views, 'a.phml')).render({}, options)).toBe('a   b');
  });

  test.each([
    ['<div>{{ safe(html) }}</div>', '<b>a', '<div><b>a</b></div>'],
    ['<tr><td>{{ safe(html) }}</td></tr>', 'a</i></span>', '<tr><td>a</td></tr>'],
    [
      '<html lang="en"><p>{{ safe(html) }}</html>',
      '<i>a',
      '<html lang="en"><head></head><body><p><i>a</i></p></body></html>',
    ],
  ])('compile reads %s with %s as a browser does', (source, html, expected) => {
    expect(stringify(parsed(source).compile({ html })).replace('<!DOCTYPE html>', '')).toBe(expected);
  });

  test('indent and compress change only whitespace that does not show', () => {
    const manager = parsed('<div><p>a   <b>b</b></p><pre> c\n</pre></div>');
    expect(manager.render({}, { indent: 4 })).toMatch(
      /^<div>\n {4}<p>a +<b>b<\/b><\/p>\n {4}<pre> c\n<\/pre>\n<\/div>/,
    );
    expect(manager.render({}, { compress: true })).toBe('<div><p>a <b>b</b></p><pre> c\n</pre></div>');
    expect(manager.render()).toContain('a   <b>');
  });

  test('format lays out a source', () => {
    expect(new HypertextManager().format('<ul><li>{{ a }}</li></ul>')).toBe('<ul>\n  <li>{{ a }}</li>\n</ul>\n');
  });

  test('a format function gets the rendered tree', () => {
    expect(parsed('<p>{{ a }}</p>').render({ a: '<&>' }, { format: textOf })).toBe('<&>');
  });

  test('the rendered tree is data, also when it is rendered again', () => {
    const manager = parsed('<p title="{{ v }}">{{ v }}</p><i ::a="1 + 1" /><b @raw><python>x</python><For></For></b>');
    const locals = { v: '{{ 7 * 7 }} \\{{' };
    const tree = manager.compile(locals);
    expect(select('p', tree)).toMatchObject({ properties: { title: locals.v }, children: [{ value: locals.v }] });
    expect(domOf(parsed(tree).render())).toEqual(domOf(manager.render(locals)));
  });

  test('write makes directories, and takes the format from the extension', () => {
    const root = directoryWith();
    const manager = parsed('<p>{{ n }}');
    for (const name of ['a/b.html', 'c.phml', 'd.json']) manager.write(join(root, name), { n: 1 });
    manager.write(join(root, 'e.phml'), { n: 2 }, { format: Formats.HTML });
    const read = (name) => readFileSync(join(root, name), 'utf8');
    expect(['a/b.html', 'c.phml', 'e.phml'].map(read)).toEqual(['<p>1', '<p>{{ n }}', '<p>2']);
    expect(new HypertextManager().load(join(root, 'd.json')).render({ n: 3 })).toBe('<p>3');
  });

  test('a write that fails leaves the old file', async () => {
    const root = directoryWith({ 'a.html': 'old' });
    await failureOf(() => parsed('{{ 1 / 0 }}').write(join(root, 'a.html')));
    expect([readdirSync(root), readFileSync(join(root, 'a.html'), 'utf8')]).toEqual([['a.html'], 'old']);
  });
});

describe('components', () => {
  test('are added from a source or a tree, replaced and removed', async () => {
    const manager = parsed('<UserCard n="1" /><ui.badge />', { cache: true });
    manager.add('user-card', '<b>{{ n }}</b>').add('Ui.Badge', p('i', 'x'));
    expect(manager.render()).toBe('<b>1</b><i>x</i>');
    expect(manager.add('UserCard', 'y').render()).toBe('y<i>x</i>');
    expect((await failureOf(() => manager.remove('UserCard').render())).code).toBe('UNKNOWN_COMPONENT');
  });

  test('each brings its own style', () => {
    const manager = parsed('<One /><Two /><One />').add('One', '<style>a{}</style>1').add('Two', '<style>b{}</style>2');
    expect(manager.render()).toBe('<style>a{}</style><style>b{}</style>121');
  });

  test('may come after a document that uses them under the names of elements', () => {
    const manager = parsed('<Header /><Link>a</Link>');
    expect(manager.ast.children.map(({ tagName }) => tagName)).toEqual(['Header', 'Link']);
    expect(manager.add('Header', 'h').add('Link', '<a><Slot /></a>').render()).toBe('h<a>a</a>');
  });

  test.each([
    ['ui', undefined, '<Nav.Bar />'],
    ['ui', '', '<Ui.Nav.Bar />'],
    ['ui/nav/bar.phml', undefined, '<Bar />'],
    ['ui/nav/bar.phml', 'ui/', '<Nav.Bar />'],
  ])('%s, ignoring %s, is %s', (path, ignored, tag) => {
    const root = directoryWith({ 'ui/nav/bar.phml': 'bar', 'ui/notes.txt': '<' });
    const ignore = ignored === undefined ? undefined : join(root, ignored);
    expect(parsed(tag).add(join(root, path), { ignore }).render()).toBe('bar');
  });

  test('a directory with a bad file adds nothing', async () => {
    const root = directoryWith({ 'a1.phml': 'a', 'b1.phml': '<div>' });
    const manager = parsed('<A1 />');
    expect((await failureOf(() => manager.add(root))).file).toBe(join(root, 'b1.phml'));
    expect((await failureOf(() => manager.render())).code).toBe('UNKNOWN_COMPONENT');
  });

  test('one in a directory of the options can be replaced and removed', async () => {
    const components = directoryWith({ 'card.phml': 'file' });
    const manager = parsed('<Card />', { components });
    writeFiles(components, { 'card.phml': 'edited' });
    expect([manager.render(), manager.add('Card', 'added').render()]).toEqual(['edited', 'added']);
    expect((await failureOf(() => manager.remove('Card').render())).code).toBe('UNKNOWN_COMPONENT');
  });
});

test('variables are exposed and redacted, and locals win', () => {
  const manager = parsed('{{ a }}{{ b }}<Card />', { globals: { a: 1 } }).add('Card', '{{ c }}');
  expect(manager.expose({ b: 2, c: 3 }).render({ b: 4 })).toBe('143');
  expect(manager.redact('a', 'c').render()).toBe('2');
});

test('modules are added by path or as objects, and bring no neighbours', async () => {
  const root = directoryWith({
    'tax.py': 'from rates import VAT',
    'rates.py': 'VAT = 20',
    'shop/__init__.py': '',
    'shop/units.py': 'KG = 1',
  });
  const manager = parsed('<python>import tax, site, math, shop.units</python>{{ tax.VAT, site.name, shop.units.KG }}');
  manager.addModule(join(root, 'tax.py')).addModule(join(root, 'shop')).addModule('site', { name: 2 });
  expect(manager.addModule('math').render()).toBe('(20, 2, 1)');
  expect((await failureOf(() => manager.removeModule('tax').render())).message).toContain("No module named 'tax'");
  manager.addModule(join(root, 'tax.py')).parse('<python>import rates</python>');
  expect((await failureOf(() => manager.render())).message).toContain("No module named 'rates'");
});
