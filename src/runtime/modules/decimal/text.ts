import { checkCharacters, checkDigits } from '../../python/allowance.js';
import type { Int } from '../../python/model/numbers.js';
import { infinity, Value } from './value.js';

const FINITE = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;
const SPECIAL = /^([-+]?)(?:inf(?:inity)?|(s?)nan(\d*))$/i;

/** Undefined if the text, which is in ASCII, does not spell a number. */
export function parse(text: string): Value | undefined {
  const [isNumber, sign, before = '', after = '', exponent = '0'] = FINITE.exec(text) ?? [];
  if (isNumber) return new Value(sign === '-', toCoefficient(before + after), toExponent(exponent) - after.length);
  const [isSpecial, specialSign, signalling, payload] = SPECIAL.exec(text) ?? [];
  if (!isSpecial) return undefined;
  if (payload === undefined) return infinity(specialSign === '-');
  return new Value(specialSign === '-', toCoefficient(payload), 0, signalling ? 'sNaN' : 'NaN');
}

export function toCoefficient(digits: string): bigint {
  checkDigits(digits.length);
  return BigInt(digits);
}

/** Beyond this an exponent is out of range in every context, and sums of them are still exact. */
const VAST = 1e15;

export function toExponent(given: string | Int): number {
  return Math.min(Math.max(Number(given), -VAST), VAST) + 0;
}

/** What `str` gives. `mark` comes before an exponent. */
export function toText(value: Value, mark = 'E'): string {
  return spell(value, needsExponent(value) ? 1 : value.adjusted + 1, mark);
}

export function toFixedText(value: Value): string {
  return spell(value, value.isZero ? Math.min(value.adjusted + 1, 1) : value.adjusted + 1, '');
}

/** With an exponent that is a multiple of three. */
export function toEngineeringText(value: Value, mark: string): string {
  if (!needsExponent(value)) return toText(value);
  const past = ((value.adjusted % 3) + 3) % 3;
  return spell(value, value.isZero && past > 0 ? past - 2 : past + 1, mark);
}

export function needsExponent(value: Value): boolean {
  return value.exponent > 0 || value.adjusted < -6;
}

function spell(value: Value, point: number, mark: string): string {
  const sign = value.isNegative ? '-' : '';
  if (!value.isFinite) return sign + nameOf(value);
  const [before, after] = splitDigits(value.digits, point);
  const exponent = value.adjusted + 1 - point;
  return sign + before + (after && `.${after}`) + (mark && exponent !== 0 ? exponentText(mark, exponent) : '');
}

/** Of an infinity or a NaN, with no sign. */
export function nameOf({ kind, coefficient, digits }: Value): string {
  return coefficient === 0n ? kind : kind + digits;
}

/** The digits on each side of a point that comes after this many of them, with any zeros that it takes. */
export function splitDigits(digits: string, point: number): [before: string, after: string] {
  checkCharacters(Math.abs(point));
  if (point <= 0) return ['0', '0'.repeat(-point) + digits];
  return [digits.slice(0, point).padEnd(point, '0'), digits.slice(point)];
}

export function exponentText(mark: string, exponent: number): string {
  return `${mark}${exponent < 0 ? '' : '+'}${exponent}`;
}
