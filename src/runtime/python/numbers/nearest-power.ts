// V8's `**` is often a unit off in the last place, which shows: it makes `10 ** -5` 0.000009999999999999999.
// CPython uses the C library, which all but always gives the nearest double. So this works in pairs of doubles,
// to about 100 bits, and rounds once.

import { decompose, LEAST_EXPONENT, nearestDouble, timesPowerOfTwo } from './binary.js';
import { exactSum, ONE, over, plus, times, type Wide, wide } from './wide.js';

export const LN2: Wide = { high: Math.LN2, low: 2.3190468138462996e-17 };
/** Enough for either series to pass 90 bits over its reduced range. */
const TERMS = 19;
/** Results whose binary exponent is within this bound are normal doubles, with room for `low` and for `split`. */
const ROOMY_EXPONENT = 900;
const MOST_SQUARED = 2 ** 16;

/** `base ** exponent`, for a positive base and both finite. */
export function nearestPower(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5) return Math.sqrt(base);
  const size = exponent * Math.log2(base);
  if (size > 1025) return Number.POSITIVE_INFINITY;
  if (size < LEAST_EXPONENT - 2) return 0;
  if (size === 0) return 1;
  const canSquare = Number.isInteger(exponent) && Math.abs(exponent) < MOST_SQUARED && Math.abs(size) < ROOMY_EXPONENT;
  return canSquare ? bySquaring(base, exponent) : byLogarithm(base, exponent);
}

function bySquaring(base: number, exponent: number): number {
  const count = Math.abs(exponent);
  const factor = wide(base);
  let result = factor;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    result = times(result, result);
    if ((count >> bit) & 1) result = times(result, factor);
  }
  return (exponent < 0 ? over(ONE, result) : result).high;
}

function byLogarithm(base: number, exponent: number): number {
  return nearestPowerOfTwo(times(wideLog2(base), wide(exponent)));
}

/** For a positive, finite value. */
export function wideLog2(value: number): Wide {
  const octave = Math.round(Math.log2(value));
  return plus(wide(octave), over(logNearOne(timesPowerOfTwo(value, -octave)), LN2));
}

export function nearestPowerOfTwo(exponent: Wide): number {
  const scale = Math.round(exponent.high);
  const { high, low } = expNearZero(times(plus(exponent, wide(-scale)), LN2));
  if (Math.abs(scale) < ROOMY_EXPONENT) return timesPowerOfTwo(high, scale);
  // A subnormal result has fewer bits than `high`, and scaling that would round a second time.
  const [significand, unit] = decompose(high);
  const lowBits = BigInt(Math.round(timesPowerOfTwo(low, 64 - unit)));
  return nearestDouble((significand << 64n) + lowBits, 1n, scale + unit - 64);
}

/** ln x = 2 (s + s³/3 + s⁵/5 + …), where s = (x - 1) / (x + 1). */
function logNearOne(x: number): Wide {
  const s = over(wide(x - 1), exactSum(x, 1));
  const square = times(s, s);
  let sum = wide(0);
  for (let term = TERMS; term >= 0; term--) sum = plus(times(sum, square), over(wide(2), wide(2 * term + 1)));
  return times(sum, s);
}

/** eˣ = 1 + x (1 + x/2 (1 + x/3 (1 + …))). */
function expNearZero(x: Wide): Wide {
  let sum = ONE;
  for (let term = TERMS; term > 0; term--) sum = plus(ONE, over(times(sum, x), wide(term)));
  return sum;
}
