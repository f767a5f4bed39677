import { isSame } from '../../python/collections/ordering.js';
import { type Owned, owned, subscriptable } from '../../python/collections/receivers.js';
import {
  countItem,
  expectRepetitions,
  findItem,
  repeated,
  reprItems,
  sequenceComparisons,
} from '../../python/collections/sequences.js';
import { positionIn } from '../../python/collections/slicing.js';
import { define, instancesOf } from '../../python/model/define.js';
import { IndexError, pythonError, RuntimeError, typeError, valueError } from '../../python/model/exceptions.js';
import { defineIterator, type PyIterator } from '../../python/model/iterator.js';
import { asInt } from '../../python/model/numbers.js';
import { PyObject, PyType, unwrap } from '../../python/model/object.js';
import { tuple } from '../../python/model/tuple.js';
import { typeName, typeOf } from '../../python/model/types.js';
import { iadd, imul } from '../../python/operators.js';
import { call } from '../../python/protocols/call.js';
import { asIndex, expectSize } from '../../python/protocols/expect.js';
import { iterate, toList } from '../../python/protocols/iteration.js';
import { reprOnce } from '../../python/protocols/text.js';
import { stateOf } from '../copy/state.js';
import { Pulled } from '../itertools/pulling.js';
import { Ring } from './ring.js';

export const dequeType = new PyType('deque');
const forwardsType = defineIterator('_deque_iterator');
const backwardsType = defineIterator('_deque_reverse_iterator');

class Deque extends PyObject {
  readonly items = new Ring();
  maxlen: number | null = null;

  get type(): PyType {
    return dequeType;
  }

