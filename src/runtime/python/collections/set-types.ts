import { asMembers } from '../host/set.js';
import { define } from '../model/define.js';
import { KeyError, pythonError } from '../model/exceptions.js';
import { defineIterator, PyIterator } from '../model/iterator.js';
import type { Int } from '../model/numbers.js';
import { NotImplemented, type PyType, unwrap } from '../model/object.js';
import { isInstance, setType, typeName, typeOf } from '../model/types.js';
import { iterate } from '../protocols/iteration.js';
import { reprOnce } from '../protocols/text.js';
import { GuardedCursor } from './cursors.js';
import { hashUnordered } from './hashing.js';
import { type Owned, owned, subscriptable } from './receivers.js';
import { reprItems } from './sequences.js';
import { frozensetType, type Members, PySet } from './set.js';
import {
  addAll,
  copyOf,
  difference,
  hasAll,
  intersection,
  isDisjoint,
  isSubset,
  keepOnly,
  removeAll,
  setComparisons,
  setOf,
  symmetricDifference,
  toggleAll,
} from './set-algebra.js';

const setIteratorType = defineIterator('set_iterator');

function membersOf(type: PyType) {
  return (value: unknown): Members | undefined => (typeOf(value) === type ? asMembers(value) : undefined);
}

/** A set cannot be an element, but it may stand for the equal frozenset in a search. */
function searchKey(item: unknown): unknown {
  const isSet = typeof item === 'object' && isInstance(item, setType) && typeOf(item).lookup('__hash__') === null;
  return isSet ? setOf(frozensetType, item) : item;
}

function union(type: PyType, self: Members, others: unknown[]): PySet {
  const result = copyOf(type, self);
  for (const other of others) if (unwrap(other) !== self) addAll(result, other);
  return result;
}

function intersectionOfAll(type: PyType, self: Members, others: unknown[]): PySet {
  let result: PySet | undefined;
  for (const other of others) result = intersection(type, result ?? self, other);
  return result ?? copyOf(type, self);
}

function differenceOfAll(type: PyType, self: Members, others: unknown[]): PySet {
  const result = others.length > 0 ? difference(type, self, others[0]) : copyOf(type, self);
  for (const other of others.slice(1)) removeAll(result, other);
  return result;
}

function show({ owner, storage }: Owned<Members>): string {
  const name = typeName(owner);
  if (storage.size === 0) return `${name}()`;
  return reprOnce(owner, `${name}(...)`, () =>
    typeOf(owner) === setType ? `{${reprItems(storage)}}` : `${name}({${reprItems(storage)}})`,
  );
}

/** An operator and its reflection. Unlike the named methods they take only sets, and the left one sets the type. */
function operators(name: string, combine: (type: PyType, left: Members, right: unknown) => PySet) {
  const apply = (left: unknown, right: unknown) => {
    const members = asMembers(left);
    return members && asMembers(right) ? combine(typeOf(unwrap(left)), members, right) : NotImplemented;
  };
  return {
    [`__${name}__(value, /)`]: ({ owner }: Owned<Members>, other: unknown) => apply(owner, other),
    [`__r${name}__(value, /)`]: ({ owner }: Owned<Members>, other: unknown) => apply(other, owner),
  };
}

for (const type of [setType, frozensetType]) {
  define(type, owned(membersOf(type))).methods({
    '__repr__()': show,
    ...operators('or', (resultType, left, right) => union(resultType, left, [right])),
    ...operators('and', intersection),
    ...operators('sub', difference),
    ...operators('xor', symmetricDifference),
  });
  define(type, membersOf(type))
    .classMethods(subscriptable)
    .methods({
      ...setComparisons(asMembers),
      '__len__()': (self) => self.size,
      '__iter__()': (self) => new PyIterator(setIteratorType, new GuardedCursor(self, self, 'Set')),
      '__contains__(object, /)': (self, item) => self.has(searchKey(item)),
      'copy()': (self) => copyOf(type, self),
      'union(*others)': (self, others: unknown[]) => union(type, self, others),
      'intersection(*others)': (self, others: unknown[]) => intersectionOfAll(type, self, others),
      'difference(*others)': (self, others: unknown[]) => differenceOfAll(type, self, others),
      'symmetric_difference(other, /)': (self, other) => symmetricDifference(type, self, other),
      'isdisjoint(other, /)': isDisjoint,
      'issubset(other, /)': (self, other) => isSubset(self, asMembers(other) ?? intersection(type, self, other)),
      'issuperset(other, /)': (self, other) => hasAll(self, asMembers(other) ?? iterate(other)),
    });
}

const frozenHashes = new WeakMap<Members, Int>();

define(frozensetType, membersOf(frozensetType))
  .construct('iterable?, /', (iterable = []) =>
    typeOf(iterable) === frozensetType ? iterable : setOf(frozensetType, iterable),
  )
  .methods({
    '__hash__()': (self) => {
      const hash = frozenHashes.get(self) ?? hashUnordered(self, self.size);
      frozenHashes.set(self, hash);
      return hash;
    },
  });

define(setType, membersOf(setType))
  .initialize(
    () => new PySet(),
    'iterable?, /',
    (self, iterable) => {
      self.clear();
      if (iterable !== undefined) addAll(self, iterable);
    },
  )
  .constants({ __hash__: null })
  .methods({
    'add(object, /)': (self, item) => self.add(item),
    'discard(object, /)': (self, item) => void self.delete(searchKey(item)),
    'remove(object, /)': (self, item) => {
      if (!self.delete(searchKey(item))) throw pythonError(KeyError, item);
    },
    'pop()': (self) => {
      if (self.size === 0) throw pythonError(KeyError, 'pop from an empty set');
      return self.pop();
    },
    'clear()': (self) => self.clear(),
    'update(*others)': (self, others: unknown[]) => {
      for (const other of others) addAll(self, other);
    },
    'intersection_update(*others)': (self, others: unknown[]) =>
      keepOnly(self, intersectionOfAll(setType, self, others)),
    'difference_update(*others)': (self, others: unknown[]) => {
      for (const other of others) removeAll(self, other);
    },
    'symmetric_difference_update(other, /)': toggleAll,
  });

function inPlace(change: (self: Members, other: unknown) => void) {
  return ({ owner, storage }: Owned<Members>, other: unknown) => {
    if (!asMembers(other)) return NotImplemented;
    change(storage, other);
    return owner;
  };
}

define(setType, owned(membersOf(setType))).methods({
  '__ior__(value, /)': inPlace(addAll),
  '__iand__(value, /)': inPlace((self, other) => keepOnly(self, intersection(setType, self, other))),
  '__isub__(value, /)': inPlace(removeAll),
  '__ixor__(value, /)': inPlace(toggleAll),
});
