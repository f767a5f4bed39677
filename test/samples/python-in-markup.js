import { fails, gives } from '../support/samples.js';

const always = { options: { singleBraces: 'always' } };

export default {
  'a block on one line': gives('<python> word = "hi" </python><b>{{ word }}</b>', '<b>hi</b>'),
  'all blocks run first, each at its own indent': gives(
    '{{ y }}<python>x = 2</python><p @if="False"><python>\n\t\ty = x * 2\n</python></p>',
    '4',
  ),
  'a block gives a local its default': gives('<python>a = a or "none"; b = b or "none"</python>{a} {b}', 'given none', {
    data: { a: 'given' },
  }),
  'a function in each spelling': gives(
    `<python>\ndef path(page: str) -> str:\n    return "/" + page\n</python><a href="{path('a')}" :title="path('b')" py-id="path('c')"></a>`,
    '<a href="/a" title="/b" id="/c"></a>',
  ),
  'markup characters in code': gives(
    `<python>\nless = 1<2 and "<i>"\n</python>{{ less }}{{ 2 <1 }}{{ "}}</b>'" }}`,
    "&lt;i&gt;False}}&lt;/b&gt;'",
  ),
  'nested dicts': gives('{{ {1: {2: 3}}[1][2] }}', '3'),
  'the last expression': gives('{{\n  n = 4\n  n + 1\n}}', '5'),
  'the last assignment': gives('{{\n  n = 4\n  m = n * n\n}}', '16'),
  'an expression over several lines': gives('{{ "a"\n  .upper() }}', 'A'),
  'a comment': gives('{{ 1 # one }}', '1'),
  'escaped braces': gives(
    '<a title="\\{{ a }}" id="\\{{{{ 1 }}">\\{{ b }}</a>',
    '<a title="{{ a }}" id="{{1">{{ b }}</a>',
  ),
  'values in text': gives(
    '{{ None }}|{{ absent }}|{{ nothing }}|{{ False }}|{{ 0 }}|{{ 6 / 3 }}|{{ [1, "a"] }}|{{ {1: None} }}',
    "|||False|0|2.0|[1, 'a']|{1: None}",
    { data: { nothing: null } },
  ),
  'an awaited promise': gives('{{ await later }}', '1', { data: { later: Promise.resolve(1) } }),
  'names that the compiler might use': gives(
    '<python>out, render, at, this, new, var, function, arguments, undefined = 1, 2, 3, 4, *[0] * 5</python>{{ out + render + at + this + new + var + function + arguments + undefined }}',
    '10',
  ),

  'single braces hold a name that the file binds': gives(
    '<For each="n in [1]">{n} { n + 1 } {m} {n +} {n: 1} {1 + n}</For>',
    '1 2 {m} {n +} {n: 1} {1 + n}',
    { data: { m: 5 } },
  ),
  'single braces before the binding': gives('{n}<python>n = 1</python>', '1'),
  'single braces in code and in JavaScript': gives(
    '<python>n = 1</python><pre><b>{n}</b></pre><code>{n}</code><a onclick="if (a) {n}"></a>',
    '<pre><b>{n}</b></pre><code>{n}</code><a onclick="if (a) {n}"></a>',
  ),
  'single braces, always': gives('<code title="{ who }">{"a" + who}</code>', '<code title="b">ab</code>', {
    ...always,
    data: { who: 'b' },
  }),
  'single braces, never': gives('<python>n = 1</python>{n}{{ n }}', '{n}1', { options: { singleBraces: 'never' } }),
  'an annotation has no value': fails('{open: false}', ['PYTHON_SYNTAX', '1:2', 'expression'], always),

  blank: gives(
    '{{ [blank(x) for x in (None, False, "", " \\n", [], {}, 0, "a", [0])] }}',
    '[True, True, True, True, True, True, False, False, False]',
  ),
  classnames: gives('{{ classnames("a b", 2, None, ["a", [{"c": 1, "d": []}]]) }}', 'a b 2 c'),
  'filter_sort by a callable, a type and a value': gives(
    '{{ filter_sort([5, 2, 4], lambda n: n > 2) }}{{ filter_sort([2, "a", 1], int) }}{{ filter_sort([1, 2, 1], 1) }}',
    '[4, 5][1, 2][1, 1]',
  ),
  'filter_sort with a key': gives(
    '{{ filter_sort([1, 2], int, key=lambda n: -n) }}{{ filter_sort(rows, dict, "n")[0].n }}',
    '[2, 1]3',
    { data: { rows: [{ n: 7 }, { n: 3 }] } },
  ),

  'an unknown name, strictly': fails('<p>\n {{ absent }}', ['PYTHON_EXCEPTION', '2:5', 'NameError', 'absent'], {
    options: { strict: true },
  }),
  'a syntax error in a block': fails('<hr>\n<python>\n    a = 1\n    b = * / 2\n</python>', [
    'PYTHON_SYNTAX',
    'page.phml:4:11',
    'SyntaxError',
  ]),
  'a line left of the first': fails('<python>\n    a = 1\n  b = 2\n</python>', [
    'PYTHON_SYNTAX',
    '3:3',
    'IndentationError',
  ]),
  'an error in a function': fails('<python>\ndef share(n):\n    return 10 % n\n</python>\n{{ share(0) }}', [
    'PYTHON_EXCEPTION',
    '3:12',
    'ZeroDivisionError',
    'page.phml:5:4',
  ]),
  'unclosed braces': fails('a {{ b', ['MARKUP_SYNTAX', '1:3', '\\{{']),
  'empty braces': fails('{{ }}', ['PYTHON_SYNTAX', '1:1', 'expression']),
  'a function is not output': fails('{{ total }}', ['INVALID_VALUE', '1:4', 'total()'], { data: { total() {} } }),
  'a promise is not output': fails('{{ later }}', ['INVALID_VALUE', '1:4', 'await'], {
    data: { later: Promise.resolve(1) },
  }),
};
