import { safe } from 'phml';
import { components } from '../support/views.js';

class Account {
  #balance = 5;
  get balance() {
    return this.#balance;
  }
  add(amount) {
    this.#balance += amount;
    return this;
  }
  static open() {
    return new Account();
  }
}

const later = (value) => new Promise((resolve) => setImmediate(resolve, value));
const json = (...args) => safe(JSON.stringify(args));
const block = (code, shown) => `<python>\n${code}\n</python>{{ ${shown} }}`;

export default {
  'a field by dot, key or get': {
    template: '{{ u.name, u["name"], u.get("age", 3), u.nick, u.gone, u["gone"] }}',
    data: { u: { name: 'N', gone: undefined } },
    output: "('N', 'N', 3, None, None, None)",
  },
  'a missing key raises': {
    template: '{{ u["age"] }}',
    data: { u: {} },
    error: ['PYTHON_EXCEPTION', '1:4', "KeyError: 'age'"],
  },
  'an attribute of None raises, at that name': {
    template: '{{ a.b.c }}',
    data: { a: {} },
    error: ['PYTHON_EXCEPTION', '1:8', "'NoneType' object has no attribute 'c'"],
  },
  'a missing field is an error when strict': {
    template: '{{ u.gone }}{{ u.nick }}',
    data: { u: { gone: undefined } },
    options: { strict: true },
    error: ['PYTHON_EXCEPTION', '1:18', 'AttributeError', 'nick'],
  },
  'a local that is undefined still hides a builtin': {
    template: '[{{ filter }}]',
    data: { filter: undefined },
    output: '[]',
  },
  'data wins over dict methods': {
    template: '{{ o.items, len(o.items()), e.items, e.keys, f.values(), max("ab", key=n.get) }}',
    data: { o: { items: [1], id: 2 }, e: {}, f: { values: () => 'own' }, n: { a: 2, b: 1 } },
    output: "([1], 2, None, None, 'own', 'a')",
  },
  'on a dict made in Python, methods win': {
    template: block('d = {"items": 1, "name": 2}', 'callable(d.items), d.name, d.other'),
    output: '(True, 2, None)',
  },
  'a Map is a dict': {
    template: '{{ m[1], m[1.0], m.k, m.size, list(m.items()), sized.size, m.has("k"), m.get("z", 0) }}',
    data: {
      m: new Map([
        [1, 'a'],
        ['k', 'b'],
      ]),
      sized: new Map([['size', 'XL']]),
    },
    output: "('a', 'a', 'b', 2, [(1, 'a'), ('k', 'b')], 'XL', True, 0)",
  },
  'a Set is a set, and a bigint an int': {
    template: '{{ 2 in s, len(s), s | {3}, big + 1, small * 2, type(small) is int, 1e3 == whole, whole }}',
    data: { s: new Set([2]), big: 2n ** 64n, small: 3n, whole: 1e3 },
    output: '(True, 1, {2, 3}, 18446744073709551617, 6, True, True, 1000)',
  },
  'values are changed in place': {
    template: block('xs.append(2)\no["n"] = 1\no.m = 2', 'seen(xs, o)'),
    data: (() => {
      const [xs, o] = [[1], {}];
      return { xs, o, seen: (a, b) => `${a === xs} ${b === o} ${xs} ${o.n + o.m}` };
    })(),
    output: 'true true 1,2 3',
  },
  'an instance keeps its getters, methods and class': {
    template: block(
      'add = a.add\nadd(1)',
      'a.balance, a["balance"], a.add(1).balance, A().balance, A.open().balance, isinstance(a, A)',
    ),
    data: { a: new Account(), A: Account },
    output: '(6, 6, 7, 5, 5, True)',
  },
  'a getter runs once': {
    template: '{{ o.none, o.some, count() }}',
    data: (() => {
      let reads = 0;
      const read = (value) => ({
        get() {
          reads += 1;
          return value;
        },
      });
      return { o: Object.defineProperties({}, { none: read(undefined), some: read(1) }), count: () => reads };
    })(),
    output: '(None, 1, 2)',
  },
  'JavaScript members where Python has none': {
    template:
      '{{ p.toFixed(2), (4 / 2).toFixed(1), xs.length, "ab".length, xs.map(lambda n: n * 2), xs.map(str), "a".padStart(2) }}',
    data: { p: 1.5, xs: [1, 2] },
    output: "('1.50', '2.0', 2, 2, [2, 4], ['1', '2'], ' a')",
  },
  'any iterable loops': {
    template: '{{ list(g), [x for x in params], sum(typed), next(g2) }}',
    data: {
      g: [1, 2].values(),
      g2: [3].values(),
      params: new URLSearchParams('a=1'),
      typed: new Float64Array([1.5, 2]),
    },
    output: "([1, 2], [['a', '1']], 3.5, 3)",
  },
  'a function gets plain values, and keywords last': {
    template: '{{ json({"a": (1, 2.0)}, None, [{"b": safe("s")}], n=4 / 2) }}',
    data: { json },
    output: '[{"a":[1,2]},null,[{"b":"s"}],{"n":2}]',
  },
  'other keys make a Map, and a set a Set': {
    template: '{{ kind({1: 2}), kind({1}), kind(range(2)), kind(2 ** 70), kind(x for x in "a") }}',
    data: { kind: (value) => (Array.isArray(value) ? 'Array' : Object.prototype.toString.call(value).slice(8, -1)) },
    output: "('Map', 'Set', 'Array', 'BigInt', 'Generator')",
  },
  'what Python stored in a host object is plain too': {
    template: block('o["d"] = {"x": 1.0}', 'json(o)'),
    data: { o: {}, json },
    output: '[{"d":{"x":1}}]',
  },
  'a list that holds itself keeps its shape': {
    template: block('xs = [1.0]\nxs.append(xs)', 'check(xs)'),
    data: { check: (xs) => xs[0] === 1 && xs[1] === xs },
    output: 'True',
  },
  'a function has its receiver as this': {
    template: '{{ o.own(), o["own"](), [o.own][0]() }}',
    data: {
      o: {
        n: 1,
        own() {
          return this.n;
        },
      },
    },
    output: '(1, 1, 1)',
  },
  'a callback gives plain values, and comes back as itself': {
    template: block('f = lambda n: {"n": n / 1}', 'twice(f), same(f)(n=1)'),
    data: { twice: (f) => f(f(1).n).n, same: (f) => f },
    output: "(1, {'n': 1.0})",
  },
  'an instance of a Python class comes back as itself': {
    template: block('class P:\n    def hi(self):\n        return 1\np = P()', 'first([p]).hi(), first([p]) is p'),
    data: { first: (items) => items[0] },
    output: '(1, True)',
  },
  'JavaScript sees an instance as an object, with its methods': {
    template: block(
      'class P:\n    def __init__(self):\n        self.n = 1.0\n    def twice(self):\n        return self.n * 2\np = P()',
      'use(p), p.n',
    ),
    data: { use: (p) => `${JSON.stringify(p)} ${Object.assign(p, { n: 4 }).twice()}` },
    output: `('{"n":1} 8', 4)`,
  },
  'an error in a callback keeps its own place': {
    template: '{{ xs.map(lambda n:\n1 / n) }}',
    data: { xs: [0] },
    error: ['PYTHON_EXCEPTION', '2:1', 'ZeroDivisionError'],
  },
  'a JavaScript error can be caught': {
    template: block('try:\n    fail()\nexcept Exception as e:\n    said = str(e), e.status', 'said'),
    data: {
      fail: () => {
        throw Object.assign(new Error('gone'), { status: 404 });
      },
    },
    output: "('gone', 404)",
  },
  'no way leads to a prototype': {
    template: '{{ [getattr(x, k, None) for x in (o, a, f, "s", 1, [], m) for k in keys if getattr(x, k, None)] }}',
    data: {
      o: {},
      a: new Account(),
      f: function named() {},
      m: new Map(),
      keys: ['constructor', '__proto__', 'prototype', '__defineGetter__', 'call'],
    },
    output: '[]',
  },
  'a key from a request does not reach a prototype': {
    template: block('o[k] = {"x": 1}\na[k] = {"x": 1}', 'o.x, a.x, a.balance, list(o)'),
    data: { o: {}, a: new Account(), k: '__proto__' },
    output: "(None, None, 5, ['__proto__'])",
  },
  'an uncalled method': {
    template: '{{ a.add }}',
    data: { a: new Account() },
    error: ['INVALID_VALUE', '1:4', 'add()'],
  },
  'a call of an unknown name': { template: '{{ nope(1) }}', error: ['PYTHON_EXCEPTION', '1:4', "'nope'"] },
  ...Object.fromEntries(
    ['eval', 'exec', 'open', 'input'].map((name) => [
      `${name} is refused by name`,
      {
        template: block(`try:\n    ${name}("1")\nexcept Exception:\n    pass`, '1'),
        error: ['UNSUPPORTED_PYTHON', '3:5', `${name}()`],
      },
    ]),
  ),
  'open is still a name for data': { template: '<details :open="open"></details>', output: '<details></details>' },

  'await in a block, an expression, an attribute and a comprehension': {
    template:
      '<python>a = await get(1)</python><p :id="await get(2)" @if="await get(3)">{{ a, [await get(n) for n in "x"] }}</p>',
    data: { get: later },
    output: '<p id="2">(1, [\'x\'])</p>',
  },
  'await in a component and in its fill': {
    template: '<Slow @for="n in (1, 2)">{{ await get(n) }}</Slow>.',
    files: components({ slow: '<python>a = await get("a")</python><p>{{ a }}<Slot>none</Slot></p>' }),
    data: { get: later },
    output: '<p>a1</p><p>a2</p>.',
  },
  'async def, async for and async with': {
    template: block(
      'class Lock:\n    async def __aenter__(self):\n        return await get(10)\n    async def __aexit__(self, *error):\n        pass\nasync def numbers():\n    yield await get(1)\n    yield 2\nasync def total():\n    async with Lock() as start:\n        return start + sum([n async for n in numbers()])',
      'await total(), await run(total)',
    ),
    data: { get: later, run: async (f) => (await f()) + 1 },
    output: '(13, 14)',
  },
  'a loop takes an async iterable, with no await in sight': {
    template: '<i @for="n in source.rows">{{ n }}</i><b @for="n in source.none"></b><u @else>none</u>',
    data: {
      source: {
        rows: (async function* () {
          yield 1;
          yield await later(2);
        })(),
        none: (async function* () {})(),
      },
    },
    output: '<i>1</i><i>2</i><u>none</u>',
  },
  'a rejection is raised at its await': {
    template: '\n{{ 1 + await fail() }}',
    data: { fail: () => Promise.reject(new RangeError('no')) },
    error: ['JAVASCRIPT_EXCEPTION', '2:8', 'RangeError: no'],
  },
  'await outside async def': {
    template: block('def f():\n    await g()', '1'),
    error: ['PYTHON_SYNTAX', '3:5', 'await'],
  },
  ...Object.fromEntries(
    Object.entries({
      output: '{{ get(1) }}',
      'a condition': '<p @if="get(1)"></p>',
      'a loop': '<p @for="x in get(1)"></p>',
      'a field': '{{ get(1).name }}',
      'an f-string': '{{ f"{get(1)}" }}',
      'a comparison': '{{ get(1) == 1 }}',
      'a sum': '{{ get(1) + 1 }}',
      'the truth of a coroutine': '<python>async def f(): pass</python><p @if="f()"></p>',
    }).map(([where, template]) => [
      `a forgotten await in ${where}`,
      { template: `${template}`, data: { get: later }, error: ['INVALID_VALUE', placeOf(template), 'await'] },
    ]),
  ),
};

function placeOf(template) {
  const index = [/name/, /\{get/, /get\(|f\(\)"/]
    .map((pattern) => template.search(pattern))
    .find((found) => found >= 0);
  return `1:${index + 1}`;
}
