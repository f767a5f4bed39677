import { expect, test } from 'vitest';
import { formatSource, indentHtml } from '../../dist/src/format/index.js';
import { failureOf } from '../support/views.js';

const format = (text) => formatSource({ file: 'page.phml', text });

test.each([
  ['blocks', '\n\n<div><h1>  A </h1><p>b   <b>c</b>d</p></div>', '<div>\n  <h1>A</h1>\n  <p>b <b>c</b>d</p>\n</div>\n'],
  ['blank lines', '<div>\n\n<p>a</p>\n\n\n\n     <p>b</p>\n\n</div>\n\n', '<div>\n  <p>a</p>\n\n  <p>b</p>\n</div>\n'],
  ['omitted end tags', '<ul><li>a<li>b\n</ul>', '<ul>\n  <li>a\n  <li>b\n</ul>\n'],
  [
    'a loop',
    '<ul> <For each="a in b"><li>{{a}}</li></For></ul>',
    '<ul>\n  <For each="a in b">\n    <li>{{ a }}</li>\n  </For>\n</ul>\n',
  ],
  [
    'a chain that always has a row',
    '<ul><li @for="a in b">a</li><li @else>b</li></ul>',
    '<ul>\n  <li @for="a in b">a</li>\n  <li @else>b</li>\n</ul>\n',
  ],
  ['blocks with classes', '<ul class=a><li class=b>c</li></ul>', '<ul class=a>\n  <li class=b>c</li>\n</ul>'],
  ['a head', '<head><title>a</title></head>', '<head>\n  <title>a</title>\n</head>'],
  ['tags', '<p   a="b  c"   d ><br/></p >', '<p a="b  c" d><br /></p>'],
  ['a tag on several lines', '<a b\n      c=d>e</a>', '<a\n  b\n  c=d\n>e</a>'],
  ['Python', '<python>\n\nif a:\n    b = 1\n\n   </python>\n', '<python>\n  if a:\n      b = 1\n</python>\n'],
  [
    'a drawing',
    '<svg><g><path/></g><text> a  b</text></svg>',
    '<svg>\n  <g>\n    <path />\n  </g>\n  <text> a  b</text>\n</svg>',
  ],
])('it lays out %s', (_, text, expected) => {
  expect(format(text)).toBe(expected);
  expect(format(expected)).toBe(expected);
});

test.each([
  '',
  '<b>a</b><i>b</i>',
  'a<div @if="x">b</div>c',
  'a<div class="floating">b</div>c',
  '<span><div class="d-inline">a</div><div class="d-inline">b</div></span>',
  '<Card><p>a</p>   <p>b</p></Card>',
  '<my-editor><p>a</p>   <p>b</p></my-editor>',
  '<Markdown>\n      a\n\n          b\n</Markdown>\n',
  '<div @raw  id="a"><p>{{a}}</p></div>',
  '<?xml version="1.0"?><feed><title> a  b </title></feed>',
  'a  \n',
  '{"a   b"}',
  '<python>\n# only a comment\n</python>',
  '<a b= >c</a>',
  '<ul><li @for="a in b">c</li></ul>\n',
  '<div> {{ a }} </div>\n',
  '<p class="note"> a </p>',
])('it leaves %j alone', (text) => {
  expect(format(text)).toBe(text);
});

test('rendered HTML holds no Python, and stays as it is unless it balances', () => {
  expect(indentHtml('<ul><li :a="(">{{ (</li></ul>', '\t')).toBe('<ul>\n\t<li :a="(">{{ (</li>\n</ul>\n');
  expect(indentHtml('<div><p><b>a</p></div>', 2)).toBe('<div><p><b>a</p></div>');
});

test('a template that does not parse, or a wrong indent, is an error', async () => {
  expect(await failureOf(() => format('\n <div>'))).toMatchObject({ code: 'UNBALANCED_TAG', line: 2, column: 2 });
  expect(await failureOf(() => indentHtml('', '--'))).toMatchObject({ code: 'INVALID_OPTION' });
});
