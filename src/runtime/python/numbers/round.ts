import { OverflowError, pythonError } from '../model/exceptions.js';
import { type Int, makeInt } from '../model/numbers.js';
import { bitLength, isNegative, magnitudeOf, nearestInteger } from './binary.js';
import { digitsUpTo, LAST_PLACE, toFixed } from './decimal.js';

/** No double reaches half of `10 ** 309`. */
const FIRST_PLACE = -308;
const EXACT_SCALES = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];
/** Below this, every whole number and a half is a double. */
const HALVES_LIMIT = 2 ** 52;

export function roundHalfEven(value: number): number {
  const halfUp = Math.round(value);
  return halfUp - value === 0.5 && halfUp % 2 !== 0 ? halfUp - 1 : halfUp;
}

export function roundFloat(value: number, places: number): number {
  const scale = EXACT_SCALES[places];
  if (scale !== undefined && Math.abs(value * scale) < HALVES_LIMIT) {
    // The product's own rounding can land it on a half, but never carry it past one.
    const scaled = value * scale;
    const nearest = Math.round(scaled);
    if (nearest - scaled !== 0.5) return nearest / scale;
  }
  if (!Number.isFinite(value) || places >= LAST_PLACE) return value;
  if (places < FIRST_PLACE) return value * 0;
  const magnitude = Math.abs(value);
  const rounded = Number(places < 0 ? `${digitsUpTo(magnitude, places)}e${-places}` : toFixed(magnitude, places));
  if (!Number.isFinite(rounded)) throw pythonError(OverflowError, 'rounded value too large to represent');
  return isNegative(value) ? -rounded : rounded;
}

export function roundInt(value: Int, places: Int): Int {
  if (places >= 0) return value;
  const magnitude = magnitudeOf(BigInt(value));
  if (-places > bitLength(magnitude)) return 0;
  const unit = 10n ** -BigInt(places);
  const rounded = nearestInteger(magnitude, unit) * unit;
  return makeInt(value < 0 ? -rounded : rounded);
}
