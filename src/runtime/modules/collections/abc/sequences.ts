import { countItem } from '../../../python/collections/sequences.js';
import { IndexError, pythonError, unlessRaised, ValueError } from '../../../python/model/exceptions.js';
import { makeGenerator } from '../../../python/objects/generator.js';
import { equals } from '../../../python/protocols/compare.js';
import { expectSize } from '../../../python/protocols/expect.js';
import { deleteItem, getItem, setItem } from '../../../python/protocols/items.js';
import { iterate, toList } from '../../../python/protocols/iteration.js';
import { length } from '../../../python/protocols/truth.js';
import { callMethod } from '../../../python/statements/calls.js';
import { defineMixin } from '../../library-class.js';
import { Collection, Reversible } from './basics.js';
import { abstractClass, nominal } from './classes.js';

function* forwards(self: unknown, start = 0, stop = Number.POSITIVE_INFINITY): Generator {
  for (let index = start; index < stop; index++) {
    const item = unlessRaised(IndexError, () => getItem(self, index));
    if (item === undefined) return;
    yield item;
  }
}

function* backwards(self: unknown): Generator {
  for (let index = length(self) - 1; index >= 0; index--) yield getItem(self, index);
}

function indexOf(self: unknown, value: unknown, start: unknown = 0, stop: unknown = null): number {
  const position = (bound: number) => (bound < 0 ? Math.max(bound + length(self), 0) : bound);
  let index = position(expectSize(start));
  for (const item of forwards(self, index, stop === null ? undefined : position(expectSize(stop)))) {
    if (equals(item, value)) return index;
    index++;
  }
  throw pythonError(ValueError);
}

export function holds(iterable: unknown, value: unknown): boolean {
  for (const item of iterate(iterable)) if (equals(item, value)) return true;
  return false;
}

const MUTABLE = ['list', 'deque'];

export const Sequence = abstractClass('Sequence', Reversible, Collection);
defineMixin(Sequence).methods({
  '__iter__()': (self) => makeGenerator('Sequence.__iter__', forwards(self)),
  '__reversed__()': (self) => makeGenerator('Sequence.__reversed__', backwards(self)),
  '__contains__(value)': holds,
  'index(value, start?, stop?)': indexOf,
  'count(value)': (self, value) => countItem(toList(self), value),
});
nominal(Sequence, ['__getitem__'], [...MUTABLE, 'tuple', 'str', 'bytes', 'range']);

export const MutableSequence = abstractClass('MutableSequence', Sequence);
defineMixin(MutableSequence).methods({
  'append(value)': (self, value) => void callMethod(self, 'insert', [length(self), value]),
  'extend(values)': (self, values) => {
    for (const value of values === self ? toList(self) : iterate(values)) callMethod(self, 'append', [value]);
  },
  '__iadd__(values)': (self, values) => {
    callMethod(self, 'extend', [values]);
    return self;
  },
  'pop(index?)': (self, index = -1) => {
    const item = getItem(self, index);
    deleteItem(self, index);
    return item;
  },
  'remove(value)': (self, value) => deleteItem(self, callMethod(self, 'index', [value])),
  'clear()': (self) => {
    while (unlessRaised(IndexError, () => callMethod(self, 'pop')) !== undefined);
  },
  'reverse()': (self) => {
    for (let low = 0, high = length(self) - 1; low < high; low++, high--) {
      const [last, first] = [getItem(self, high), getItem(self, low)];
      setItem(self, low, last);
      setItem(self, high, first);
    }
  },
});
nominal(MutableSequence, ['__setitem__', '__delitem__', 'insert'], MUTABLE);
