import type { Instance, Keywords } from '../../python/model/object.js';
import { Slice } from '../../python/model/slice.js';
import { listType } from '../../python/model/types.js';
import { add, iadd, imul } from '../../python/operators.js';
import { setAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { deleteItem, getItem, isIn, setItem } from '../../python/protocols/items.js';
import { callMethod } from '../../python/statements/calls.js';
import { LibraryClass } from '../library-class.js';
import { definePlainClass } from '../plain-class.js';
import { MutableSequence } from './abc/sequences.js';
import { dataOf, sequenceMethods, unwrapping, withData } from './wrappers.js';

export const UserList = new LibraryClass('collections', 'UserList', [MutableSequence], MutableSequence.type);

const operand = unwrapping(UserList);
const listOf = (items: unknown) => call(listType, [operand(items)]);

function holding(self: Instance, data: unknown): Instance {
  setAttribute(self, 'data', data);
  return self;
}

definePlainClass(UserList, 'collections')
  .constants({ __hash__: null })
  .methods({
    ...sequenceMethods(operand),
    '__init__(initlist?)': (self, items) => setAttribute(self, 'data', listOf(items ?? [])),
    '__contains__(item)': (self, item) => isIn(item, dataOf(self)),
    '__getitem__(i)': (self, index) => {
      const found = getItem(dataOf(self), index);
      return index instanceof Slice ? call(self.type, [found]) : found;
    },
    '__setitem__(i, item)': (self, index, item) => setItem(dataOf(self), index, item),
    '__delitem__(i)': (self, index) => deleteItem(dataOf(self), index),
    '__add__(other)': (self, other) => call(self.type, [add(dataOf(self), listOf(other))]),
    '__radd__(other)': (self, other) => call(self.type, [add(listOf(other), dataOf(self))]),
    '__iadd__(other)': (self, other) => holding(self, iadd(dataOf(self), listOf(other))),
    '__imul__(n)': (self, count) => holding(self, imul(dataOf(self), count)),
    '__copy__()': (self) => withData(self, listOf(self)),
    'append(item)': (self, item) => callMethod(dataOf(self), 'append', [item]),
    'clear()': (self) => callMethod(dataOf(self), 'clear'),
    'copy()': (self) => call(self.type, [self]),
    'count(item)': (self, item) => callMethod(dataOf(self), 'count', [item]),
    'extend(other)': (self, other) => callMethod(dataOf(self), 'extend', [operand(other)]),
    'index(item, *args)': (self, item, bounds: unknown[]) => callMethod(dataOf(self), 'index', [item, ...bounds]),
    'insert(i, item)': (self, index, item) => callMethod(dataOf(self), 'insert', [index, item]),
    'pop(i?)': (self, index = -1) => callMethod(dataOf(self), 'pop', [index]),
    'remove(item)': (self, item) => callMethod(dataOf(self), 'remove', [item]),
    'reverse()': (self) => callMethod(dataOf(self), 'reverse'),
    'sort(*args, **kwds)': (self, args: unknown[], keywords: Keywords) =>
      callMethod(dataOf(self), 'sort', args, keywords),
  });
