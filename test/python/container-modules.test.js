import { expect, test } from 'vitest';
import { outcome } from '../support/python.js';

class User {
  #name;

  constructor(name) {
    this.#name = name;
  }

  get name() {
    return this.#name;
  }
}

test('attrgetter reads the fields of JavaScript objects', async () => {
  const rows = [{ user: new User('b') }, { user: new User('a') }];
  const code = 'from operator import attrgetter\nsorted(map(attrgetter("user.name"), rows))';
  expect(await outcome(code, { rows })).toBe("['a', 'b']");
});

test('deepcopy copies host values as what they are', async () => {
  const data = JSON.parse('{"__proto__": [1]}');
  Object.assign(data, { map: new Map([[1, { a: 1 }]]), set: new Set([1]), date: new Date(5), self: data });
  let copy;
  const keep = (value) => {
    copy = value;
  };
  await outcome('from copy import deepcopy\nkeep(deepcopy(data))', { data, keep });
  expect(copy).toStrictEqual(data);
  expect(copy.self).toBe(copy);
  for (const name of Object.keys(data)) expect(copy[name]).not.toBe(data[name]);
  expect(copy.map.get(1)).not.toBe(data.map.get(1));
});

test('a copy of trusted HTML is still trusted', async () => {
  expect(await outcome('from copy import deepcopy\ntype(deepcopy(safe("<b>"))).__name__')).toBe("'safe'");
});

test('JavaScript gets plain values for the containers', async () => {
  const code = 'from collections import *\nshow([deque([(1,)]), Counter("aa"), OrderedDict(b=1)])';
  expect(await outcome(code, { show: JSON.stringify })).toBe(`'[[[1]],{"a":2},{"b":1}]'`);
});

test.for([
  ['from copy import copy\ncopy(user)', "JavaScript class 'User'"],
  ['from copy import deepcopy\ndeepcopy([user])', "JavaScript class 'User'"],
  ['from copy import copy\ncopy(iter([]))', "copying a 'list_iterator'"],
  ['from functools import singledispatch\ndef f(x: int): pass\nsingledispatch(len).register(f)', 'by annotation'],
])('refuses %s', async ([code, reason]) => {
  await expect(outcome(code, { user: new User('a') })).rejects.toMatchObject({
    code: 'UNSUPPORTED_PYTHON',
    message: expect.stringContaining(reason),
  });
});
