import { components } from '../support/views.js';

// Each is a case in which a shortcut of the compiler must give way, or must not change the result.
export default {
  'a replaced builtin': {
    template: '{{ len("ab") }} <i @for="i, x in enumerate(xs, 1)">{{ i }}{{ x }}</i>',
    data: { xs: ['a'], len: () => 'mine', enumerate: (xs, start) => [[start + 5, xs.length]] },
    output: 'mine <i>61</i>',
  },
  'enumerate over a list, a string and a list that grows': {
    template: `<python>ys = [1]</python><For each="i, (a, b) in enumerate(['xy'], 5)">{{ i }}{{ b }}</For> <For each="i, c in enumerate('ab')">{{ i }}{{ c }}</For> <For each="i, y in enumerate(ys)">{{ ys.append(y) if i < 2 else i }}</For>`,
    output: '5y 0a1b 2',
  },
  'enumerate of None is still an error': {
    template: '<i @for="i, x in enumerate(missing)"></i>',
    error: ['PYTHON_EXCEPTION', '1:18', "'NoneType' object is not iterable"],
  },
  'a missing value is None to a builtin, not an argument left out': {
    template: '{{ next(iter([]), missing), "a b".split(missing), str(missing) }}',
    output: "(None, ['a', 'b'], 'None')",
  },
  'the name of a str method on another type': {
    template: '{{ [1, 2].index(2), "ab".index("b"), o.title(), safe("a").upper() }}',
    data: { o: { title: () => 'own' } },
    output: "(1, 1, 'own', 'A')",
  },
  'each part of an f-string is escaped': {
    template: '{{ f"<{v}{v!r}{v:>2}{1:&>2}{1:{fill}>2}{None}{safe(v)}" }}',
    data: { v: '<', fill: '&' },
    output: "&lt;&lt;'&lt;' &lt;&amp;1&amp;1None&lt;",
  },
  'known format specs at ties, signs and sizes': {
    template:
      '{{ f"{2.675:.2f} {0.125:.2f} {2.5:.0f} {-0.001:.2f} {-0.0:.1f} {999.999:,.2f} {1e15:,.1f} {0.285:.0%} {-5:03d} {7:03} {True:d} {1000005:,}" }}',
    output: '2.67 0.12 2 -0.00 -0.0 1,000.00 1,000,000,000,000,000.0 28% -05 007 1 1,000,005',
  },
  'long text with every special character': {
    template: '<p title="{{ v }}">{{ v }}</p>',
    data: { v: `${'.'.repeat(50)}"><&\r&"` },
    output: `<p title="${'.'.repeat(50)}&quot;&gt;&lt;&amp;&#13;&amp;&quot;">${'.'.repeat(50)}"&gt;&lt;&amp;&#13;&amp;"</p>`,
  },
  'the edges of a loop, for none, one and several rounds': {
    template: '<For each="xs in lists">[<i @for="x in xs">{{ x }}</i>|<b @for="x in iter(xs)">{{ x }}</b>]</For>',
    data: { lists: [[], [1], [1, 2]] },
    output: '[|][<i>1</i>|<b>1</b>][<i>1</i><i>2</i>|<b>1</b><b>2</b>]',
  },
  'a fill with a loop assigns a variable of its file': {
    template: '<python>total = 0</python><Box><For each="n in (1, 2)">{{ total += n }}</For></Box>={{ total }}',
    files: components({ box: '<Slot />' }),
    output: '13=3',
  },
  'a fill with a loop sees a function change a variable': {
    template:
      '<python>\nn = 0\ndef bump():\n    global n\n    n += 1\n</python><Box><For each="_ in (1, 2)">{{ bump() }}{{ n }}</For></Box>',
    files: components({ box: '<Slot />' }),
    output: '12',
  },
  'a fill with a loop sees the loop around it, and prints a dollar': {
    template: '<Box @for="a in (1, 2)"><For each="b in (3,)">$b$ {{ a }}{{ (lambda: a * b)() }} </For></Box>',
    files: components({ box: '<Slot />' }),
    output: '$b$ 13 $b$ 26 ',
  },
  'one component with a fill that waits and with one that does not': {
    template: '<Outer>a</Outer><Outer>{{ await later("b") }}</Outer><Outer />',
    files: components({ outer: '<Box><Slot>none</Slot></Box>', box: '[<Slot />]' }),
    data: { later: async (value) => value },
    output: '[a][b][none]',
  },
  'long markup shares its variables, its slots and its waits': {
    template: `<python>n = 0</python><Long @for="k in (1, 2)">${'{{ k }}<i @for="_ in \'a\'">{{ n += 1 }}</i>'.repeat(70)}</Long>`,
    files: components({ long: `<p>${'{{ await wait("") }}'.repeat(100)}<Slot />${'{{ "" }}'.repeat(100)}</p>` }),
    data: { wait: async (value) => value },
    output: [1, 2]
      .map((k) => `<p>${Array.from({ length: 70 }, (_, n) => `${k}<i>${70 * (k - 1) + n + 1}</i>`).join('')}</p>`)
      .join(''),
  },
  'long output in a loop that then fails is dropped whole': {
    template: 'a<For each="x in (1 // n for n in range(50000, -1, -1))">{{ x }}{{ x }}</For><b @else>failed</b>',
    output: 'a<b>failed</b>',
  },
  'long output keeps its order through fallbacks and pre': {
    template: '<Box><pre><For each="n in range(20000)">\n{{ n }}</For><i @else></i></pre></Box>',
    files: components({ box: 'a<Slot>none</Slot>b' }),
    output: `a<pre>\n${Array.from({ length: 20_000 }, (_, n) => `\n${n}`).join('')}</pre>b`,
  },
};
