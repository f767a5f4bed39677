import { valueError } from '../model/exceptions.js';
import type { Int } from '../model/numbers.js';
import { bitLength, isNegative } from './binary.js';
import { type Scientific, toScientific } from './decimal.js';

/** CPython refuses longer conversions between ints and text, except in bases that are powers of two. */
export const MOST_INT_DIGITS = 4300;

/** `detail` goes after the first clause. */
export function tooManyDigits(detail = ''): Error {
  const limit = `Exceeds the limit (${MOST_INT_DIGITS} digits) for integer string conversion`;
  return valueError(`${limit}${detail}; use sys.set_int_max_str_digits() to increase the limit`);
}

export function intRepr(value: Int): string {
  if (typeof value === 'number') return `${value}`;
  // A digit is under four bits, so this refuses a vast number without converting it.
  if (bitLength(value) > MOST_INT_DIGITS * 4) throw tooManyDigits();
  const text = `${value}`;
  if (text.length - Number(value < 0n) > MOST_INT_DIGITS) throw tooManyDigits();
  return text;
}

export function floatRepr(value: number): string {
  const magnitude = Math.abs(value);
  // Both languages give the shortest digits that read back, and in this range both give them with no exponent.
  if (magnitude >= 1e-4 && magnitude < 1e16) return Number.isInteger(value) ? `${value}.0` : `${value}`;
  if (Number.isNaN(value)) return 'nan';
  const sign = isNegative(value) ? '-' : '';
  if (magnitude === Number.POSITIVE_INFINITY) return `${sign}inf`;
  return sign + (magnitude === 0 ? '0.0' : withExponent(toScientific(magnitude)));
}

/** As `1.5e+07`: Python gives an exponent at least two digits. */
export function withExponent({ digits, exponent }: Scientific): string {
  const significand = digits.length > 1 ? `${digits.charAt(0)}.${digits.slice(1)}` : digits;
  return `${significand}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
}
