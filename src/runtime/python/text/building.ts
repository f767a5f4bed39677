/** The ways to put text together, within `limits.size`. */
import { checkCharacters } from '../allowance.js';
import { noteAppended } from './code-points.js';

/** Adding to a string makes a tree, with some 32 bytes for each piece. From this length on, that matters. */
const LONG = 2 ** 16;

/** Leaves V8 holding the text in one piece, as a regular expression needs it so. */
export function flattened(text: string): string {
  /^/.test(text);
  return text;
}

export function concatenate(left: string, right: string): string {
  const length = left.length + right.length;
  const longer = Math.max(left.length, right.length);
  checkCharacters(length, length - longer);
  const text = left + right;
  noteAppended(left, right, text);
  // Each time that the leading bits of the length change, which keeps both the tree and the copying in proportion.
  return length > LONG && (length ^ longer) > length >> 3 ? flattened(text) : text;
}

export function repeat(text: string, count: number): string {
  if (count <= 0 || text === '') return '';
  checkCharacters(text.length * count);
  return text.repeat(count);
}

/** It stops at the item that takes it past the limit, before the text of the rest is made. */
export function joinTexts<Item>(
  items: Iterable<Item>,
  separator: string,
  textOf: (item: Item, index: number) => string,
): string {
  const parts: string[] = [];
  let length = -separator.length;
  for (const item of items) {
    const part = textOf(item, parts.length);
    length += separator.length + part.length;
    checkCharacters(length, separator.length + part.length);
    parts.push(part);
  }
  return parts.join(separator);
}

/** For text that has been made already, and is at most a few times as long as what it was made from. */
export function checkedText(text: string): string {
  checkCharacters(text.length, 0);
  return text;
}