  append(item: unknown): void {
    this.items.insert(this.items.size, item);
    if (this.#overflows()) this.items.remove(0);
  }

  prepend(item: unknown): void {
    this.items.insert(0, item);
    if (this.#overflows()) this.items.remove(this.items.size - 1);
  }

  extend(iterable: unknown): void {
    for (const item of this.steady(iterable)) this.append(item);
  }

  /** The items of an iterable, copied first if it is this very deque. */
  steady(iterable: unknown): Iterable<unknown> {
    return unwrap(iterable) === this ? toList(iterable) : iterate(iterable);
  }

  override toJs(convert: (value: unknown) => unknown): unknown[] {
    return this.items.toArray().map((item) => convert(item));
  }

  #overflows(): boolean {
    return this.maxlen !== null && this.items.size > this.maxlen;
  }
}

const asDeque = instancesOf(Deque);
const asItems = (value: unknown) => asDeque(value)?.items.toArray();

function initialize(self: Deque, iterable: unknown, maxlen: unknown): void {
  if (maxlen != null && asInt(maxlen) === undefined) throw typeError('an integer is required');
  const most = maxlen == null ? null : expectSize(maxlen);
  if (most !== null && most < 0) throw valueError('maxlen must be non-negative');
  self.maxlen = most;
  self.items.clear();
  if (iterable !== undefined) self.extend(iterable);
}

function walk(type: PyType, items: Ring, first: number, step: number): PyIterator {
  const { changes } = items;
  let index = first - step;
  let left = items.size;
  return new Pulled(type, () => {
    if (left < 0) return undefined;
    if (items.changes !== changes) throw pythonError(RuntimeError, 'deque mutated during iteration');
    index += step;
    return left-- > 0 ? (items.at(index) ?? null) : undefined;
  });
}

function position({ items }: Deque, key: unknown): number {
  const index = asIndex(key);
  if (index === undefined) throw typeError(`sequence index must be integer, not '${typeName(key)}'`);
  return positionIn(items.size, index, 'deque index');
}

function take({ items }: Deque, index: number): unknown {
  if (items.size === 0) throw pythonError(IndexError, 'pop from an empty deque');
  return items.remove(index);
}

/** The first position of `value`, or -1. It copies nothing, as the item is often near the start. */
function search({ items }: Deque, value: unknown): number {
  for (let index = 0; index < items.size; index++) if (isSame(items.at(index), value)) return index;
  return -1;
}

define(dequeType, asDeque)
  .initialize(() => new Deque(), 'iterable?, maxlen?', initialize)
  .constants({ __module__: 'collections', __hash__: null })
  .classMethods(subscriptable)
  .getters({ maxlen: (self) => self.maxlen })
  .methods({
    'append(item, /)': (self, item) => self.append(item),
    'appendleft(item, /)': (self, item) => self.prepend(item),
    'pop()': (self) => take(self, self.items.size - 1),
    'popleft()': (self) => take(self, 0),
    'extend(iterable, /)': (self, iterable) => self.extend(iterable),
    'extendleft(iterable, /)': (self, iterable) => {
      for (const item of self.steady(iterable)) self.prepend(item);
    },
    'insert(index, value, /)': ({ items, maxlen }, at, item) => {
      const index = expectSize(at);
      if (items.size === maxlen) throw pythonError(IndexError, 'deque already at its maximum size');
      items.insert(index < 0 ? Math.max(0, index + items.size) : Math.min(index, items.size), item);
    },
    'remove(value, /)': (self, value) => {
      const index = search(self, value);
      if (index < 0) throw valueError('deque.remove(x): x not in deque');
      take(self, index);
    },
    'index(value, start?, stop?, /)': ({ items }, value, start, stop) => {
      const index = findItem(items.toArray(), value, start, stop);
      if (index < 0) throw valueError('deque.index(x): x not in deque');
      return index;
    },
    'count(value, /)': ({ items }, value) => countItem(items.toArray(), value),
    'rotate(n?, /)': ({ items }, steps = 1) => items.rotate(expectSize(steps)),
    'reverse()': ({ items }) => {
      for (const [index, item] of items.toArray().reverse().entries()) items.put(index, item);
      items.changes++;
    },
    'clear()': ({ items }) => items.clear(),
    '__len__()': ({ items }) => items.size,
    '__contains__(key, /)': (self, value) => search(self, value) >= 0,
    '__getitem__(key, /)': (self, key) => self.items.at(position(self, key)),
    '__setitem__(key, value, /)': (self, key, value) => self.items.put(position(self, key), value),
    '__delitem__(key, /)': (self, key) => void take(self, position(self, key)),
    '__iter__()': ({ items }) => walk(forwardsType, items, 0, 1),
    '__reversed__()': ({ items }) => walk(backwardsType, items, items.size - 1, -1),
  });

define<readonly unknown[]>(dequeType, asItems).methods(sequenceComparisons(asItems));

function copy({ owner, storage: { maxlen } }: Owned<Deque>): unknown {
  return call(typeOf(owner), maxlen === null ? [owner] : [owner, maxlen]);
}

const multiply = (self: Owned<Deque>, times: unknown) => imul(copy(self), times);

define(dequeType, owned(asDeque)).methods({
  'copy()': copy,
  '__copy__()': copy,
  '__add__(value, /)': (self, other) => {
    if (asDeque(unwrap(other))) return iadd(copy(self), other);
    throw typeError(`can only concatenate deque (not "${typeName(other)}") to deque`);
  },
  '__iadd__(value, /)': ({ owner, storage }, other) => {
    storage.extend(other);
    return owner;
  },
  '__mul__(value, /)': multiply,
  '__rmul__(value, /)': multiply,
  '__imul__(value, /)': ({ owner, storage }, times) => {
    const items = repeated(
      storage.items.toArray(),
      Math.min(expectRepetitions(times), storage.maxlen ?? Number.MAX_SAFE_INTEGER),
    );
    storage.items.clear();
    storage.extend(items);
    return owner;
  },
  '__reduce__()': ({ owner, storage: { items, maxlen } }) =>
    tuple(typeOf(owner), maxlen === null ? tuple() : tuple(tuple(), maxlen), stateOf(owner), items.toArray()),
  '__repr__()': ({ owner, storage: { items, maxlen } }) =>
    reprOnce(owner, '[...]', () => {
      const limit = maxlen === null ? '' : `, maxlen=${maxlen}`;
      return `${typeName(owner)}([${reprItems(items.toArray())}]${limit})`;
    }),
});
