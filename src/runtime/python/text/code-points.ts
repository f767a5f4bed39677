import { countBelow } from '../../../sorted.js';
import { type Measured, shelved } from './shelf.js';

/** Python counts a string in code points, and JavaScript in UTF-16 units. They differ only at surrogate pairs. */

const HIGH_SURROGATE = /[\ud800-\udbff]/;
const STARTS_WITH_LOW_SURROGATE = /^[\udc00-\udfff]/;
const NO_PAIRS: number[] = [];

/** Below this many units, looking again is cheaper than remembering. */
const LONG = 128;
const REMEMBERED = 4;
/** A prime, so that equal copies which are used in turn each get theirs. */
const USES_PER_INTERNING = 61;
/** The last few long strings, latest first, so that a loop which indexes them is not quadratic. */
const recent: Measured[] = [];

const measure = (text: string): Measured => ({ text, pairs: findPairs(text), uses: 0 });

/** The index, in code points, of each surrogate pair. */
function pairsIn(text: string): readonly number[] {
  if (text.length < LONG) return findPairs(text);
  const known = recent.find((entry) => entry.text === text);
  const entry = known ?? shelved(text, measure);
  // An equal copy costs a whole comparison, while the very same string costs none.
  entry.text = text;
  if (++entry.uses % USES_PER_INTERNING === 0) intern(text);
  if (entry !== recent[0]) {
    recent.splice(known ? recent.indexOf(known) : REMEMBERED - 1, 1);
    recent.unshift(entry);
  }
  return entry.pairs;
}

/** Carries what is known of `left` over to `whole`, so that a loop which measures a growing string is not quadratic. */
export function noteAppended(left: string, right: string, whole: string): void {
  if (left.length < LONG) return;
  const entry = recent.find(({ text }) => text === left);
  if (!entry || STARTS_WITH_LOW_SURROGATE.test(right)) return;
  const before = left.length - entry.pairs.length;
  for (const index of findPairs(right)) {
    if (entry.pairs === NO_PAIRS) entry.pairs = [];
    entry.pairs.push(before + index);
  }
  entry.text = whole;
  entry.uses = 0;
}

/** V8 compares property keys by identity, which keeps a loop over two long and similar strings linear. */
function intern(text: string): void {
  Object.create(null)[text] = true;
}

function findPairs(text: string): number[] {
  if (!HIGH_SURROGATE.test(text)) return NO_PAIRS;
  const pairs: number[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    if (codePointAt(text, offset) > 0xffff) pairs.push(offset - pairs.length);
  }
  return pairs;
}

/** The offset, in units, of the code point at `index`. */
function offsetOf(index: number, pairs: readonly number[]): number {
  return index + countBelow(pairs, index);
}

export function codePointLength(text: string): number {
  return text.length - pairsIn(text).length;
}

/** The index of the code point that starts at `offset`, which is in units. */
export function codePointIndex(text: string, offset: number): number {
  const pairs = pairsIn(text);
  let low = 0;
  let high = pairs.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((pairs[middle] ?? offset) + middle < offset) low = middle + 1;
    else high = middle;
  }
  return offset - low;
}

/** The code points from `start` up to `end`, neither of which is negative. */
export function sliceCodePoints(text: string, start: number, end: number): string {
  const pairs = pairsIn(text);
  return text.slice(offsetOf(start, pairs), offsetOf(end, pairs));
}

/** Orders by code point: negative, zero or positive. */
export function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let offset = 0;
  while (offset < shared && a.charCodeAt(offset) === b.charCodeAt(offset)) offset++;
  if (offset === shared) return a.length - b.length;
  if (splitsPair(a, offset) || splitsPair(b, offset)) offset--;
  return codePointAt(a, offset) - codePointAt(b, offset);
}

/** Like `indexOf`, except that a lone surrogate does not match half of a pair. */
export function findFirst(text: string, part: string, from = 0): number {
  let found = text.indexOf(part, from);
  while (found >= 0 && cutsPair(text, found, part)) found = text.indexOf(part, found + 1);
  return found;
}

/** The offset of the last `part` that ends at or before `end`, or -1. */
export function findLast(text: string, part: string, end = text.length): number {
  for (let from = end - part.length; from >= 0; from--) {
    from = text.lastIndexOf(part, from);
    if (from < 0 || !cutsPair(text, from, part)) return from;
  }
  return -1;
}

function cutsPair(text: string, offset: number, part: string): boolean {
  return splitsPair(text, offset) || splitsPair(text, offset + part.length);
}

/** Whether an offset, in units, falls between the halves of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && codePointAt(text, offset - 1) > 0xffff;
}

export function codePointAt(text: string, offset: number): number {
  return text.codePointAt(offset) ?? 0;
}

export function firstCharacter(text: string): string {
  return text.slice(0, splitsPair(text, 1) ? 2 : 1);
}
