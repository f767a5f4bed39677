import { OverflowError, pythonError, valueError } from '../../python/model/exceptions.js';
import { expectReal } from '../../python/protocols/expect.js';

/** An argument as a float. */
export function real(value: unknown): number {
  // Adding zero, because the host's -0 is the int 0.
  return typeof value === 'number' ? value + 0 : expectReal(value);
}

export const domainError = () => valueError('math domain error');
export const rangeError = () => pythonError(OverflowError, 'math range error');
