import { MemoryError, pythonError } from '../model/exceptions.js';
import type { Int } from '../model/numbers.js';

/** A little beyond this, V8 cannot grow an array, and ends the process instead of throwing. */
const LONGEST = 100_000_000;

export function checkLength(length: Int): void {
  if (length > LONGEST) throw pythonError(MemoryError);
}
