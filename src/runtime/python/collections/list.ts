import { append, checkItems } from '../allowance.js';
import { define } from '../model/define.js';
import { IndexError, pythonError, typeError, valueError } from '../model/exceptions.js';
import { defineIterator, PyIterator } from '../model/iterator.js';
import { NotImplemented, unwrap } from '../model/object.js';
import { Slice } from '../model/slice.js';
import { listType } from '../model/types.js';
import { expectSize } from '../protocols/expect.js';
import { isIterable, iterate, toList } from '../protocols/iteration.js';
import { reprOnce } from '../protocols/text.js';
import { isTrue } from '../protocols/truth.js';
import { backwards } from './cursors.js';
import { owned, subscriptable } from './receivers.js';
import {
  askReflected,
  expectIndex,
  findItem,
  repeated,
  reprItems,
  sequenceMethods,
  sequenceOperators,
} from './sequences.js';
import { positionIn, sliceIndices, sliceItems } from './slicing.js';
import { sortInPlace } from './sort.js';

type List = unknown[];

const listIteratorType = defineIterator('list_iterator');
const reverseIteratorType = defineIterator('list_reverseiterator');

function asList(value: unknown): List | undefined {
  return Array.isArray(value) ? value : undefined;
}

function extend(list: List, iterable: unknown): void {
  for (const item of unwrap(iterable) === list ? toList(iterable) : iterate(iterable)) append(list, item);
}

/** `splice`, which would overflow the stack if many items were spread into it. */
function replaceSpan(list: List, start: number, count: number, items: readonly unknown[]): void {
  if (items.length === count) {
    for (let index = 0; index < count; index++) list[start + index] = items[index];
    return;
  }
  checkItems(list.length - count + items.length, items.length);
  const tail = list.slice(start + count);
  list.length = start;
  for (const item of items) list.push(item);
  for (const item of tail) list.push(item);
}

function assignSlice(list: List, slice: Slice, value: unknown): void {
  if (!isIterable(value)) {
    sliceIndices(slice, list.length);
    throw typeError('must assign iterable to extended slice');
  }
  // Collected first, since that may change the list.
  const items = toList(value);
  const { start, step, count } = sliceIndices(slice, list.length);
  if (step === 1) replaceSpan(list, start, count, items);
  else if (items.length === count) for (const [index, item] of items.entries()) list[start + index * step] = item;
  else throw valueError(`attempt to assign sequence of size ${items.length} to extended slice of size ${count}`);
}

function deleteSlice(list: List, slice: Slice): void {
  const { start, step, count } = sliceIndices(slice, list.length);
  if (count === 0) return;
  const stride = Math.abs(step);
  const first = step > 0 ? start : start + (count - 1) * step;
  if (stride === 1) {
    list.splice(first, count);
    return;
  }
  let kept = first;
  for (let index = first; index < list.length; index++) {
    const offset = index - first;
    if (offset % stride !== 0 || offset / stride >= count) list[kept++] = list[index];
  }
  list.length = kept;
}

function assignedPosition(list: List, key: unknown): number {
  const index = expectIndex(key, 'list');
  return positionIn(list.length, index, 'list assignment index');
}

function pop(list: List, index: unknown = -1): unknown {
  const wanted = expectSize(index);
  if (list.length === 0) throw pythonError(IndexError, 'pop from empty list');
  if (wanted === -1) return list.pop();
  const position = positionIn(list.length, wanted, 'pop index');
  return position === 0 ? list.shift() : list.splice(position, 1)[0];
}

define(listType, asList)
  .initialize(
    () => [],
    'iterable?, /',
    (self, iterable) => {
      self.length = 0;
      if (iterable !== undefined) extend(self, iterable);
    },
  )
  .constants({ __hash__: null })
  .classMethods(subscriptable)
  .methods({
    ...sequenceMethods('list', asList),
    '__repr__()': (self) => reprOnce(self, '[...]', () => `[${reprItems(self)}]`),
    '__iter__()': (self) => new PyIterator(listIteratorType, self),
    '__reversed__()': (self) =>
      backwards(reverseIteratorType, self.length, (index) => (index < self.length ? (self[index] ?? null) : undefined)),
    '__getitem__(index, /)': (self, key) => {
      if (key instanceof Slice) return sliceItems(self, key);
      const index = expectIndex(key, 'list');
      return self[positionIn(self.length, index, 'list index')];
    },
    '__setitem__(key, value, /)': (self, key, value) => {
      if (key instanceof Slice) assignSlice(self, key, value);
      else self[assignedPosition(self, key)] = value;
    },
    '__delitem__(key, /)': (self, key) => {
      if (key instanceof Slice) deleteSlice(self, key);
      else self.splice(assignedPosition(self, key), 1);
    },
    'append(object, /)': append,
    'extend(iterable, /)': extend,
    'insert(index, object, /)': (self, index, item) => {
      self.splice(expectSize(index), 0, item);
      checkItems(self.length, 1);
    },
    'pop(index?, /)': pop,
    'remove(value, /)': (self, value) => {
      const position = findItem(self, value);
      if (position < 0) throw valueError('list.remove(x): x not in list');
      self.splice(position, 1);
    },
    'clear()': (self) => {
      self.length = 0;
    },
    'copy()': toList,
    'reverse()': (self) => void self.reverse(),
    'sort(*, key?, reverse?)': (self, key, reverse) => sortInPlace(self, key, isTrue(reverse)),
  });

define(listType, owned(asList)).methods({
  ...sequenceOperators('list', asList, (items) => items),
  '__iadd__(value, /)': ({ owner, storage }, iterable) => {
    const answer = askReflected(owner, '__radd__', iterable);
    if (answer !== NotImplemented) return answer;
    extend(storage, iterable);
    return owner;
  },
  '__imul__(value, /)': ({ owner, storage }, times) => {
    replaceSpan(storage, 0, storage.length, repeated(storage, times));
    return owner;
  },
});
