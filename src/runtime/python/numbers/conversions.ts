import { OverflowError, pythonError, valueError } from '../model/exceptions.js';
import { asFloat, asInt, type Int } from '../model/numbers.js';

export function intToFloat(value: Int): number {
  if (typeof value === 'number') return value;
  const float = Number(value);
  if (!Number.isFinite(float)) throw pythonError(OverflowError, 'int too large to convert to float');
  return float;
}

/** The int equal to a float that has been rounded already. */
export function wholeToInt(value: number): Int {
  if (Number.isSafeInteger(value)) return value + 0;
  if (Number.isNaN(value)) throw valueError('cannot convert float NaN to integer');
  if (!Number.isFinite(value)) throw pythonError(OverflowError, 'cannot convert float infinity to integer');
  return BigInt(value);
}

/** A float or an int as the operand of a float operator. Undefined for any other type. */
export function asFloatOperand(value: unknown): number | undefined {
  const int = asInt(value);
  return int === undefined ? asFloat(value) : intToFloat(int);
}
