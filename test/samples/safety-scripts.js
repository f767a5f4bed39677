import { arrives, fails, first, gives, HOSTILE } from '../support/samples.js';
import { components } from '../support/views.js';

const data = { v: HOSTILE };
const inHandler = (code) =>
  arrives(`<a onclick="${code}"></a>`, (html) => {
    let got;
    new Function('take', 'o', first(html, 'a').attributes.onclick)(
      (value) => {
        got = value;
      },
      { in: 4 },
    );
    return got;
  });

export default {
  'in code': inHandler('take({{ v }})'),
  'in a single-quoted string': inHandler("take('{{ v }}')"),
  'in a double-quoted string': inHandler('take(&quot;{{ v }}&quot;)'),
  'in a template literal': inHandler('take(`{{ v }}`)'),
  'in the code of a template literal': inHandler('take(`$' + '{ {{ v }} }`)'),
  'after a comment with a quote': inHandler("/* it's */ take({{ v }})"),
  'after an HTML-like comment': inHandler("<!-- it's\ntake({{ v }})"),
  'after a regular expression with a quote': inHandler("/'/.test(''); take({{ v }})"),
  'after a regular expression that follows a condition': inHandler("if ((o)) /'/.test(''); take({{ v }})"),
  'after a regular expression that follows a comment': inHandler("o = /* a */ /'/; take({{ v }})"),
  'after a division': inHandler("(1) / 2 + '/'; take({{ v }})"),
  'after the division of a field named like a keyword': inHandler("o.in / 2 + '/'; take({{ v }})"),
  'in a regular expression': fails('<a onclick="if (a) /{{ v }}/.test(b)"></a>', [
    'UNSAFE_VALUE',
    '1:24',
    'regular expression',
  ]),
  'after a slash that may be either': fails('<a onclick="{} /a/; f({{ v }})"></a>', ['UNSAFE_VALUE', '1:26']),
  'in a comment': fails('<a onclick="// {{ v }}"></a>', ['UNSAFE_VALUE', '1:19', 'comment']),
  'the attributes of libraries': gives(
    '<a @click="{{ v }}" ::id="{{ v }}" x-text="{{ v }}" hx-on:click="{{ None }}"></a>',
    '<a @click="&quot;a&quot;" :id="&quot;a&quot;" x-text="&quot;a&quot;" hx-on:click="null"></a>',
    { data: { v: 'a' } },
  ),
  'a bound handler': fails('<a :onfocus="v"></a>', ['UNSAFE_VALUE', '1:14', 'onfocus', 'safe()'], { data }),
  'a trusted handler': gives(`<a :onfocus="safe('a<b')"></a>`, '<a onfocus="a&lt;b"></a>'),
  'a handler in a spread': fails(`<a @attrs="{'ONFOCUS': v}"></a>`, ['UNSAFE_VALUE', '1:1', 'safe()'], { data }),
  'a handler through a component': fails('<Go :onfocus="v" />', ['UNSAFE_VALUE', 'go.phml:1:1', 'safe()'], {
    data,
    files: components({ go: '<a></a>' }),
  }),
  'a bound srcdoc': fails('<iframe :srcdoc="v"></iframe>', ['UNSAFE_VALUE', '1:18', 'safe()'], { data }),
  'a value in srcdoc': fails('<iframe srcdoc="<p>{{ v }}"></iframe>', ['UNSAFE_VALUE', '1:23', 'safe()'], { data }),

  '@vars': arrives(`<script @vars="{'got': v}">return got</script>`, (html) =>
    new Function(first(html, 'script').text)(),
  ),
  '@json': arrives(
    `<script type="application/json" @json="{'a': [None, v]}"></script>`,
    (html) => JSON.parse(first(html, 'script').text).a[1],
  ),
  '@vars with a key that is code': fails('<script @vars="v"></script>', ['UNSAFE_VALUE', '1:16', '@vars'], {
    data: { v: { 'a=run(),b': 1 } },
  }),
  '@vars on an external script': fails('<script src="a.js" @vars="{}"></script>', ['INVALID_DIRECTIVE', '1:20', 'src']),
  '@json with a body': fails('<script @json="1">2</script>', ['INVALID_DIRECTIVE', '1:9', 'whole body']),
};
