import { checkItems } from '../allowance.js';
import { typeError, valueError } from '../model/exceptions.js';
import type { Int } from '../model/numbers.js';
import { Instance, NotImplemented, unwrap } from '../model/object.js';
import { typeName, typeOf } from '../model/types.js';
import { attempt } from '../protocols/compare.js';
import { asIndex, expectSize } from '../protocols/expect.js';
import { repr } from '../protocols/text.js';
import { joinTexts } from '../text/building.js';
import { areSame, isSame, sequenceOrder } from './ordering.js';
import type { Owned } from './receivers.js';

type Items = readonly unknown[];

/** `asItems` accepts another value of the same type. */
export function sequenceComparisons(asItems: (value: unknown) => Items | undefined) {
  const comparison = (compare: (left: Items, right: Items) => unknown) => (self: Items, other: unknown) => {
    const items = asItems(unwrap(other));
    return items ? compare(self, items) : NotImplemented;
  };
  return {
    '__eq__(value, /)': comparison(areSame),
    '__ne__(value, /)': comparison((left, right) => !areSame(left, right)),
    '__lt__(value, /)': comparison(sequenceOrder.lt),
    '__le__(value, /)': comparison(sequenceOrder.le),
    '__gt__(value, /)': comparison(sequenceOrder.gt),
    '__ge__(value, /)': comparison(sequenceOrder.ge),
  };
}

/** The methods that lists and tuples share. */
export function sequenceMethods(kind: string, asItems: (value: unknown) => Items | undefined) {
  return {
    ...sequenceComparisons(asItems),
    '__len__()': (self: Items) => self.length,
    '__contains__(key, /)': (self: Items, key: unknown) => findItem(self, key) >= 0,
    'count(value, /)': countItem,
    'index(value, start?, stop?, /)': (self: Items, value: unknown, start: unknown, stop: unknown) => {
      const position = findItem(self, value, start, stop);
      if (position < 0) throw valueError(`${kind}.index(x): x not in ${kind}`);
      return position;
    },
  };
}

export function countItem(items: Iterable<unknown>, value: unknown): number {
  let count = 0;
  for (const item of items) if (isSame(item, value)) count++;
  return count;
}

/** The first position of `value` between two optional bounds, or -1. */
export function findItem(items: Items, value: unknown, start?: unknown, stop?: unknown): number {
  const from = searchBound(start, items) ?? 0;
  const to = searchBound(stop, items) ?? Number.POSITIVE_INFINITY;
  for (let index = from; index < to && index < items.length; index++) if (isSame(items[index], value)) return index;
  return -1;
}

function searchBound(bound: unknown, items: Items): number | undefined {
  if (bound === undefined) return undefined;
  const index = asIndex(bound);
  if (index === undefined) throw typeError('slice indices must be integers or have an __index__ method');
  return index < 0 ? Math.max(0, Number(index) + items.length) : Number(index);
}

export function expectIndex(key: unknown, kind: string): Int {
  const index = asIndex(key);
  if (index === undefined) throw typeError(`${kind} indices must be integers or slices, not ${typeName(key)}`);
  return index;
}

export function reprItems(items: Iterable<unknown>): string {
  return joinTexts(items, ', ', (item) => repr(item));
}

/** A sequence's `+` and `*` yield to the reflected method of another class on the right. */
export function askReflected(sequence: unknown, dunder: string, other: unknown): unknown {
  return other instanceof Instance && other.type !== typeOf(sequence)
    ? attempt(other, dunder, sequence)
    : NotImplemented;
}

function concatenated(items: Items, more: Items | undefined, kind: string, other: unknown): unknown[] {
  if (!more) throw typeError(`can only concatenate ${kind} (not "${typeName(other)}") to ${kind}`);
  checkItems(items.length + more.length);
  return items.concat(more);
}

/** The count in `sequence * times`, in which a negative one means none. */
export function expectRepetitions(times: unknown): number {
  const count = asIndex(times);
  if (count === undefined) throw typeError(`can't multiply sequence by non-int of type '${typeName(times)}'`);
  return Math.max(0, expectSize(count));
}

export function repeated(items: Items, times: unknown): unknown[] {
  const length = items.length * expectRepetitions(times);
  checkItems(length);
  const result: unknown[] = [];
  while (result.length < length) for (const item of items) result.push(item);
  return result;
}

/** `+` and `*` for a sequence that `wrap` makes from its items. */
export function sequenceOperators(
  kind: string,
  asItems: (value: unknown) => Items | undefined,
  wrap: (items: unknown[]) => unknown,
) {
  return {
    '__add__(value, /)': ({ owner, storage }: Owned<Items>, other: unknown) => {
      const answer = askReflected(owner, '__radd__', other);
      return answer === NotImplemented ? wrap(concatenated(storage, asItems(unwrap(other)), kind, other)) : answer;
    },
    '__mul__(value, /)': ({ owner, storage }: Owned<Items>, times: unknown) => {
      const answer = askReflected(owner, '__rmul__', times);
      return answer === NotImplemented ? wrap(repeated(storage, times)) : answer;
    },
    '__rmul__(value, /)': ({ storage }: Owned<Items>, times: unknown) => wrap(repeated(storage, times)),
  };
}
