import { codePointAt } from '../../python/text/code-points.js';
import { strKind } from '../../python/text/kinds.js';

/** How many units of white space `text` starts with. */
export function leadingSpace(text: string): number {
  let count = 0;
  while (count < text.length && strKind.isSpace(codePointAt(text, count))) count++;
  return count;
}

export const isBlank = (text: string): boolean => leadingSpace(text) === text.length;

export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && strKind.isSpace(codePointAt(text, end - 1))) end--;
  return text.slice(0, end);
}
