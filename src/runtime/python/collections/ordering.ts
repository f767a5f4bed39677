import { Tuple } from '../model/tuple.js';
import { equals, ge, gt, le, lt } from '../protocols/compare.js';
import { isTrue } from '../protocols/truth.js';
import { compareStrings } from '../text/code-points.js';

type Items = readonly unknown[];

/** `equals`, with no dispatch for the values that fill most containers. */
export function isSame(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left === 'string' && typeof right !== 'object') return false;
  if (typeof left === 'number' && typeof right === 'number') return Number.isNaN(left) && Number.isNaN(right);
  return left instanceof Tuple && right instanceof Tuple ? areSame(left.items, right.items) : equals(left, right);
}

export function areSame(left: Items, right: Items): boolean {
  return left.length === right.length && firstDifference(left, right) < 0;
}

/** The first position at which both have an item and the two differ, or -1. */
function firstDifference(left: Items, right: Items): number {
  for (let index = 0; index < left.length && index < right.length; index++) {
    if (!isSame(left[index], right[index])) return index;
  }
  return -1;
}

/** Orders sequences as a dictionary orders words: by the first items that differ, or else by length. */
function lexicographic<Result>(compare: (left: unknown, right: unknown) => Result) {
  return (left: Items, right: Items): Result => {
    const index = firstDifference(left, right);
    return index < 0 ? compare(left.length, right.length) : compare(left[index], right[index]);
  };
}

export const sequenceOrder = {
  lt: lexicographic(lt),
  le: lexicographic(le),
  gt: lexicographic(gt),
  ge: lexicographic(ge),
};

const areItemsLess = lexicographic(isLess);

/** The truth of `left < right`. */
export function isLess(left: unknown, right: unknown): boolean {
  if (typeof left === 'number' && typeof right === 'number') return left < right;
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right) < 0;
  if (left instanceof Tuple && right instanceof Tuple) return areItemsLess(left.items, right.items);
  return isTrue(lt(left, right));
}

/** The truth of `left > right`. */
export function isGreater(left: unknown, right: unknown): boolean {
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right) > 0;
  return isTrue(gt(left, right));
}
