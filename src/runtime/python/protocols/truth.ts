import { hasFields } from '../host/fields.js';
import { typeError, valueError } from '../model/exceptions.js';
import { isPlainObject, typeName } from '../model/types.js';
import { callSpecial } from './call.js';
import { expectSize } from './expect.js';

export function isTrue(value: unknown): boolean {
  return typeof value === 'boolean' ? value : isTrueValue(value);
}

function isTrueValue(value: unknown): boolean {
  if (typeof value === 'string') return value !== '';
  if (typeof value === 'number') return value !== 0;
  if (value == null) return false;
  if (Array.isArray(value)) return value.length > 0;
  if (isPlainObject(value)) return hasFields(value);
  const truth = callSpecial(value, '__bool__');
  if (typeof truth === 'boolean') return truth;
  if (truth !== undefined) throw typeError(`__bool__ should return bool, returned ${typeName(truth)}`);
  return findLength(value) !== 0;
}

/** `len(value)`, or undefined if it has none. */
export function findLength(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  const result = callSpecial(value, '__len__');
  if (result === undefined) return undefined;
  const size = expectSize(result);
  if (size < 0) throw valueError('__len__() should return >= 0');
  return size;
}

export function length(value: unknown): number {
  const size = findLength(value);
  if (size === undefined) throw typeError(`object of type '${typeName(value)}' has no len()`);
  return size;
}
