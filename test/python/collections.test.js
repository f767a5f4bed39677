import { describe, expect, test } from 'vitest';
import { outcome } from '../support/python.js';

// The oracle is a 32-bit build, so these answers were taken from 64-bit CPython.
describe('what depends on 64 bits', () => {
  test.for([
    ['hash(())', '5740354900026072187'],
    ['hash((1, -1, 2.5, (2**70,)))', '-1230194201625690373'],
    ['hash(frozenset([1, -5, (2,)]))', '-584761054389965906'],
    ['hash(range(1, 9, 2))', '-6362908614013626339'],
    ['len(range(2**62 + 1))', '4611686018427387905'],
    ['{(x, y) for x in range(2) for y in range(3)}', '{(0, 1), (1, 2), (0, 0), (1, 1), (0, 2), (1, 0)}'],
    [
      '{n << 40 for n in range(-4, 5)}',
      '{-4398046511104, -3298534883328, 0, -2199023255552, -1099511627776, 1099511627776, 2199023255552, 3298534883328, 4398046511104}',
    ],
  ])('%s', async ([code, expected]) => {
    expect(await outcome(code)).toBe(expected);
  });
});

test('a set of strings keeps the order of insertion', async () => {
  expect(await outcome('[{"c", "a", "b"} | {"z", "d"}, set("hello") - {"e"}]')).toBe(
    "[{'c', 'a', 'b', 'z', 'd'}, {'h', 'l', 'o'}]",
  );
});

describe.for([
  ['an object', (entries) => Object.fromEntries(entries), Object.entries],
  ['a Map', (entries) => new Map(entries), (map) => [...map]],
])('%s as a dict', ([, make, entriesOf]) => {
  const sample = () => make(Object.entries({ a: 1, b: undefined }));

  test('is read as one', async () => {
    const code = '[d, d.get("b", 0), d.get("toString"), list(reversed(d.items())), d.keys() & "ax", d | {1: 2}]';
    expect(await outcome(code, { d: sample() })).toBe(
      "[{'a': 1, 'b': None}, None, None, [('b', None), ('a', 1)], {'a'}, {'a': 1, 'b': None, 1: 2}]",
    );
  });

  test('is changed in place', async () => {
    const d = sample();
    await outcome('d.update(c=3, z=0)\nd.e = 5\ndel d.a\nd.pop("z")\nd["__proto__"] = 6\nd.setdefault("c", 0)', { d });
    expect(entriesOf(d)).toEqual([
      ['b', undefined],
      ['c', 3],
      ['e', 5],
      ['__proto__', 6],
    ]);
  });

  test('shows changes to its values during a loop', async () => {
    const code = 'seen = []\nfor value in d.values():\n    seen.append(value)\n    d["b"] = 9\nseen';
    expect(await outcome(code, { d: sample() })).toBe('[1, 9]');
  });

  test.for(['d["new"] = 1', 'del d[key]', 'd.clear()'])('refuses %s during a loop', async (change) => {
    expect(await outcome(`for key in d: ${change}\nd`, { d: sample() })).toBe(
      'raises RuntimeError: dictionary changed size during iteration',
    );
  });

  test('refuses an unhashable key', async () => {
    expect(await outcome('d.get({})', { d: sample() })).toMatch(/^raises TypeError: cannot use 'dict' as a dict key/);
  });
});

test('a large object is true until it is emptied', async () => {
  const d = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`k${index}`, index]));
  expect(await outcome('count = 0\nwhile d:\n    d.popitem()\n    count += 1\ncount', { d })).toBe('100');
});

describe('a Set as a set', () => {
  test('is read as one', async () => {
    const code = '[s, 1.0 in s, None in s, s & {1, 5}, {1} < s, s == {None, 1, 3}, isinstance(s, set)]';
    expect(await outcome(code, { s: new Set([3, 1n, undefined]) })).toBe(
      '[{3, 1, None}, True, True, {1}, True, True, True]',
    );
  });

  test('is changed in place', async () => {
    const s = new Set([1, 2, 3, 4]);
    await outcome('t = s\nt |= {5, 2.0}\nt -= {3}\nt ^= {4, 6}\nt &= {1, 2, 6}\ns.pop()', { s });
    expect([...s]).toEqual([2, 6]);
  });

  test('finds the objects that it holds', async () => {
    const user = { name: 'a' };
    expect(await outcome('[user in s, other in s]', { user, other: { name: 'b' }, s: new Set([user]) })).toBe(
      '[True, False]',
    );
  });
});

test('the holes of an array are None', async () => {
  const code = '[x, x[::2], x.count(None), list(reversed(x)), sorted(x, key=bool), x * 2 == x + x]';
  expect(await outcome(code, { x: Object.assign(new Array(3), { 1: 1 }) })).toBe(
    '[[None, 1, None], [None, None], 2, [None, 1, None], [None, None, 1], True]',
  );
});

test('JavaScript gets plain collections', async () => {
  const received = [];
  const code = 's.add((1, 2))\ntake({(1, 2.0)}, frozenset("a"), range(2), {"k": 1}.items(), s)';
  await outcome(code, { s: new Set(), take: (...args) => void received.push(...args) });
  expect(received).toEqual([new Set([[1, 2]]), new Set('a'), [0, 1], [['k', 1]], new Set([[1, 2]])]);
});
