import { expect, test, vi } from 'vitest';
import { failureOf } from '../support/views.js';
import { bodyAt, siteWith } from './support.js';

const COMPONENTS = {
  '/src/components/box.phml': '<div>{{ title }}<Slot /><Slot name="foot" /></div>',
  '/src/components/my-badge.phml': '<b><Slot /></b>',
};
const render = (markdown, files) => bodyAt(siteWith({ ...COMPONENTS, ...files, 'a.md': markdown }).site, '/a/');

test.each([
  ['<Box>\n**a** {{ b }} {c}\n</Box>', '<div><p><strong>a</strong> {{ b }} {c}</p></div>'],
  ['<Box>a\n\nb</Box>', '<div><p>a</p><p>b</p></div>'],
  ['<Box>a\n</Box>', '<div><p>a</p></div>'],
  ['<MyBadge>a</MyBadge> <MyBadge>b</MyBadge>', '<p><b>a</b> <b>b</b></p>'],
  ['<Box>*a*</Box>', '<div><em>a</em></div>'],
  ['a <my-badge>*b*</my-badge> c', '<p>a <b><em>b</em></b> c</p>'],
  [
    '<Box>\n  <Box>\n    - a\n\n    ```\n    <Box>\n    ```\n  </Box>\n</Box>',
    '<div><div><ul><li>a</li></ul><pre><code>&lt;Box&gt;</code></pre></div></div>',
  ],
  ['<Box>\n- a\n- b\n</Box>\nc', '<div><ul><li>a</li><li>b</li></ul></div><p>c</p>'],
  ['- a\n  <Box>\n  b\n  </Box>', '<ul><li>a<div>b</div></li></ul>'],
  ['---\ntitle: T\nn: 2\n---\n<Box />\n<Box\n  :title="{"k": n > 1}["k"]"\n/>', '<div></div><div>True</div>'],
  ['<Box>\n<Template slot="foot">\n*f*\n</Template>\na\n</Box>', '<div><p>a</p><p><em>f</em></p></div>'],
  ['<Box>\n<i slot="foot">f <i>g</i></i>\n\na\n</Box>', '<div><p>a</p><i slot="foot">f <i>g</i></i></div>'],
  ['<Box @if="0" />\n<Box @else title="{{ 1 + 1 }}" />', '<div>2</div>'],
  [
    '`<Box>` \\<Box> `<Box ` and `>` <Box />',
    '<p><code>&lt;Box&gt;</code> &lt;Box&gt; <code>&lt;Box </code> and <code>&gt;</code> <div></div></p>',
  ],
  [
    '<!-- <Box> -->\n\n    <Box :a="(">\n\n<Box />',
    '<!-- <Box> --><pre><code>&lt;Box :a=&quot;(&quot;&gt;</code></pre><div></div>',
  ],
  [
    '<Box />\n\n<div @if="x" :a="b">{{ <python>1</python> <phml-tag-0>',
    '<div></div><div @if="x" :a="b">{{ <python>1</python> <phml-tag-0>',
  ],
  [
    '| a |\n| - |\n| <MyBadge>b</MyBadge> |',
    '<table><thead><tr><th>a</th></tr></thead><tbody><tr><td><b>b</b></td></tr></tbody></table>',
  ],
])('components in %j', async (markdown, html) => {
  expect((await render(markdown)).replaceAll('\n', '')).toBe(html);
});

test.each([
  ['---\na: 1\n---\n\n> text\n> more <Box :title="1 / 0" />', 'PYTHON_EXCEPTION', 6],
  ['a\n\n<Box>\n\nb', 'UNBALANCED_TAG', 3],
  ['a\n\n</Box>', 'UNBALANCED_TAG', 3],
  ['a\n\n<Box title="b>\n\nc', 'MARKUP_SYNTAX', 3],
  ['a\n\n<Box\n  :title="1 +" />', 'PYTHON_SYNTAX', 4],
  ['---\na: 1\na: 2\n---', 'INVALID_PAGE', 3],
  ['---\na: 1\ntitle: [b]\n---', 'INVALID_PAGE', 3],
  ['---\na: 1\n\n# b', 'INVALID_PAGE', 1],
  ['---\ntitle:b\n---', 'INVALID_PAGE', 1],
])('the fault in %j is placed in the file', async (markdown, code, line) => {
  const error = await failureOf(() => render(markdown));
  expect(error).toMatchObject({ code, line, file: expect.stringMatching(/a\.md$/) });
  expect(error.message).toContain(`> ${line} | ${markdown.split('\n')[line - 1]}`);
});

test('a page with no component is not compiled', async () => {
  const { site } = siteWith({ ...COMPONENTS, 'a.md': '', 'b.md': '`<Box />` {{ a', 'c.md': '<Box />' });
  await bodyAt(site, '/a/');
  const compile = vi.spyOn(globalThis, 'Function');
  try {
    expect(await bodyAt(site, '/b/')).toBe('<p><code>&lt;Box /&gt;</code> {{ a</p>');
    expect(compile).not.toHaveBeenCalled();
    await bodyAt(site, '/c/');
    expect(compile).toHaveBeenCalled();
  } finally {
    compile.mockRestore();
  }
});

test("front matter is the layouts' variables, and cannot hide the site's", async () => {
  const layout = { 'layout.phml': '{{ title }} {{ tags }} {{ page.url }} {{ page.meta.page }}<Slot />' };
  expect(await render('\uFEFF---\r\ntags: [a]\r\npage: 3\r\n---\r\n', layout)).toBe("a ['a'] /a/ 3");
});

test('links to files become their URLs', async () => {
  const links = [
    '../README.md#top',
    'my%20notes.md',
    '/(g)/b/my%20notes.md',
    'pic.png',
    '@/x?y',
    'no.md',
    'https://example.com/a.md',
    '#here',
  ];
  const { site } = siteWith({
    '/phml.yml': 'site: {root: r}',
    '(g)/README.md': '',
    '(g)/b/my notes.md': '',
    '(g)/b/pic.png': '',
    '(g)/b/a.md': `${links.map((link) => `[a](${link})`).join(' ')} [![a](pic.png)](a.md) <img src=pic.png>`,
  });
  expect((await bodyAt(site, '/r/b/a/')).match(/(?<=(?:href|src)=")[^"]*/g)).toEqual([
    '/r/#top',
    '/r/b/my%20notes/',
    '/r/b/my%20notes/',
    '/r/b/pic.png',
    '/r/x?y',
    'no.md',
    'https://example.com/a.md',
    '#here',
    '/r/b/a/',
    '/r/b/pic.png',
    '/r/b/pic.png',
  ]);
});
