import { asMembers } from '../host/set.js';
import { define } from '../model/define.js';
import { setType, typeOf } from '../model/types.js';
import { iterate } from '../protocols/iteration.js';
import { Dict } from './dict.js';
import { DictView, ITEMS, KEYS, VALUES, viewsOf } from './dict-views.js';
import { PySet } from './set.js';
import {
  addAll,
  intersection,
  isDisjoint,
  removeAll,
  type SetLike,
  setComparisons,
  setOf,
  toggleAll,
} from './set-algebra.js';

// The keys and the items of a dict behave as sets, except that their operators take any iterable.

function asSetLike(value: unknown): SetLike | undefined {
  return value instanceof DictView && value.kind !== VALUES ? value : asMembers(value);
}

/** A new set of `left`, after `change`. Keys go in as from their dict, which affects their order. */
function derive(left: unknown, change: (set: PySet, other: unknown) => void, right: unknown): PySet {
  const isKeys = left instanceof DictView && left.kind === KEYS && left.mapping instanceof Dict;
  const result = setOf(setType, isKeys ? left.mapping : left);
  change(result, right);
  return result;
}

/** Only the items in common are stored, so the rest may hold lists. */
function common(view: DictView, other: unknown): PySet {
  const set = typeOf(other) === setType ? asMembers(other) : undefined;
  if (set && set.size >= view.size) return intersection(setType, set, view);
  const isLarger = other instanceof DictView && other.kind !== VALUES && other.size > view.size;
  const [walked, searched] = isLarger ? [view, other] : [iterate(other), view];
  const result = new PySet();
  for (const item of walked) if (searched.has(item)) result.add(item);
  return result;
}

/** Between two dicts, the items that cancel out are never hashed. */
function differing(view: DictView, other: unknown): PySet {
  if (!(view.kind === ITEMS && other instanceof DictView && other.kind === ITEMS))
    return derive(view, toggleAll, other);
  const result = new PySet();
  for (const item of other) if (!view.has(item)) result.add(item);
  for (const item of view) if (!other.has(item)) result.add(item);
  return result;
}

for (const kind of [KEYS, ITEMS]) {
  define(kind.type, viewsOf(kind))
    .constants({ __hash__: null })
    .methods({
      ...setComparisons(asSetLike),
      '__contains__(key, /)': (self, item) => self.has(item),
      '__or__(value, /)': (self, other) => derive(self, addAll, other),
      '__ror__(value, /)': (self, other) => derive(other, addAll, self),
      '__sub__(value, /)': (self, other) => derive(self, removeAll, other),
      '__rsub__(value, /)': (self, other) => derive(other, removeAll, self),
      '__xor__(value, /)': differing,
      '__rxor__(value, /)': (self, other) => derive(other, toggleAll, self),
      '__and__(value, /)': common,
      '__rand__(value, /)': common,
      'isdisjoint(other, /)': isDisjoint,
    });
}
