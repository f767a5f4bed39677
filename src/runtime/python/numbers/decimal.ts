// The decimal digits of a finite double that is not negative, rounded half to even on its exact value.
// JavaScript's `toFixed` and `toExponential` are exact too, but round ties up, and stop at 100 digits.

import { decompose, LEAST_EXPONENT, nearestInteger } from './binary.js';

const MOST_NATIVE_DIGITS = 100;
/** From here on, `toFixed` gives an exponent. */
const NATIVE_FIXED_LIMIT = 1e21;
/** Every double's expansion has ended by this place. */
export const LAST_PLACE = -LEAST_EXPONENT;

/** `digits` has its point after the first digit, and is scaled by `10 ** exponent`. */
export interface Scientific {
  readonly digits: string;
  readonly exponent: number;
}

/** With `places` digits after the point, and no point if there are none. */
export function toFixed(value: number, places: number): string {
  if (value < NATIVE_FIXED_LIMIT && places <= MOST_NATIVE_DIGITS) {
    return evenAtTie(value.toFixed(places), value, places);
  }
  const digits = digitsUpTo(value, places).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** With `count` significant digits, or else the fewest that identify the double. */
export function toScientific(value: number, count?: number): Scientific {
  const text = value.toExponential(count === undefined ? undefined : Math.min(count, MOST_NATIVE_DIGITS) - 1);
  const mark = text.indexOf('e');
  const digits = text.charAt(0) + text.slice(2, mark);
  const exponent = Number(text.slice(mark + 1));
  if (count === undefined) return { digits, exponent };
  const places = count - 1 - exponent;
  if (count <= MOST_NATIVE_DIGITS) return { digits: evenAtTie(digits, value, places), exponent };
  return { digits: digitsUpTo(value, places).padEnd(count, '0'), exponent };
}

/** The digits of the integer nearest to `value * 10 ** places`. */
export function digitsUpTo(value: number, places: number): string {
  if (places > LAST_PLACE) return digitsUpTo(value, LAST_PLACE) + '0'.repeat(places - LAST_PLACE);
  const [significand, exponent] = decompose(value);
  const scale = 10n ** BigInt(Math.abs(places));
  return `${places < 0 ? nearestInteger(significand, scale, exponent) : nearestInteger(significand * scale, 1n, exponent)}`;
}

/** Takes back a rounding up that left an odd last digit, if the value was exactly half way. */
function evenAtTie(roundedUp: string, value: number, places: number): string {
  if (!isTie(value, places)) return roundedUp;
  const last = Number(roundedUp.at(-1));
  return roundedUp.slice(0, -1) + (last - (last % 2));
}

/** Half way means an odd multiple of `10 ** -places / 2`, which is `5 ** -places * 2 ** -(places + 1)`. */
function isTie(value: number, places: number): boolean {
  const halves = value * (places >= 0 && places < 30 ? 2 << places : 2 ** (places + 1));
  if (!Number.isInteger(halves) || halves % 2 === 0) return false;
  return places >= 0 || BigInt(halves) % 5n ** BigInt(-places) === 0n;
}
