// V8's elementary functions are often a unit off in the last place, which shows: it makes `exp(1)` differ from `e`.
// The C library under CPython all but always gives the nearest double, and so do these.

import { timesPowerOfTwo } from '../../python/numbers/binary.js';
import { LN2, nearestPowerOfTwo, wideLog2 } from '../../python/numbers/nearest-power.js';
import { ONE, over, plus, times, type Wide, wide } from '../../python/numbers/wide.js';

/** Three doubles that add up to π/2. */
const QUARTER_TURN = [Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33];
/** Outside these bounds pairs of doubles lose bits, and V8's answer stands. */
const [TINY, HUGE] = [2 ** -400, 2 ** 400];
const WIDEST_ANGLE = 2 ** 30;
const TERMS = 11;

export const negated = ({ high, low }: Wide): Wide => ({ high: -high, low: -low });
const isOrdinary = (x: number, most = HUGE) => Math.abs(x) > TINY && Math.abs(x) < most;
const hasLogarithm = (x: number) => x > 0 && Number.isFinite(x);

export const exp = (x: number) => (isOrdinary(x, 750) ? nearestPowerOfTwo(over(wide(x), LN2)) : Math.exp(x));
export const exp2 = (x: number) => (isOrdinary(x, 1080) ? nearestPowerOfTwo(wide(x)) : 2 ** x);
export const log = (x: number) => (hasLogarithm(x) ? times(wideLog2(x), LN2).high : Math.log(x));
export const log2 = (x: number) => (hasLogarithm(x) ? wideLog2(x).high : Math.log2(x));

/** sin(x + quarters × π/2), by the Taylor series of the sine or the cosine about the nearest quarter turn. */
export function wideSine(x: number, quarters: number): Wide {
  const turns = Math.round(x / (Math.PI / 2));
  const rest = QUARTER_TURN.reduce((angle, part) => plus(angle, times(wide(-turns), wide(part))), wide(x));
  const quadrant = (turns + quarters) & 3;
  const isCosine = quadrant & 1;
  const square = times(rest, rest);
  let sum = ONE;
  for (let term = TERMS; term > 0; term--) {
    const power = 2 * term - isCosine;
    sum = plus(ONE, over(times(sum, square), wide(-power * (power + 1))));
  }
  const value = isCosine ? sum : times(sum, rest);
  return quadrant < 2 ? value : negated(value);
}

export const sin = (x: number) => (isOrdinary(x, WIDEST_ANGLE) ? wideSine(x, 0).high : Math.sin(x));
export const cos = (x: number) => (isOrdinary(x, WIDEST_ANGLE) ? wideSine(x, 1).high : Math.cos(x));
export const tan = (x: number) =>
  isOrdinary(x, WIDEST_ANGLE) ? over(wideSine(x, 0), wideSine(x, 1)).high : Math.tan(x);

/** Corrects a close guess at the angle of a point, by the angle that is left when the point is turned back by it. */
function refineAngle(guess: number, y: Wide, x: Wide): number {
  if (![guess, y.high, x.high].every((value) => isOrdinary(value))) return guess;
  const [sine, cosine] = [wideSine(guess, 0), wideSine(guess, 1)];
  return guess + plus(times(y, cosine), negated(times(x, sine))).high / (x.high * cosine.high + y.high * sine.high);
}

function wideRoot(square: Wide): Wide {
  const guess = wide(Math.sqrt(square.high));
  return plus(guess, wide(plus(square, negated(times(guess, guess))).high / (2 * guess.high)));
}

const otherLeg = (x: number) => wideRoot(plus(ONE, times(wide(x), wide(-x))));

export const atan2 = (y: number, x: number) => refineAngle(Math.atan2(y, x), wide(y), wide(x));
export const atan = (x: number) => atan2(x, 1);
export const asin = (x: number) => refineAngle(Math.asin(x), wide(x), otherLeg(x));
export const acos = (x: number) => refineAngle(Math.acos(x), otherLeg(x), wide(x));

export function hypot(sides: readonly number[]): number {
  if (sides.some((side) => Math.abs(side) === Number.POSITIVE_INFINITY)) return Number.POSITIVE_INFINITY;
  const longest = sides.reduce((most, side) => Math.max(most, Math.abs(side)), 0);
  if (!(longest > 0)) return longest;
  const scale = Math.round(Math.log2(longest));
  const scaled = sides.map((side) => wide(timesPowerOfTwo(side, -scale)));
  const sum = scaled.reduce((total, side) => plus(total, times(side, side)), wide(0));
  return timesPowerOfTwo(wideRoot(sum).high, scale);
}
