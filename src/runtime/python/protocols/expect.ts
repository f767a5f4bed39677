import { OverflowError, pythonError, typeError } from '../model/exceptions.js';
import { asFloat, asInt, type Int } from '../model/numbers.js';
import { unwrap } from '../model/object.js';
import { typeName } from '../model/types.js';
import { callSpecial } from './call.js';

export function asStr(value: unknown): string | undefined {
  const native = unwrap(value);
  return typeof native === 'string' ? native : undefined;
}

/** `what` names the argument, as in "replace() argument 1". */
export function expectStr(value: unknown, what: string): string {
  const text = asStr(value);
  if (text === undefined) throw typeError(`${what} must be str, not ${typeName(value)}`);
  return text;
}

/** An int, or what `__index__` gives. Undefined for anything else. */
export function asIndex(value: unknown): Int | undefined {
  return asInt(value) ?? asInt(callSpecial(value, '__index__'));
}

export function expectInt(value: unknown): Int {
  const int = asIndex(value);
  if (int === undefined) throw typeError(`'${typeName(value)}' object cannot be interpreted as an integer`);
  return int;
}

/** An int that serves as a count or a position. */
export function expectSize(value: unknown): number {
  const int = expectInt(value);
  if (typeof int === 'bigint' && BigInt.asIntN(64, int) !== int) {
    throw pythonError(OverflowError, `cannot fit '${typeName(value)}' into an index-sized integer`);
  }
  return Number(int);
}

/** A float, or what converts to one without parsing. */
export function expectReal(value: unknown): number {
  const real = typeof value === 'number' ? value : (asFloat(value) ?? asFloat(callSpecial(value, '__float__')));
  if (real !== undefined) return real;
  const int = asIndex(value);
  if (int === undefined) throw typeError(`must be real number, not ${typeName(value)}`);
  return Number(int);
}
