import { asStr } from '../python/protocols/expect.js';
import { toList } from '../python/protocols/iteration.js';

/** The items of an iterable, or the names in a string such as `'RED, GREEN BLUE'`. */
export function namesIn(value: unknown): unknown[] {
  const text = asStr(value);
  return text === undefined ? toList(value) : (text.match(/[^\s,]+/g) ?? []);
}
