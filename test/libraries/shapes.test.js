// Classes that an app writes itself, the platform's, and values from another realm.
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { answers, page } from './support.js';

class Tag {
  constructor(id, label) {
    Object.assign(this, { id, label });
  }
  equals(other) {
    if (!(other instanceof Tag)) throw new TypeError('not a Tag');
    return other.id === this.id;
  }
  toString() {
    return this.label;
  }
}

const measure = () =>
  class {
    constructor(amount) {
      this.amount = amount;
    }
    valueOf() {
      return this.amount;
    }
  };
const [Metres, Degrees] = [measure(), measure()];

class Task {
  priority = 1;
  static compare = (a, b) => a.priority - b.priority;
  toDate = () => new Date(0);
}

describe("an app's classes", () => {
  const locals = {
    tags: [new Tag(1, 'tea'), new Tag(1, 'Tea'), new Tag(2, 'tea')],
    five: new Metres(5),
    twin: new Metres(5),
    six: new (class extends Metres {})(6),
    warm: new Degrees(5),
    prices: ['EUR', 'EUR', 'USD'].map((currency) => Object.assign(new Metres(5), { currency })),
    tasks: [new Task(), new Task()],
    guarded: new Proxy(new Task(), { get: (_, name) => (name === 'then' ? undefined : null.refused) }),
  };
  answers(locals, [
    ['tags[0] == tags[1], tags[0] == tags[2], tags[0] == "tea", len(set(tags))', '(True, False, False, 2)'],
    [
      'five == twin, five < six, five == 5, five > 4.5, five == warm, len({five, twin, 5})',
      '(True, True, True, True, False, 1)',
    ],
    ['prices[0] == prices[1], prices[0] == prices[2], len(set(prices))', '(True, False, 2)'],
    ['tasks[0] == tasks[1], tasks[0] <= tasks[1], len(set(tasks))', '(False, True, 2)'],
    ['guarded == tasks[0], len({guarded, guarded})', '(False, 1)'],
    ['tags[0] < tags[2]', "raises TypeError: '<' not supported between instances of 'Tag' and 'Tag'"],
  ]);
});

describe('fields by name', () => {
  const form = new FormData();
  form.append('q', 'tea');
  answers({ params: new URLSearchParams('q=tea'), headers: new Headers({ accept: '*/*' }), form }, [
    ['"q" in params, "tea" in params, "get" in params, ["q", "tea"] in params', '(True, False, False, True)'],
    ['"Accept" in headers, "no name" in headers, "q" in form', '(True, False, True)'],
    ['params["q"], headers["Accept"], dict(params)', "('tea', '*/*', {'q': 'tea'})"],
  ]);
});

describe('hasattr and getattr', () => {
  const locals = {
    plain: { link: '/a', items: [1] },
    map: new Map([['link', '/b']]),
    rows: Object.assign([1], { total: 9 }),
    tag: new Tag(1, 'tea'),
    params: new URLSearchParams(),
  };
  answers(locals, [
    ['[hasattr(v, "keys") for v in (plain, map, {}, rows, "a", tag)]', '[True, True, True, False, False, False]'],
    ['[getattr(v, "link", None) for v in (plain, map, "Home", rows, 1)]', "['/a', '/b', None, None, None]"],
    [
      'hasattr(rows, "map"), hasattr("a", "length"), hasattr(1.0, "toFixed"), hasattr(map, "size")',
      '(False, False, False, False)',
    ],
    ['getattr(plain, "values", []), callable(getattr(plain, "values", None))', '([], True)'],
    ['hasattr(rows, "append"), getattr(rows, "total", 0), getattr(plain, "items", 0)', '(True, 9, [1])'],
    [
      'list(getattr(plain, "keys")()), getattr(rows, "length"), rows.map(lambda n: n + 1)',
      "(['link', 'items'], 1, [2])",
    ],
    ['[(hasattr(v, "__iter__"), hasattr(v, "__len__")) for v in (tag, params)]', '[(False, False), (True, True)]'],
  ]);
});

describe('values from another realm', () => {
  const locals = runInNewContext(`({
    day: new Date(2020, 5, 1), map: new Map([['a', 1]]), set: new Set([1]), bytes: new Uint8Array([97]), plain: { a: [1] },
    thing: new (class Thing {})(), fail() { throw new RangeError('far'); },
  })`);
  answers(locals, [
    [
      'day.year, day == datetime(2020, 6, 1), map, map.a, set | {2}, bytes.decode(), plain',
      "(2020, True, {'a': 1}, 1, {1, 2}, 'a', {'a': [1]})",
    ],
    ['import copy, json\njson.dumps(copy.deepcopy(map)), str(thing)', `('{"a": 1}', '<Thing object>')`],
  ]);

  test('are JSON, and their errors keep their names', async () => {
    expect(await page('<p :data-a="[set, map]"></p>', locals)).toBe('<p data-a="[[1],{&quot;a&quot;:1}]"></p>');
    await expect(page('{{ fail() }}', locals)).rejects.toThrow('RangeError: far');
  });
});
