import { expect } from 'vitest';
import { fails, first, gives } from '../support/samples.js';
import { elementsOf } from '../support/views.js';

const article = (html) => `<article>${html}</article>`;
const NOTE = { files: { 'note.md': '*tea*' } };
const TEA = '<p><em>tea</em></p>\n';
const ALL = 'footnotes smarty toc tasklist def_list abbr attr_list admonition';

/** The author's Markdown, with the other attributes of its tag. */
const converts = (attributes, text, html) =>
  gives(`<Markdown src="a.md" ${attributes} />`, article(html), { files: { 'a.md': text } });

/** A user's Markdown, with every extra on. */
const fromUser = (text, html, options) =>
  gives(`<Markdown :text="text" extras="${ALL}" />`, article(html), { data: { text }, options });

export default {
  'a file becomes an article, which takes the other attributes': gives(
    '<Markdown class="prose" src="note.md" :data-n="1 + 1" />',
    `<article class="prose" data-n="2">${TEA}</article>`,
    NOTE,
  ),
  'the end tag is optional with src or text': gives(
    '<div><Markdown src="note.md"><hr><Markdown :text="\'*tea*\'"><Markdown src="note.md">\n</Markdown></div>',
    `<div>${article(TEA)}<hr>${article(TEA)}${article(TEA)}</div>`,
    NOTE,
  ),
  'it ends an open paragraph, as an article does': gives(
    '<p>a<Markdown src="note.md">',
    `<p>a</p>${article(TEA)}`,
    NOTE,
  ),
  'braces in a table are text': converts(
    '',
    '| n |\n|--:|\n| {{ 1 / 0 }} |',
    '<table>\n<thead>\n<tr>\n<th style="text-align:right">n</th>\n</tr>\n</thead>\n<tbody>\n<tr>\n<td style="text-align:right">{{ 1 / 0 }}</td>\n</tr>\n</tbody>\n</table>\n',
  ),
  'the author may write HTML': converts('', '<kbd>q</kbd>', '<p><kbd>q</kbd></p>\n'),
  'code is highlighted, by any name of its language': converts(
    '',
    '```PY\npass\n```',
    '<pre><code class="hljs language-PY"><span class="hljs-keyword">pass</span>\n</code></pre>\n',
  ),
  'code in an unknown language is only escaped': converts(
    '',
    '```../core\n<b>\n```',
    '<pre><code class="hljs language-../core">&lt;b&gt;\n</code></pre>\n',
  ),
  'a language inside another is highlighted': {
    template: '<Markdown>\n```html\n<script>let a</script>\n```\n</Markdown>',
    check: (html) => expect(html).toContain('<span class="hljs-keyword">let</span>'),
  },
  'a file may be UTF-16 with CRLF': converts(
    '',
    Buffer.from('\ufeff# é\r\nb\r\n', 'utf16le'),
    '<h1>é</h1>\n<p>b</p>\n',
  ),

  'inline content loses the indent that its lines share': gives(
    '<main>\n\t\t<Markdown>\n\t\t~~~\n\t\tsteep:\n\t\t   wait\n\n\t\t~~~\n\t\t</Markdown></main>',
    `<main>\n\t\t${article('<pre><code>steep:\n   wait\n\n</code></pre>\n')}</main>`,
  ),
  'inline content may start on the line of the tag': gives(
    '<Markdown>     # a\n      b</Markdown>',
    article('<h1>a</h1>\n<p>b</p>\n'),
  ),
  'inline content is neither Python nor markup': gives(
    '<python>n = 1</python><Markdown>{n} {{ n `</div> <Card> \\{{`</Markdown>',
    article('<p>{n} {{ n <code>&lt;/div&gt; &lt;Card&gt; \\{{</code></p>\n'),
  ),
  'compress leaves the result alone': gives('<Markdown>`a   b`</Markdown>', article('<p><code>a   b</code></p>\n'), {
    options: { compress: true },
  }),
  '@raw around it turns it off': gives(
    '<div @raw><Markdown>*a*</Markdown></div>',
    '<div><Markdown>*a*</Markdown></div>',
  ),

  'conditions and loops work on it': gives(
    '<Markdown @for="t in \'ab\'" :text="t" /><Markdown @else>none</Markdown>',
    article('<p>a</p>\n') + article('<p>b</p>\n'),
  ),
  "in a component, paths start from its file and the caller's attributes fall through": gives(
    '<Help class="b" page="x" />',
    `<article class="a b">${TEA}</article>`,
    { files: { 'components/help.phml': '<Markdown class="a" src="{{ page }}.md" />', 'components/x.md': '*tea*' } },
  ),
  'it fills a slot': gives(
    '<Card><Markdown slot="end" :src="\'note.md\'" />a</Card>',
    `a<article slot="end">${TEA}</article>`,
    {
      files: { ...NOTE.files, 'components/card.phml': '<Slot /><Slot name="end" />' },
    },
  ),
  'it is a fragment': gives('<h1>a</h1><Markdown id="n" src="note.md" />', `<article id="n">${TEA}</article>`, {
    ...NOTE,
    renderOptions: { fragment: 'n' },
  }),
  'a scoped style marks the article': {
    template: '<Markdown>a</Markdown><style scoped>article :deep(p) { margin: 0 }</style>',
    check: (html) => {
      const [attribute] = Object.keys(first(html, 'article').attributes);
      expect(first(html, 'style').text).toContain(`article[${attribute}] p`);
    },
  },
  'its text may be awaited': gives('<Markdown :text="await text" />', article(TEA), {
    data: { text: Promise.resolve('*tea*') },
  }),

  'no extra is on by default': converts(
    '',
    '# "a" {.b}\n- [x] c',
    '<h1>&quot;a&quot; {.b}</h1>\n<ul>\n<li>[x] c</li>\n</ul>\n',
  ),
  smarty: converts('extras="smarty"', '"a" -- b...', '<p>“a” – b…</p>\n'),
  abbr: converts(':extras="[\'abbr\']"', '*[OP]: Orange Pekoe\n\nOP', '<p><abbr title="Orange Pekoe">OP</abbr></p>\n'),
  def_list: converts('extras="def_list"', 'a\n: b', '<dl>\n<dt>a</dt>\n<dd>b</dd>\n</dl>\n'),
  attr_list: converts('extras="attr_list"', '# a {#b .c lang=en}', '<h1 id="b" class="c" lang="en">a</h1>\n'),
  tasklist: converts(
    'extras="tasklist"',
    '- [ ] a\n- [X] *b*\n- \\[x] c',
    '<ul>\n<li class="task-list-item"><input type="checkbox" disabled> a</li>\n<li class="task-list-item"><input type="checkbox" disabled checked> <em>b</em></li>\n<li>[x] c</li>\n</ul>\n',
  ),
  admonition: converts(
    'extras="admonition"',
    'a\n!!! Tip\n    b\n\n    !!! aside ""\n        c\nd',
    '<p>a</p>\n<div class="admonition tip">\n<p class="admonition-title">Tip</p>\n<p>b</p>\n<div class="admonition aside">\n<p>c</p>\n</div>\n</div>\n<p>d</p>\n',
  ),
  'toc nests the headings, and gives each an id of its own': converts(
    'extras="attr_list" :configs="{"toc": {"title": "<In>", "toc_depth": 2}}"',
    '[TOC]\n# A `b`\n## C\n### ?\n# D {#c}',
    '<nav class="toc">\n<p class="toctitle">&lt;In&gt;</p>\n<ul>\n<li><a href="#a-b">A b</a><ul>\n<li><a href="#c-1">C</a></li>\n</ul>\n</li>\n<li><a href="#c">D</a></li>\n</ul>\n</nav>\n' +
      '<h1 id="a-b">A <code>b</code></h1>\n<h2 id="c-1">C</h2>\n<h3 id="section">?</h3>\n<h1 id="c">D</h1>\n',
  ),
  'settings may run over several lines': {
    template:
      '<Markdown\n  extras="footnotes\n smarty"\n  :configs="{\n "footnotes": {"BACKLINK_TEXT": "$&<", "BACKLINK_TITLE": "Up"}\n}"\n  src="a.md">',
    files: { 'a.md': "it's[^n]\n\n[^n]: so" },
    check: (html) => {
      expect(html).toContain('it’s');
      expect(elementsOf(html, 'a')[1]).toMatchObject({ text: '$&<', attributes: { title: 'Up' } });
    },
  },
  'the footnotes of two texts do not share ids': {
    template: '<Markdown @for="t in [\'a^[b]\', \'c^[d]\']" :text="t" extras="footnotes" />',
    check: (html) => {
      const ids = elementsOf(html, 'li').map(({ attributes }) => `#${attributes.id}`);
      const links = elementsOf(html, 'a').filter(({ text }) => text === '[1]');
      expect(links.map(({ attributes }) => attributes.href)).toEqual(ids);
      expect(new Set(ids).size).toBe(2);
    },
  },
  'settings may be computed, and the text is still the author’s': gives(
    '<Markdown @for="e in [None, (\'smarty\',)]" :extras="e"><b>--</b></Markdown>',
    article('<p><b>--</b></p>\n') + article('<p><b>–</b></p>\n'),
  ),
  "a tag's extras add to the default ones": gives(
    '<Markdown extras="toc"># a -- b</Markdown>',
    article('<h1 id="a--b">a – b</h1>\n'),
    {
      options: { markdown: { extras: ['smarty'] } },
    },
  ),
  'plugins get their options': gives('<Markdown>a\nb</Markdown>', article('<p>a<br>\nb</p>\n'), {
    options: { markdown: { plugins: [[(parser, options) => parser.set(options), { breaks: true }]] } },
  }),

  'None is an empty text': fromUser(null, ''),
  "a user's HTML is text": fromUser(
    '**a** <img src=x onerror=run()>',
    '<p><strong>a</strong> &lt;img src=x onerror=run()&gt;</p>\n',
  ),
  'safe() does not turn HTML on': gives('<Markdown :text="safe(\'<b>\')" />', article('<p>&lt;b&gt;</p>\n')),
  "a user's link cannot run code": fromUser(
    '[a](JavaScript:run) [b](java&#115;cript:run) ![c](data:image/svg+xml,x) <vbscript:run>',
    '<p>[a](JavaScript:run) [b](javascript:run) ![c](data:image/svg+xml,x) &lt;vbscript:run&gt;</p>\n',
  ),
  'a user cannot set attributes': fromUser('*a*{onclick=run .b}', '<p><em>a</em>{onclick=run .b}</p>\n'),
  'a user cannot choose a class': fromUser('!!! modal ""\n    a', '<div class="admonition note">\n<p>a</p>\n</div>\n'),
  "a user's heading cannot take the name of a global": fromUser(
    '[a](#café) [b](#top)\n# Café',
    '<p><a href="#user-content-caf%C3%A9">a</a> <a href="#top">b</a></p>\n<h1 id="user-content-café">Café</h1>\n',
  ),
  "a user's label stays out of a footnote's id": {
    template: '<Markdown :text="text" extras="footnotes" />',
    data: { text: 'a[^"onclick=run]\n\n[^"onclick=run]: b' },
    check: (html) => expect([first(html, 'li').text.charAt(0), html.includes('onclick')]).toEqual(['b', false]),
  },
  'a plugin does not open the way for a user': fromUser(
    '<b> [a](javascript:run)',
    '<p>&lt;b&gt; <a href="about:invalid">a</a></p>\n',
    {
      markdown: {
        plugins: [
          (parser) => {
            parser.set({ html: true }).validateLink = () => true;
            parser.core.ruler.push('handler', ({ tokens }) => tokens[0].attrSet('onclick', 'run()'));
          },
        ],
      },
    },
  ),

  "a user's long code block is left plain": fromUser(
    `~~~py\n${'pass\n'.repeat(401)}~~~`,
    `<pre><code class="hljs language-py">${'pass\n'.repeat(401)}</code></pre>\n`,
  ),
  'text that nests very deeply is kept': {
    template: "<Markdown @for=\"mark in ['> ', '- ', '> - ']\" :text=\"mark * 200 + 'tea'\" />",
    check: (html) => expect(html.match(/tea/g)).toHaveLength(3),
  },

  'a missing file': fails('<br>\n <Markdown src="lost.md" />', ['MARKDOWN_NOT_FOUND', '2:2', 'lost.md']),
  'a missing computed file': fails('\n<Markdown :src="\'lost.md\'" />', ['MARKDOWN_NOT_FOUND', '2:1', 'lost.md']),
  'a computed path that climbs out': fails(
    '<Markdown :src="path" />',
    ['MARKDOWN_OUTSIDE_ROOTS', '1:1', 'markdown.roots'],
    {
      data: { path: 'a/../../private.md' },
    },
  ),
  'a computed path to a template': fails('<Markdown src="{{ \'page\' }}.phml" />', ['INVALID_MARKDOWN', '1:1', '.md']),
  'a file in a legacy code page': fails(
    '<Markdown src="a.md" />',
    ['INVALID_ENCODING', 'page.phml:1:1', 'a.md:2:4', 'UTF-8'],
    {
      files: { 'a.md': Buffer.from('a\ncafé b', 'latin1') },
    },
  ),
  'no text': fails('<Markdown />', ['INVALID_MARKDOWN', '1:1', 'needs src']),
  'two texts': fails('<Markdown src="note.md">a</Markdown>', ['INVALID_MARKDOWN', '1:1', 'only one'], NOTE),
  'src twice': fails('<Markdown src="a" :src="b" />', ['INVALID_MARKDOWN', '1:19', 'twice']),
  'a bare src': fails('<Markdown src />', ['INVALID_MARKDOWN', '1:11', 'needs a value']),
  'inline content with no end tag': fails('<Markdown># a', ['UNBALANCED_TAG', '1:1', '</Markdown>']),
  'an unknown extra, even in a branch that is not taken': fails(
    '<Markdown @if="False" :text="t" extras="footnote" />',
    ['INVALID_MARKDOWN', '1:1', 'Did you mean footnotes?'],
  ),
  'an unknown computed extra': fails('<Markdown :extras="e">a</Markdown>', ['INVALID_MARKDOWN', '1:1', '"../x"'], {
    data: { e: ['../x'] },
  }),
  'an unknown setting': fails('<Markdown :configs="{"toc": {"titel": ""}}">a</Markdown>', [
    'INVALID_MARKDOWN',
    '1:1',
    'title?',
  ]),
  'configs that is not bound': fails('<Markdown configs="toc">a</Markdown>', ['INVALID_MARKDOWN', '1:1', ':configs']),
  'a function as the text': fails('<Markdown :text="len" />', ['INVALID_VALUE', '1:1']),
};
