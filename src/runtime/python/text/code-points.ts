/** Python counts a string in code points, and JavaScript in UTF-16 units. They differ only at surrogate pairs. */

const PAIR = /[\ud800-\udbff][\udc00-\udfff]/;
const PAIRS = new RegExp(PAIR, 'g');
const NO_PAIRS: readonly number[] = [];

/** Below this many units, looking again is cheaper than remembering. */
const LONG = 48;
const REMEMBERED = 4;
/** The last few long strings, newest first, so that a loop which indexes them is not quadratic. */
const recent: { text: string; readonly pairs: readonly number[] }[] = [];

/** The index, in code points, of each surrogate pair. */
function pairsIn(text: string): readonly number[] {
  if (text.length < LONG) return findPairs(text);
  for (const entry of recent) {
    if (entry.text !== text) continue;
    // An equal copy costs a whole comparison, while the very same string costs none.
    entry.text = text;
    return entry.pairs;
  }
  const pairs = findPairs(text);
  if (recent.unshift({ text, pairs }) > REMEMBERED) recent.pop();
  return pairs;
}

function findPairs(text: string): readonly number[] {
  return PAIR.test(text) ? Array.from(text.matchAll(PAIRS), ({ index }, before) => index - before) : NO_PAIRS;
}

export function codePointLength(text: string): number {
  return text.length - pairsIn(text).length;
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

/** Whether an offset, in units, falls between the halves of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && codePointAt(text, offset - 1) > 0xffff;
}

export function codePointAt(text: string, offset: number): number {
  return text.codePointAt(offset) ?? 0;
}
