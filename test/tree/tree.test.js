import fc from 'fast-check';
import { sanitize as stockSanitize } from 'hast-util-sanitize';
import { select as stockSelect } from 'hast-util-select';
import { h } from 'hastscript';
import { HypertextManager } from 'phml';
import * as tools from 'phml/tree';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/property.js';
import { domOf, failureOf } from '../support/views.js';

const { find, findAll, p, parse, py, remove, replace, sanitize, select, stringify, validate } = tools;
const render = (tree, locals, options) => new HypertextManager(options).parse(tree).render(locals);
const text = (value) => ({ type: 'text', value });

describe('is hast', () => {
  test('in its names, values and positions', () => {
    const [, label] = parse('\n<LABEL for=a class="b  c" data-x-y hidden tabindex="1">&lt;{{ x }}</LABEL>').children;
    expect(label).toMatchObject({
      tagName: 'label',
      properties: { htmlFor: ['a'], className: ['b', 'c'], dataXY: '', hidden: true, tabIndex: 1 },
      children: [text('<'), { type: 'interpolation', value: 'x' }],
      position: { start: { line: 2, column: 1, offset: 1 }, end: { line: 2, column: 75, offset: 75 } },
    });
  });

  test("to hast's own packages, with phml in it", () => {
    const tree = parse('<For each="x in xs"><Ui.Card @if="x" class="a {{ x if x else 0 }}">b{{ x }}</Ui.Card></For>');
    const card = stockSelect('For > .a', tree);
    expect(card.properties).toEqual({ '@if': 'x', className: ['a', '{{ x if x else 0 }}'] });
    expect([tools.toString(tree), tools.size(tree), tools.size(tree, 'element')]).toEqual(['b', 4, 2]);
    expect(stringify(h('main#a', py('x'), card.children))).toBe('<main id="a">{{ x }}b{{ x }}</main>');
  });
});

test.each([
  ["<A HREF='a'  id=b>c</A >", (a) => (a.properties.href = '"'), '<A HREF="&quot;"  id=b>c</A >'],
  ['<a id=a id=b title=c></a>', (a) => (a.properties.id = 'd'), '<a id="d" title=c></a>'],
  ['<a id=a id=b title=c></a>', (a) => delete a.properties.id, '<a title=c></a>'],
  ['<a id="a"title=b></a>', (a) => delete a.properties.id, '<a title=b></a>'],
  ["<B id='a'>b</B>", (b) => (b.tagName = 'i'), "<i id='a'>b</i>"],
  ['<p>&copy;</p>', (a) => (a.children[0].value += '&'), '<p>©&amp;</p>'],
  ['<Card a=1 />', (card) => card.children.push(text('b')), '<Card a=1>b</Card>'],
  ['<Card readonly="a" />', (card) => (card.properties.readOnly = 'b'), '<Card readonly="b" />'],
  ['<Slot>', (slot) => slot.children.push(text('a')), '<Slot>a</Slot>'],
  ['<>a</>', (one) => (one.properties['@if'] = 'b'), '<Template @if="b">a</Template>'],
  ['<ul><li>a</ul>', (list) => list.children.push(text('b')), '<ul><li>a</li>b</ul>'],
  ['<p><<!---->b></p>', (a) => a.children.splice(1, 1), '<p>&lt;b></p>'],
  ['<p>&am<!---->p;</p>', (a) => a.children.splice(1, 1), '<p>&amp;amp;</p>'],
  ['<p>\\</p>', (a) => a.children.push(py('x')), '<p>&#92;{{ x }}</p>'],
  ['<p>{x}</p>', (a) => a.children.push(p('python', 'x = 1')), '<p>&#123;x}<python>x = 1</python></p>'],
  ['<p>{x}<python>x = 1</python></p>', (a) => a.children.pop(), '<p>{{ x }}</p>'],
  ['<p @raw>{{ x }}</p>', (a) => delete a.properties['@raw'], '<p>\\{{ x }}</p>'],
  ['<p class="{{ a }}"></p>', (a) => a.properties.className.push('{{ b }}'), '<p class="{{ a }} \\{{ b }}"></p>'],
  ['<p id="{{ a }}"></p>', (a) => delete a.interpolations, '<p id="\\{{ a }}"></p>'],
  ['<p :id="a"></p>', (a) => (a.properties[':id'] = `"&lt;" + '"'`), `<p :id="&quot;&amp;lt;&quot; + '&quot;'"></p>`],
  ['<p>\r\n</p>', (a) => a.children.push(text('a\n')), '<p>\r\na\r\n</p>'],
])('%j, edited by %s', (source, edit, expected) => {
  const tree = parse(source);
  edit(tree.children[0]);
  expect(stringify(tree)).toBe(expected);
});

test('what a program puts in a tree arrives as data', () => {
  const pieces = ['{{ x }}', '{x}', '{', '}', '\\', '<', '</p>', '&', 'amp;', '"', "'", '\r', 'x', ' '];
  const VALUE = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((some) => some.join(''));
  const MODE = fc.constantFrom('bound', 'always', 'never');
  fc.assert(
    fc.property(VALUE, VALUE, MODE, (a, b, singleBraces) => {
      const tree = parse('<python>x = 1</python><p title=old>old</p>');
      const paragraph = select('p', tree);
      paragraph.properties.title = a + b;
      paragraph.children[0].value = a;
      paragraph.children.push(text(b), py('x'));
      expect(domOf(render(tree, {}, { singleBraces }))).toEqual([
        { tag: 'p', attributes: { title: a + b }, children: [`${a}${b}1`] },
      ]);
    }),
    runs(150),
  );
});

