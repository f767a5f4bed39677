import { fails, gives, using } from '../support/samples.js';
import { components } from '../support/views.js';

const XML = '<?xml version="1.0"?>';
const html = { 'layout.phml': '<html><head></head><body><Slot /></body></html>' };
const entry = { entry: '<item><link>{{ url }}</link><guid /></item>' };
const inFeeds = (layout) => ({ view: 'feeds/page', files: { ...html, 'feeds/layout.phml': layout } });
const cdata = (content) => `${XML}<a><![CDATA[${content}]]></a>`;
const mso = (content) => `<!--[if mso]>${content}<![endif]-->`;
const unchanged = (template) => gives(template, template);

export default {
  'no whitespace precedes the declaration': gives(`\n<python>a = 1</python>\n${XML}\n<a/>`, `${XML}\n<a/>`),
  'a comment goes after it': gives(`<!-- c -->\n${XML}<a/>`, `${XML}<!-- c -->\n<a/>`),
  'nothing precedes that of a component': gives('<python>a = 1</python>\n<Feed>a</Feed>', `${XML}<rss>a</rss>`, {
    files: { ...html, ...components({ feed: `${XML}<rss><Slot /></rss>` }) },
  }),
  'nor that of XHTML': gives(
    `\n${XML}<html><body><Chip /></body></html>`,
    `${XML}<!DOCTYPE html><html><head><style>i{}</style></head><body><br></body></html>`,
    using({ chip: '<br><style>i{}</style>' }),
  ),
  'an XML view has no HTML document around it': gives(`${XML}<a/>`, `${XML}<a/>`, { files: html }),
  'nor a part of one': gives(`${XML}<a/>`, `${XML}<a/>`, inFeeds('<main><Slot /></main>')),
  'an XML layout is wrapped no further': gives(
    '<item/>',
    `${XML}<rss><item></item></rss>`,
    inFeeds(`${XML}<rss><Slot /></rss>`),
  ),
  'an XML view in an XML layout has one declaration': gives(
    `${XML}<link>a</link>`,
    `${XML}<rss><link>a</link></rss>`,
    inFeeds(`${XML}<rss><Slot /></rss>`),
  ),
  'a layout of other elements is kept': gives(
    `${XML}<b/>`,
    `${XML}<urlset><b/></urlset>`,
    inFeeds('<urlset><Slot /></urlset>'),
  ),
  'a pasted SVG does not make a page XML': gives(
    '<Logo /><br>',
    `<!DOCTYPE html><html><head></head><body>${XML}<svg></svg><br></body></html>`,
    { files: { ...html, ...components({ logo: `${XML}<svg></svg>` }) } },
  ),
  'even at the start of the page': gives(
    `${XML}<svg/><p>a</p>`,
    `<!DOCTYPE html><html><head></head><body>${XML}<svg/><p>a</p></body></html>`,
    { files: html },
  ),
  'nor what follows it': gives(`<p></p>${XML}<svg/><Line />`, `<p></p>${XML}<svg/><br>`, using({ line: '<br>' })),

  "components follow XML's rules, at any depth": gives(
    `${XML}<rss><Entries /></rss>`,
    `${XML}<rss><item><link>a</link><guid /></item></rss>`,
    using({ ...entry, entries: '<Entry url="a" />' }),
  ),
  'and move nothing': gives(
    `${XML}<opml><Top /></opml>`,
    `${XML}<opml><head><title><b/></title></head><style>a{}</style></opml>`,
    using({ top: '<head><title><b/></title></head><style>a{}</style>' }),
  ),
  'and repeat no declaration': gives(`${XML}<a><Logo /></a>`, `${XML}<a><svg/></a>`, using({ logo: `${XML}<svg/>` })),
  'a fragment of an XML view': gives(
    `${XML}<rss><Entry id="e" url="a" /></rss>`,
    '<item id="e"><link>a</link><guid /></item>',
    {
      ...using(entry),
      renderOptions: { fragment: 'e' },
    },
  ),
  'in HTML the same component is an error': fails(
    '<Entry />',
    ['UNBALANCED_TAG', 'entry.phml:1:22', '<?xml'],
    using(entry),
  ),
  'every attribute in XML has a value': gives(
    `${XML}<a :b="True" c='d e' :f="False"><Mark g /></a>`,
    `${XML}<a b="true" c='d e'><m g="true" /></a>`,
    using({ mark: '<m/>' }),
  ),

  'a value in CDATA is not escaped': gives(cdata('<p>{{ a }}</p>'), cdata('<p>R&D <b></p>'), {
    data: { a: 'R&D <b>' },
  }),
  ...Object.fromEntries(
    ['{{ "]]" + ">" }}', ']{{ "]>" }}', '{{ "]" }}{{ "]" }}>', ']]{{ None }}>', '{{ safe("]]" + ">") }}'].map(
      (content) => [`${content} does not end CDATA`, gives(cdata(content), cdata(']]]]><![CDATA[>'))],
    ),
  ),
  'HTML may end CDATA at any >, so there a value steps outside': gives(
    '<![CDATA[{{ "a" }}]]><![CDATA[a{{ "><b>" }}c]]>',
    '<![CDATA[a]]><![CDATA[a]]>&gt;&lt;b&gt;<![CDATA[c]]>',
  ),
  'what follows that > is HTML, where a value is treated for its place': gives(
    `<![CDATA[<p><a id={{ a }} href="{{ bad }}" onclick="f('{{ "'" }}')"><{{ a }}><script>{{ a }}</script>]]>`,
    `<![CDATA[<p><a id="b c=d" href="about:invalid" onclick="f('\\u0027')">&lt;b c=d><script>{{ a }}</script>]]>`,
    { data: { a: 'b c=d', bad: 'javascript:go()' } },
  ),
  'a value in CDATA may wait': gives(cdata('{{ await a }}{{ await a }}'), cdata('11'), {
    data: { a: Promise.resolve(1) },
  }),
  'an error in CDATA has its place': fails(cdata('\n{{ 1 / 0 }}'), ['PYTHON_EXCEPTION', '2:4']),

  'a value in a conditional comment is treated for its place': gives(
    mso(`<v:rect href="{{ bad }}" alt='"{{ a }}' id={{ a }} src="/?q={{ a }}" style="top: {{ '0;' }}">{{ a }}`),
    mso(
      '<v:rect href="about:invalid" alt="&quot;&lt;&quot;" id="&lt;&quot;" src="/?q=%3C%22" style="top: 0\\3b ">&lt;"',
    ),
    { data: { a: '<"', bad: 'javascript:go()' } },
  ),
  ...Object.fromEntries(
    ['{{ "--" }}>', '-{{ "-" }}>', '--{{ None }}>', '{{ safe("--" + ">") }}'].map((content) => [
      `${content} does not end a comment`,
      gives(mso(content), mso('-&#45;>')),
    ]),
  ),
  'nor does --!>': gives(mso('{{ "--!" }}>'), mso('-&#45;!>')),
  'a comment in XML never holds two hyphens': gives(XML + mso('{{ "a---b" }}'), XML + mso('a&#45;&#45;-b')),
  'a value in a comment opens no tag': gives(mso('1 <{{ "b" }}'), mso('1 &lt;b')),
  'a value cannot be an attribute': gives(mso('<td {{ a }} id="{{ a }}">'), mso('<td {{ a }} id="b">'), {
    data: { a: 'b' },
  }),
  'such a comment is no root of a component': gives(
    '<Cell id="a" />',
    `${mso('1')}<p id="a"></p>`,
    using({ cell: `${mso('{{ 1 }}')}<p></p>` }),
  ),
  'braces that are not Python stay': unchanged(
    cdata('{{1, 2}, {3}} {{ }} {{ "') + mso('{{#if a}}{{{ b }}}{{> c}}{{ d e }}{{/if}}{{ a: 1 }}\\{{.F}} {{'),
  ),
  'beside a block of Mustache, so do those with no spaces': gives(
    mso('{{#if a}}{{name}} {{ 1 }}{{/if}}') + mso('{{1}}'),
    mso('{{#if a}}{{name}} 1{{/if}}') + mso('1'),
  ),
  "a value in a feed's link to its style sheet": gives(
    `${XML}<?xml-stylesheet href="{{ a }}"?><a/>`,
    `${XML}<?xml-stylesheet href="&quot;?&gt;"?><a/>`,
    { data: { a: '"?>' } },
  ),
  'braces stay in a script or a style': unchanged(mso('<script>{{ a }}</script><style>{{ b }}</style>')),
  'and those under @raw': gives(`<p @raw>${mso('{{ a }}')}</p>`, `<p>${mso('{{ a }}')}</p>`),
  'a backslash keeps them too': gives(cdata('\\{{ a }}') + mso('\\{{ a }}'), cdata('{{ a }}') + mso('{{ a }}')),

  'a value completes a character reference': gives('&#{{ 9731 }}; &#x{{ "3c" }};', '&#9731; &#x3c;'),
  'and is still escaped': gives('&#{{ "60;<b>" }}', '&#60;&lt;b&gt;'),
  'but makes none of other text': gives('&{{ "lt;" }} &amp;#{{ 1 }}; &#169{{ 1 }}', '&amp;lt; &amp;#1; ©1'),
  'a reference in an attribute is its character': gives(
    `<a title="&#{{ 9731 }};&#X{{ 22 }};&#{{ 150 }};&#{{ 0 }};&#{{ 'a' }};&amp;#{{ 1 }};"></a>`,
    '<a title="☃&quot;–\ufffd&amp;#a;&amp;#1;"></a>',
  ),
  'which is data there': gives(
    `<a href="&#{{ 106 }};avascript:go()" onclick="f('&#{{ 39 }};')"></a>`,
    `<a href="about:invalid" onclick="f('\\u0027')"></a>`,
  ),
  'and in a prop': gives('<Icon sign="&#{{ 60 }};" />', '&lt;', using({ icon: '{{ sign }}' })),
  'a query may end before a fragment': gives('<a href="?a&#{{ 1 }}"></a>', '<a href="?a&amp;#1"></a>'),
};
