import { asMapping } from '../host/mapping.js';
import { asMembers } from '../host/set.js';
import { Instance, NotImplemented, type PyType } from '../model/object.js';
import { setType } from '../model/types.js';
import { iterate } from '../protocols/iteration.js';
import type { Mapping } from './dict.js';
import { type Members, PySet } from './set.js';

// Which operand is walked, and when a table is resized, decide the order of a result. Both are as in CPython.

/** A dict itself, since a subclass may iterate in its own way. */
function asExactDict(value: unknown): Mapping | undefined {
  return value instanceof Instance ? undefined : asMapping(value);
}

export function setOf(type: PyType, iterable: unknown): PySet {
  const set = new PySet(type);
  addAll(set, iterable);
  return set;
}

export function copyOf(type: PyType, members: Members): PySet {
  const set = new PySet(type);
  addMembers(set, members);
  return set;
}

function addMembers(target: Members, members: Members): void {
  if (target instanceof PySet && members instanceof PySet) target.merge(members);
  else for (const item of members) target.add(item);
}

export function addAll(target: Members, iterable: unknown): void {
  const members = asMembers(iterable);
  const dict = asExactDict(iterable);
  if (dict && target instanceof PySet) {
    const [first] = dict.keys();
    if (typeof first !== 'string') target.reserve(dict.size);
  }
  if (members) addMembers(target, members);
  else for (const item of iterate(iterable)) target.add(item);
}

export function intersection(type: PyType, self: Members, other: unknown): PySet {
  const members = asMembers(other);
  if (members === self) return copyOf(type, self);
  const [walked, searched] = members && members.size > self.size ? [self, members] : [members ?? iterate(other), self];
  const result = new PySet(type);
  for (const item of walked) {
    if (!searched.has(item)) continue;
    result.add(item);
    if (result.size >= searched.size) break;
  }
  return result;
}

/** Makes `target` hold just `kept`, which has none but its own items. */
export function keepOnly(target: Members, kept: PySet): void {
  if (target instanceof PySet) target.adopt(kept);
  else for (const item of target) if (!kept.has(item)) target.delete(item);
}

export function difference(type: PyType, self: Members, other: unknown): PySet {
  const members = asMembers(other);
  const dict = asExactDict(other);
  const size = (members ?? dict)?.size;
  if (size === undefined || self.size >> 2 > size) {
    const copy = copyOf(type, self);
    removeAll(copy, other);
    return copy;
  }
  const result = new PySet(type);
  for (const item of self) if (members ? !members.has(item) : dict?.get(item) === undefined) result.add(item);
  return result;
}

export function removeAll(target: Members, iterable: unknown): void {
  const members = asMembers(iterable);
  if (members === target) target.clear();
  const unwanted =
    members && members.size >> 3 > target.size ? [...target].filter((item) => members.has(item)) : members;
  for (const item of unwanted ?? iterate(iterable)) target.delete(item);
  if (target instanceof PySet) target.compact();
}

export function symmetricDifference(type: PyType, self: Members, other: unknown): PySet {
  const result = setOf(type, other);
  toggle(result, self);
  return result;
}

export function toggleAll(target: Members, iterable: unknown): void {
  const members = asMembers(iterable);
  if (members === target) target.clear();
  else toggle(target, members ?? asExactDict(iterable)?.keys() ?? setOf(setType, iterable));
}

function toggle(target: Members, distinctItems: Iterable<unknown>): void {
  for (const item of distinctItems) if (!target.delete(item)) target.add(item);
}

/** What the comparisons of sets need, which a dict's keys and items have too. */
export type SetLike = Pick<Members, 'size' | 'has' | typeof Symbol.iterator>;

export function isSubset(self: SetLike, other: SetLike): boolean {
  return self.size <= other.size && hasAll(other, self);
}

export function hasAll(self: SetLike, items: Iterable<unknown>): boolean {
  for (const item of items) if (!self.has(item)) return false;
  return true;
}

export function isDisjoint(self: SetLike, other: unknown): boolean {
  const members = asMembers(other);
  const [walked, searched] = members && members.size > self.size ? [self, members] : [members ?? iterate(other), self];
  for (const item of walked) if (searched.has(item)) return false;
  return true;
}

/** The six comparison methods. `asOperand` accepts what may stand on the right. */
export function setComparisons(asOperand: (value: unknown) => SetLike | undefined) {
  const comparison = (holds: (self: SetLike, other: SetLike) => boolean) => (self: SetLike, value: unknown) => {
    const other = asOperand(value);
    return other ? holds(self, other) : NotImplemented;
  };
  return {
    '__eq__(value, /)': comparison(areEqual),
    '__ne__(value, /)': comparison((self, other) => !areEqual(self, other)),
    '__le__(value, /)': comparison(isSubset),
    '__ge__(value, /)': comparison((self, other) => isSubset(other, self)),
    '__lt__(value, /)': comparison((self, other) => self.size < other.size && hasAll(other, self)),
    '__gt__(value, /)': comparison((self, other) => self.size > other.size && hasAll(self, other)),
  };
}

function areEqual(self: SetLike, other: SetLike): boolean {
  return self.size === other.size && hasAll(other, self);
}
