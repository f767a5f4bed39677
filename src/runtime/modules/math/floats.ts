// Rounding floats, comparing them and taking them apart.

import { functions } from '../../python/model/define.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { asInt, makeFloat } from '../../python/model/numbers.js';
import { tuple } from '../../python/model/tuple.js';
import { typeName } from '../../python/model/types.js';
import {
  bitLength,
  decompose,
  isNegative,
  magnitudeOf,
  nearestDouble,
  timesPowerOfTwo,
  unitExponent,
} from '../../python/numbers/binary.js';
import { wholeToInt } from '../../python/numbers/conversions.js';
import { callSpecial } from '../../python/protocols/call.js';
import { expectInt } from '../../python/protocols/expect.js';
import { domainError, rangeError, real } from './real.js';

const withSignOf = (sign: number, value: number) => (isNegative(sign) ? -Math.abs(value) : Math.abs(value));

const rounding = (dunder: string, round: (x: number) => number) => (x: unknown) =>
  typeof x === 'number' ? wholeToInt(round(x)) : (callSpecial(x, dunder) ?? wholeToInt(round(real(x))));

function trunc(x: unknown): unknown {
  const whole = callSpecial(x, '__trunc__');
  if (whole === undefined) throw typeError(`type ${typeName(x)} doesn't define __trunc__ method`);
  return whole;
}

function fmod(x: number, y: number): number {
  if (Number.isNaN(x % y) && !Number.isNaN(x) && !Number.isNaN(y)) throw domainError();
  return x % y;
}

/** What is left by the nearest multiple of `y`, the even one at a tie. */
function remainder(x: number, y: number): number {
  const size = Math.abs(y);
  const below = Math.abs(fmod(x, y));
  const above = size - below;
  const roundsUp = above < below || (above === below && Math.abs(x) % (2 * size) > size);
  return (isNegative(x) ? -1 : 1) * (roundsUp ? -above : below);
}

function frexp(x: number): unknown {
  if (x === 0 || !Number.isFinite(x)) return tuple(makeFloat(x), 0);
  const [significand, unit] = decompose(x);
  const exponent = bitLength(significand) + unit;
  return tuple(timesPowerOfTwo(x, -exponent), exponent);
}

function ldexp(x: number, given: unknown): number {
  const exponent = asInt(given);
  if (exponent === undefined) throw typeError('Expected an int as second argument to ldexp.');
  if (!Number.isFinite(x)) return x;
  const [significand, unit] = decompose(x);
  const size = nearestDouble(magnitudeOf(significand), 1n, unit + Number(exponent));
  if (!Number.isFinite(size)) throw rangeError();
  return withSignOf(x, size);
}

const bits = new DataView(new ArrayBuffer(8));

/** A double's position among all doubles, counted from zero. */
function rankOf(x: number): bigint {
  bits.setFloat64(0, Math.abs(x));
  return x < 0 ? -bits.getBigInt64(0) : bits.getBigInt64(0);
}

function nextAfter(x: number, y: number, steps: bigint): number {
  if (steps < 0n) throw valueError('steps must be a non-negative integer');
  if (steps === 0n) return x;
  if (Number.isNaN(x) || Number.isNaN(y)) return Number.NaN;
  if (magnitudeOf(rankOf(y) - rankOf(x)) < steps) return y;
  const rank = rankOf(x) + (y > x ? steps : -steps);
  bits.setBigInt64(0, magnitudeOf(rank));
  return withSignOf(Number(rank) || x, bits.getFloat64(0));
}

function isClose(first: unknown, second: unknown, relTol: unknown = 1e-9, absTol: unknown = 0): boolean {
  const [a, b, relative, absolute] = [real(first), real(second), real(relTol), real(absTol)];
  if (relative < 0 || absolute < 0) throw valueError('tolerances must be non-negative');
  if (!Number.isFinite(a) || !Number.isFinite(b)) return a === b;
  return Math.abs(a - b) <= Math.max(relative * Math.max(Math.abs(a), Math.abs(b)), absolute);
}

export const floatFunctions = functions({
  'floor(x, /)': rounding('__floor__', Math.floor),
  'ceil(x, /)': rounding('__ceil__', Math.ceil),
  'trunc(x, /)': trunc,
  'fabs(x, /)': (x) => makeFloat(Math.abs(real(x))),
  'copysign(x, y, /)': (x, y) => makeFloat(withSignOf(real(y), real(x))),
  'fmod(x, y, /)': (x, y) => makeFloat(fmod(real(x), real(y))),
  'remainder(x, y, /)': (x, y) => makeFloat(remainder(real(x), real(y))),
  'modf(x, /)': (given) => {
    const x = real(given);
    const whole = Math.trunc(x);
    return tuple(makeFloat(withSignOf(x, x === whole ? 0 : x - whole)), makeFloat(whole));
  },
  'frexp(x, /)': (x) => frexp(real(x)),
  'ldexp(x, i, /)': (x, exponent) => makeFloat(ldexp(real(x), exponent)),
  'nextafter(x, y, /, *, steps?)': (x, y, steps) =>
    makeFloat(nextAfter(real(x), real(y), BigInt(expectInt(steps ?? 1)))),
  'ulp(x, /)': (given) => {
    const x = Math.abs(real(given));
    return makeFloat(Number.isFinite(x) ? timesPowerOfTwo(1, unitExponent(x)) : x);
  },
  'isclose(a, b, *, rel_tol?, abs_tol?)': isClose,
  'isfinite(x, /)': (x) => Number.isFinite(real(x)),
  'isinf(x, /)': (x) => Math.abs(real(x)) === Number.POSITIVE_INFINITY,
  'isnan(x, /)': (x) => Number.isNaN(real(x)),
});