test.each([
  [
    p('div.a#b', { class: 'c', style: { top: 0 } }, 1, [null, false, 'd']),
    '<div class="a c" id="b" style="top: 0">1d</div>',
  ],
  [p('input', { type: 'text', value: 'a', disabled: true, hidden: false }), '<input type="text" value="a" disabled>'],
  [p('Ui.Card.wide', { maxlength: 1, userName: py('"a"') }), `<Ui.Card class="wide" maxlength="1" :userName='"a"' />`],
  [p('For', { each: 'x in xs' }, py('x')), '<For each="x in xs">{{ x }}</For>'],
  [p('svg', { viewBox: '0 0 1 1' }, p('clipPath')), '<svg viewBox="0 0 1 1"><clipPath></clipPath></svg>'],
  [p('template', text('a'), parse('<br>')), '<template>a<br></template>'],
  [p('script', 'a < b && {{ c }}'), '<script>a < b && {{ c }}</script>'],
  [p('b', { constructor: 'a', id: 'c' }), '<b constructor="a" id="c"></b>'],
  [p('b', structuredClone(py('x'))), '<b>{{ x }}</b>'],
  [p('b', { title: { type: 'interpolation', value: 'x' } }), '<b title="[object Object]"></b>'],
])('p builds $1', (tree, source) => expect(stringify(tree)).toBe(source));

test('nodes are found, replaced and removed', () => {
  const tree = parse('<b>1<b>2</b></b><template><!--a--></template><i></i><i></i>');
  expect(find(tree, ({ type }) => type === 'comment').value).toBe('a');
  expect(findAll(tree, 'b').map(tools.toString)).toEqual(['12', '2']);
  remove(tree, ({ type }) => type === 'comment');
  replace(tree, 'b', (bold) => p('u', bold));
  replace(tree, 'i', [p('br'), 'c']);
  expect(stringify(tree)).toBe('<u><b>1<u><b>2</b></u></b></u><template></template><br>c<br>c');
  expect(new Set(findAll(tree, 'br')).size).toBe(2);
});

test('a wrong selector is a PhmlError', async () => {
  expect((await failureOf(() => select('a[', parse('')))).message).toContain('cannot select "a["');
});

test('the deepest source that can be read can be written', () => {
  const source = `${'<b>'.repeat(512)}<br>${'</b>'.repeat(512)}`;
  expect(stringify(parse(source))).toBe(source);
});

const cyclic = p('b');
cyclic.children.push(cyclic);

test.each([
  [null, 'tree must be a node'],
  [{ type: 'root', children: [text('a'), text(1)] }, 'tree.children[1] must have a string'],
  [{ type: 'raw', value: '<b>' }, "has the type 'raw'"],
  [{ ...p('b'), tagName: 'b onclick=a' }, 'no tag can have'],
  [{ ...p('b'), properties: { 'a=b c': 1 } }, 'no attribute can be called'],
  [{ ...p('b'), properties: { a: {} } }, 'no string, number'],
  [cyclic, 'holds itself'],
  [p('script', '</script><script>a'), 'would end the element'],
  [p('script', py('a')), 'where Python is not read'],
  [py('a }}<b></b>{{ b'), 'not one whole piece'],
  [{ type: 'comment', value: '-->{{ a }}<!--' }, 'ends a comment'],
  [{ type: 'verbatim', value: '{{ a }}' }, 'not CDATA'],
])('tree %$ is refused: $1', async (tree, words) => {
  const { code, message } = await failureOf(() => validate(tree));
  expect([code, message]).toEqual(['INVALID_TREE', expect.stringContaining(words)]);
});

describe.each([
  ['sanitize', sanitize],
  ['hast-util-sanitize', stockSanitize],
])('%s leaves nothing that runs', (_, clean) => {
  test.each([
    '<python>x = run()</python>{x}{{ run() }}',
    '<p title="{{ run() }}" :id="run()" py-lang="run()" @if="run()" @attrs="run()">a</p>',
    '<p title=a title="{{ run() }}">a</p>',
    '<a href="/" href="javascript:a" onclick="a">a</a><a href="{{ run() }}">a</a>',
    '<For each="x in run()"><p title="{x}">{x}</p></For><Card /><Markdown src="a.md" />',
    '<p @raw>{{ run() }}</p><p>{<!---->{ run() }}</p><<!---->script>a<<!---->/script>',
    '<![CDATA[><script>a</script>]]><template><script>a</script></template>',
  ])('in %s', (source) => {
    const calls = [];
    const html = render(clean(parse(source)), { run: () => calls.push(1) });
    expect(calls).toEqual([]);
    expect(html).not.toMatch(/<script|javascript:|onclick/);
  });

  test('in a spelling that is forged', () => {
    const tree = parse("<a href='/'>&copy;</a>");
    const [link] = tree.children;
    link.data.spelling.attributes[0].text += ' href="javascript:a"';
    link.children[0].data.written = '{{ run() }}';
    expect(stringify(clean(tree))).toBe('<a href="/">©</a>');
  });
});

test('no schema lets Python through', () => {
  const tree = parse('<python>a</python><Card><p :id="a" id="b" title="{{ a }}">c</p></Card><style>d</style>');
  const schema = { tagNames: ['python', 'Card', 'p'], attributes: { '*': [':id', 'id', 'title'] }, clobber: [] };
  expect(stringify(sanitize(tree, schema))).toBe('<p id="b">c</p>');
  expect(tree.children).toHaveLength(3);
});
