import { OverflowError, pythonError, valueError } from '../model/exceptions.js';
import { decompose, isNegative, nearestDouble } from './binary.js';
import { parseNotFinite } from './parse.js';
import { floatRepr } from './repr.js';

/** The hexadecimal digits of a double's fraction. */
const FRACTION_DIGITS = 13;
const HEX_FLOAT = /^[\t-\r ]*([-+]?)(?:0x)?(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?[\t-\r ]*$/i;

export function floatToHex(value: number): string {
  if (!Number.isFinite(value)) return floatRepr(value);
  const sign = isNegative(value) ? '-' : '';
  if (value === 0) return `${sign}0x0.0p+0`;
  const [significand, unit] = decompose(Math.abs(value));
  const digits = significand.toString(16).padStart(FRACTION_DIGITS + 1, '0');
  const exponent = unit + FRACTION_DIGITS * 4;
  return `${sign}0x${digits.charAt(0)}.${digits.slice(1)}p${exponent < 0 ? '' : '+'}${exponent}`;
}

export function floatFromHex(text: string): number {
  const notFinite = parseNotFinite(text);
  if (notFinite !== undefined) return notFinite;
  const [, sign, whole, fraction = '', exponent = '0'] = HEX_FLOAT.exec(text) ?? [];
  if (whole === undefined) throw valueError('invalid hexadecimal floating-point string');
  const magnitude = nearestDouble(BigInt(`0x${whole}${fraction}`), 1n, Number(exponent) - fraction.length * 4);
  if (!Number.isFinite(magnitude)) {
    throw pythonError(OverflowError, 'hexadecimal value too large to represent as a float');
  }
  return sign === '-' ? -magnitude : magnitude;
}
