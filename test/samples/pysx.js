import { expect } from 'vitest';
import { arrives, fails, first, gives } from '../support/samples.js';
import { elementsOf } from '../support/views.js';

const IMPORT = 'from pyml import pysx, component, Props';

/** The macro's items start at line 3, column 1. */
const page = (items, before = '') => `<python>${IMPORT}; ${before}\nhtml = pysx!(\n${items})\n</python>{{ html }}`;
const shows = (items, output, data) => gives(page(items), output, { data });
const refuses = (items, code, column, words, data) => fails(page(items), [code, `3:${column}`, words], { data });
const malformed = (items, column, words) => refuses(items, 'PYTHON_SYNTAX', column, words);

/** The module's own code starts at line 2. */
const withModule = (code, more) => ({
  template: '<python>import ui</python>{{ ui.html }}',
  files: { 'ui.pyxp': `${IMPORT}\n${code}` },
  ...more,
});

const scriptOf = (html) => new Function(`${first(html, 'script').text}; return a`)();
const hasOnly = (tag) => (html) => expect(html.match(/<[a-z/!][a-z-]*/gi)).toEqual([`<${tag}`, `</${tag}`]);

export default {
  'tags, attributes and children, with or without commas': shows(
    '"<!DOCTYPE html>" my-card { data-2x: 1 for: "id", "@click": "go()" h1 { "Tea" -1.5 } br {}, }',
    '<!DOCTYPE html><my-card data-2x="1" for="id" @click="go()"><h1>Tea-1.5</h1><br></my-card>',
  ),
  'an empty macro': shows('', ''),
  'comments hold anything': shows('p { # } pysx!( "\n py { 1 # }\n } }', '<p>1</p>'),
  'a macro in a string or a comment is not one': withModule('html = "pysx!(b {})" # pysx!(', { output: 'pysx!(b {})' }),
  'a name that ends in pysx is no macro': withModule('html = mypysx!(b {})', {
    error: ['PYTHON_SYNTAX', 'ui.pyxp:2:14'],
  }),
  'macros nest': shows(
    'ul { py { [pysx!(li { n }) for n in (1, 2)] } } pysx!(hr {})',
    '<ul><li>1</li><li>2</li></ul><hr>',
  ),
  'dotted names': shows('user.name', '&lt;A&gt;', { user: { name: '<A>' } }),
  'conditions and loops': shows(
    'for i, x in enumerate("abc") { if i == 0 { b { x } } elif x in {"b"} { i { x } } else { x "!" } if False { 0 } }',
    '<b>a</b><i>b</i>c!',
  ),
  'a dict as the iterable': shows('for k, v in {"a": 1}.items() { k v } for k in {2} { k }', 'a12'),
  "a loop's target is its own": gives(`${page('for x in [1, 2] { x }', 'x = 9')}{{ x }}`, '129'),
  'parts run in the order written, and only in the branch taken': gives(
    page(
      'p { py { next(n) } id: py { next(n) } if False { py { next(n) } } py { next(n) } title: py { next(n) } }',
      'n = iter(range(9))',
    ),
    '<p id="1" title="3">02</p>',
  ),
  'await works, in a loop too': shows('for n in await slow([1, 2]) { py { await slow(n) } } await late', '123', {
    slow: async (value) => value,
    late: Promise.resolve(3),
  }),
  'async for': shows('async for n in rows() { n }', '12', {
    rows: async function* () {
      yield* [1, 2];
    },
  }),
  'collections are their items, and None is nothing': shows(
    'py { ["<", (1, [None, 2]), (n for n in "ab"), map(str, [3]), range(2), {"k": 4}.values()] } None set',
    '&lt;12ab30145',
    { set: new Set([5]) },
  ),
  'what has a text of its own is not taken apart': withModule(
    'from enum import Flag\nhtml = pysx!(py { [Flag("F", "A").A, {"a": 1}, b"x", False] })',
    { output: "F.A{'a': 1}b'x'False" },
  ),
  'the result is safe, and what is made from it is not': gives(
    `${page('b {}')}{{ html + "" }}{{ isinstance(html, str) }}`,
    '<b></b>&lt;b&gt;&lt;/b&gt;True',
  ),

  'a value in text': arrives(page('p { v }'), (html) => first(html, 'p').text),
  'a value in an attribute': arrives(page('p { title: v }'), (html) => first(html, 'p').attributes.title),
  ...Object.fromEntries(
    ['pre', 'textarea', 'title'].map((tag) => [
      `a value in ${tag}`,
      arrives(page(`${tag} { "" None v }`), (html) => first(html, tag).text),
    ]),
  ),
  "the author's newline in pre is as in HTML": shows('pre { "\\na" }', '<pre>\na</pre>'),
  'a value in a script': arrives(page('script { "const a = " v }'), scriptOf),
  "a value in a script's string": arrives(page(`script { "const a = '" for c in v { c } "'" }`), scriptOf),
  'a value in JSON': shows(
    'script { type: "application/json" v }',
    '<script type="application/json">{"__proto__":null}</script>',
    {
      v: JSON.parse('{"__proto__":null}'),
    },
  ),
  'lists and None in a script are JSON': shows(
    'script { "f(" py { [1] } "," None ")" }',
    '<script>f([1],null)</script>',
  ),
  'safe code in a script': shows('script { py { safe("a<b") } }', '<script>a<b</script>'),
  'a value in a style sheet': {
    template: page('style { "a { color: " good "; top: " v "}" more }'),
    data: { good: 'rgb(1, 2, 3)', v: '</style><b>', more: '@import "x"' },
    output: '<style>a { color: rgb(1, 2, 3); top: \\3c /style\\3e \\3c b\\3e }\\40 import "x"</style>',
  },
  ...Object.fromEntries(
    [
      ['script', `"'<" v "'"`, '/script '],
      ['script', `"'<" if True { "" } for n in [1] { py { "" } } v "'"`, '!--'],
      ['script', `"'" for n in [1, 2] { v "<" } "'"`, '/script '],
      ['script', `"'<" for n in [] { ";" } v "'"`, '/script '],
      ['style', '"<" v', '/style '],
      ['p', '"<" v', 'script '],
      ['p', 'if True { "</" } v', 'p '],
    ].map(([tag, items, v]) => [
      `no tag forms in ${tag} { ${items} }`,
      { template: page(`${tag} { ${items} }`), data: { v }, check: hasOnly(tag) },
    ]),
  ),
  'no reference forms': shows('"&" v "&amp;" "<" "b>"', '&amp;lt&amp;<b>', { v: 'lt' }),
  'an f-string is a value': shows('"<b>" f"<i>{v}" "</b>"', '<b>&lt;i&gt;&amp;</b>', { v: '&' }),
  'so is a string in py { }': shows('py { "<b>" }', '&lt;b&gt;'),
  "a literal attribute is the author's text": shows(
    `a { href: "javascript:;" onclick: 'f("&amp;")' }`,
    '<a href="javascript:;" onclick="f(&quot;&amp;amp;&quot;)"></a>',
  ),
  'attributes are bound as in a template': {
    template: `${page('a { href: f"{u}" class: c style: s hidden: True id: None aria-busy: False }')}<a :href="u" :class="c" :style="s" :hidden="True" :id="None" :aria-busy="False"></a>`,
    data: { u: 'javascript:x', c: ['a', { b: true, c: false }], s: { color: 'red;top:0' } },
    check: (html) => {
      const [made, written] = elementsOf(html, 'a');
      expect(made).toEqual(written);
      expect(made.attributes.href).toBe('about:invalid');
    },
  },
  'a result is trusted between tags alone': gives(
    `${page('a { href: py { pysx!(v) } } script { py { pysx!(v) } }')}<a :href="pysx.html(v)"></a>`,
    '<a href="about:invalid"></a><script>"javascript:x"</script><a href="about:invalid"></a>',
    { data: { v: 'javascript:x' } },
  ),
  'a value in a handler': refuses('a { onclick: f"go({1})" }', 'UNSAFE_VALUE', 5, 'safe()'),
  'a value in a comment of a script': refuses('script { "// " v }', 'UNSAFE_VALUE', 16, 'comment'),
  'a block that opens a string': refuses(`script { if v { "'" } v }`, 'UNSAFE_VALUE', 10, 'close each string'),
  'a tag in a script': malformed('script { b {} }', 10, 'no tags'),
  'a literal that ends in a tag': malformed(`"<a href='" v "'>"`, 1, 'open'),
  'a literal that ends in a script': malformed('"<script>" v "</script>"', 1, 'open'),
  'a literal that ends in a comment': malformed('"<!-- >" v', 1, 'open'),
  'a whole script as a literal': shows('"<script>a<b</script>" 1', '<script>a<b</script>1'),

  'a void element with children': malformed('img { alt: "" "x" }', 15, 'void'),
  'a repeated attribute': malformed('p { id: 1 ID: 2 }', 11, 'repeated'),
  'an attribute outside a tag': malformed('p { if v { id: 1 } }', 12, 'None'),
  'an attribute with no value': malformed('p { id: }', 9, 'expected'),
  'an invalid attribute name': malformed('p { "a b": 1 }', 5, 'attribute name'),
  'a computed attribute name': malformed('p { f"{v}": 1 }', 5, 'computed'),
  'a call outside py': malformed('p { f(1) }', 6, 'py { }'),
  'a stray else': malformed('p {} else {}', 6, "'if'"),
  'else if': malformed('if a {} else if b {}', 14, 'elif'),
  'a colon for a block': malformed('if a: b', 5, 'braces'),
  'a loop with no in': malformed('for a { }', 7, 'in iterable'),
  'an empty py': malformed('py { }', 6, 'expression'),
  'bad Python in py': malformed('p { py { 1 + * 2 } }', 14, 'SyntaxError'),
  'an unclosed brace': malformed('p { ', 5, "'{'"),
  'an exception': refuses('p { "é😀" py { 1 / 0 } }', 'PYTHON_EXCEPTION', 15, 'ZeroDivisionError'),
  'a function as a child': refuses('p { 1 len }', 'INVALID_VALUE', 7, 'call it'),
  'a loop over what is not iterable': refuses('for x in 5 { x }', 'PYTHON_EXCEPTION', 10, 'not iterable'),
  'an error after a macro': withModule('html = pysx!(p {\n  b {}\n}) + 1', {
    error: ['PYTHON_EXCEPTION', 'ui.pyxp:2:8', 'TypeError'],
  }),
  'no import': fails('<python>\nx = pysx!(p {})</python>', ['PYTHON_SYNTAX', '2:5', 'from pyml import pysx']),
  'no exclamation mark': withModule('html = pysx("<b>")', { error: ['PYTHON_EXCEPTION', 'ui.pyxp:2:8', 'pysx!'] }),

  'a component gets props and children': withModule(
    `@component
def Card(props: Props):
    return pysx!(div { onclick: props.onclick, props.user_name, props.icon, props.children })
html = pysx!(Card { user-name: "<A>", onclick: "go()", icon: hr {}, b { 1 } "<br>" })`,
    { output: '<div onclick="go()">&lt;A&gt;<hr><b>1</b><br></div>' },
  ),
  'a component may be called as a function, and may give any child': withModule(
    `@component
def Echo(props): return [props.text, props.children, None]
@component
def Logo(): return "<"
html = pysx!(py { Echo(text=1), Echo(Props(text=2)), Echo.__name__, Props(a=1) } Logo {})`,
    { output: "12EchoProps(a=1, children='')&lt;" },
  ),
  'a prop that was not passed': withModule('@component\ndef A(props): return pysx!(props.title)\nhtml = pysx!(A {})', {
    error: ['PYTHON_EXCEPTION', 'ui.pyxp:3:34', 'AttributeError', "'title'", 'ui.pyxp:4:14'],
  }),
  'a function that is not marked': withModule('def A(props): pass\nhtml = pysx!(A {})', {
    error: ['PYTHON_EXCEPTION', 'ui.pyxp:3:14', '@component'],
  }),
  'an async component is awaited': gives(
    page('await A { n: 1 }', '\n@component\nasync def A(props): return props.n'),
    '1',
  ),

  'a package of .pyxp files': gives('<python>from kit import *</python>{{ rule.html }}', '<hr>', {
    files: { 'kit/__init__.pyxp': '__all__ = ["rule"]', 'kit/rule.PYXP': `${IMPORT}\nhtml = pysx!(hr {})` },
  }),
  'a .py file comes before a .pyxp file': gives('<python>import ui</python>{{ ui.text }}', 'py', {
    files: { 'ui.py': 'text = "py"', 'ui.pyxp': 'text = "pyxp"' },
  }),
  'a .pyxp file declares its encoding as Python does': withModule('', {
    files: { 'ui.pyxp': Buffer.from(`# coding: latin-1\r\n${IMPORT}\r\nhtml = pysx!(\r\n"é")`, 'latin1') },
    output: 'é',
  }),
};
