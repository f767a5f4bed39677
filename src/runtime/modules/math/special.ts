// The gamma and error functions, worked out in pairs of doubles and rounded once.

import { functions } from '../../python/model/define.js';
import { valueError } from '../../python/model/exceptions.js';
import { makeFloat } from '../../python/model/numbers.js';
import { LN2, nearestPowerOfTwo, wideLog2 } from '../../python/numbers/nearest-power.js';
import { floatRepr } from '../../python/numbers/repr.js';
import { ONE, over, plus, times, type Wide, wide } from '../../python/numbers/wide.js';
import { log, negated, wideSine } from './nearest.js';
import { rangeError, real } from './real.js';

const PI: Wide = { high: Math.PI, low: 1.2246467991473532e-16 };
const ROOT_PI: Wide = { high: 1.772453850905516, low: -7.666586499825799e-17 };
/** Outside these bounds the leading term is the whole answer. */
const [TINY, HUGE] = [2 ** -70, 2 ** 70];

const minus = (a: Wide, b: Wide) => plus(a, negated(b));
const wideLog = ({ high, low }: Wide) => plus(times(wideLog2(high), LN2), wide(low / high));

function exponential(power: Wide): number {
  return Math.abs(power.high) < 750 ? nearestPowerOfTwo(over(power, LN2)) : Math.exp(power.high);
}

/** The denominators of Stirling's series after its first term, which are enough from `STIRLING_FROM` up. */
const STIRLING = [-360, 1260, -1680, 1188, -360360 / 691];
const STIRLING_FROM = 40;

/** ln |Γ(x)|. */
function logGamma(x: number): Wide {
  if (x < 0) {
    // Euler's reflection: Γ(x) Γ(-x) = -π / (x sin πx).
    const angle = times(PI, wide(Math.abs(x - Math.round(x))));
    const sine = plus(wideSine(angle.high, 0), wide(angle.low * Math.cos(angle.high)));
    return minus(wideLog(over(PI, times(sine, wide(-x)))), logGamma(-x));
  }
  let [z, skipped] = [wide(x), ONE];
  for (; z.high < STIRLING_FROM; z = plus(z, ONE)) skipped = times(skipped, z);
  const leading = minus(times(plus(z, wide(-0.5)), wideLog(z)), z);
  const constant = times(wideLog(times(PI, wide(2))), wide(0.5));
  const tail = STIRLING.reduce((sum, divisor, index) => sum + 1 / (divisor * z.high ** (2 * index + 3)), 0);
  return [constant, over(ONE, times(z, wide(12))), wide(tail), negated(wideLog(skipped))].reduce(plus, leading);
}

const isPole = (x: number) => x <= 0 && Number.isInteger(x);
const poleError = (x: number) => valueError(`expected a noninteger or positive integer, got ${floatRepr(x)}`);

function finite(result: number): number {
  if (Number.isFinite(result)) return result;
  throw rangeError();
}

function gamma(x: number): number {
  if (isPole(x) || x === Number.NEGATIVE_INFINITY) throw poleError(x);
  if (!Number.isFinite(x)) return x;
  if (x > HUGE) throw rangeError();
  if (Math.abs(x) < TINY) return finite(1 / x);
  const sign = x < 0 && Math.floor(x) % 2 !== 0 ? -1 : 1;
  return finite(sign * exponential(logGamma(x)));
}

function lgamma(x: number): number {
  if (isPole(x)) throw poleError(x);
  if (!Number.isFinite(x)) return Math.abs(x);
  if (x === 1 || x === 2) return 0;
  if (Math.abs(x) < TINY) return -log(Math.abs(x));
  return x > HUGE ? finite(x * (log(x) - 1)) : logGamma(x).high;
}

/** Where the series for erf gives way to the fraction for erfc, and enough terms for either on its side. */
const CROSSOVER = 3;
const TERMS = 80;
/** Beyond this, erfc is less than any double. */
const VANISHING = 28;

/** erf x = 2/√π (x - x³/3 + x⁵/(5 · 2!) - …). */
function errorSeries(x: number): Wide {
  const square = times(wide(x), wide(-x));
  let [power, sum] = [ONE, ONE];
  for (let term = 1; term < TERMS; term++) {
    power = over(times(power, square), wide(term));
    sum = plus(sum, over(power, wide(2 * term + 1)));
  }
  return times(over(sum, ROOT_PI), wide(2 * x));
}

/** Laplace's continued fraction: erfc x = exp(-x²) / √π / (x + ½ / (x + 1 / (x + …))). */
function errorTail(x: number): number {
  if (x > VANISHING) return 0;
  let fraction = wide(x);
  for (let term = TERMS; term > 0; term--) fraction = plus(wide(x), over(wide(term / 2), fraction));
  return exponential(minus(times(wide(x), wide(-x)), wideLog(times(fraction, ROOT_PI))));
}

function erf(x: number): number {
  if (x === 0 || Number.isNaN(x)) return x;
  return Math.abs(x) < CROSSOVER ? errorSeries(x).high : Math.sign(x) * (1 - errorTail(Math.abs(x)));
}

function erfc(x: number): number {
  if (Number.isNaN(x)) return x;
  if (Math.abs(x) < CROSSOVER) return minus(ONE, errorSeries(x)).high;
  return x > 0 ? errorTail(x) : 2 - errorTail(-x);
}

export const specialFunctions = functions({
  'gamma(x, /)': (x) => makeFloat(gamma(real(x))),
  'lgamma(x, /)': (x) => makeFloat(lgamma(real(x))),
  'erf(x, /)': (x) => makeFloat(erf(real(x))),
  'erfc(x, /)': (x) => makeFloat(erfc(real(x))),
});
