import vm from 'node:vm';
import { expect } from 'vitest';
import { gives, using } from '../support/samples.js';
import { elementsOf } from '../support/views.js';

/** Runs the page's scripts in one global scope, and then the callbacks that they left in `later`. */
const sees = (template, wanted, more) => ({
  template,
  ...more,
  check(html) {
    const context = vm.createContext({ seen: [], later: [] });
    for (const { text } of elementsOf(html, 'script')) vm.runInContext(text, context);
    for (const callback of context.later) callback();
    expect([...context.seen]).toEqual(wanted);
  },
});
const script = (code) => `<script @vars="{'level': n}">${code}</script>`;
const twice = (code, wanted, after = '') =>
  sees(`<Gauge :n="1" /><Gauge :n="2" /><script>${after}</script>`, wanted, using({ gauge: `<p>${script(code)}</p>` }));

export default {
  'each use sees its own values': twice('seen.push(level) // no line end', [1, 2]),
  'also in a callback': twice('later.push(() => seen.push(level))', [1, 2]),
  'and its own declarations': twice(
    'const a = level; let b = a; class C { c = b } function f() { seen.push(new C().c) } later.push(() => f())',
    [1, 2],
  ),
  'a later script reads the last values': twice('', [2], 'seen.push(level)'),
  'and may declare the name itself': twice('', [3], 'const level = 3; seen.push(level)'),
  'it calls the functions': twice(
    'function f() { return level } async function g() {} function* h() {} var v = 5',
    [2, 'g', 'h', 5],
    'seen.push(f(), g.name, h.name, v)',
  ),
  'which are there from the start': twice('seen.push(globalThis.f()); function f() { return level }', [1, 2]),
  'it shares the variables': twice(
    'let count = level, value = 0\nconst read = () => count + value\nclass Tally {}',
    [13, 'Tally'],
    'count++; value = 10; seen.push(read(), Tally.name)',
  ),
  'however they are declared': twice(
    'const { a, x: b = f(1, q), y: [c, ...d], ["z"]: e } = { a: 1, x: 2, y: [3, 4], z: 5 }, g = 1 / 2,\n h = `$' +
      '{`}`}`',
    [1, 2, 3, 4, 5, 0.5, '}', 'undefined', 'undefined'],
    'seen.push(a, b, c, d[0], e, g, h, typeof x, typeof q)',
  ),
  'but none that are inner, or only look declared': twice(
    `// const a
     "let b"; /const c'/.test(''); { let d } for (const e of []); const z = function f() {}, y = class g {}
     seen.length = 0, h = 1; (function i() {}); ({ class: 1 }).class
     j = async function k() {}`,
    ['z', 'y'],
    `seen.push(...[...'abcdefgikzy'].filter((name) => name in globalThis))`,
  ),
  "the window's own properties stay the script's to use": sees(
    `<script>globalThis.Chart = 1; globalThis.config = { a: 2 }</script>
     <script @vars="{'config': {'b': 3}}">
       const Chart = globalThis.Chart, store = globalThis.store ?? 4, app = 5; globalThis.app = app
       seen.push(Chart, globalThis.config.a, config.b, store)
     </script><script>globalThis.store = 6; seen.push(app, globalThis.store)</script>`,
    [1, 2, 3, 4, 5, 6],
  ),
  'a function from before sees the variables at once': sees(
    `<script>function show() { seen.push(a, b) }</script><script @for="n in 1, 2" @vars="{'a': n}">const b = -a; show()</script>`,
    [1, -1, 2, -2],
  ),
  'a view that is one script has plain constants': gives(script('go()'), '<script>const level = null;go()</script>'),
  'a module has a scope of its own': gives(
    `<br><script type="module" @vars="{'a': 1}">go()</script>`,
    `<br><script type="module">const a = 1;go()</script>`,
  ),
  'so may a script whose type is computed': gives(
    `<br><script :type="'module'" @vars="{'a': 1}">import b from 'b'</script>`,
    `<br><script type="module">const a = 1;import b from 'b'</script>`,
  ),
  'a computed type may be classic too': sees(
    `<script @for="n in 1, 2" :type="None" @vars="{'a': n}">seen.push(a)</script>`,
    [1, 2],
  ),
};
