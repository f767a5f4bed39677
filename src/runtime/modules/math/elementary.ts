// Powers, logarithms and trigonometry, with CPython's errors where JavaScript gives NaN or an infinity.

import { functions } from '../../python/model/define.js';
import { isRaised, OverflowError, valueError } from '../../python/model/exceptions.js';
import { asInt, makeFloat } from '../../python/model/numbers.js';
import { bitLength, nearestDouble } from '../../python/numbers/binary.js';
import { divide, power } from '../../python/numbers/float-arithmetic.js';
import { floatRepr } from '../../python/numbers/repr.js';
import { toList } from '../../python/protocols/iteration.js';
import * as nearest from './nearest.js';
import { domainError, rangeError, real } from './real.js';

type Real = (x: number) => number;

/** With a `domain`, an infinite result is a pole. Without one, it is an overflow. */
function checked(compute: Real, domain?: string): (argument: unknown) => number {
  return (argument) => {
    const x = real(argument);
    const result = compute(x);
    const fails = Number.isNaN(result) ? !Number.isNaN(x) : !Number.isFinite(result) && Number.isFinite(x);
    if (!fails) return result;
    throw domain ? valueError(`expected ${domain}, got ${floatRepr(x)}`) : rangeError();
  };
}

function unary(compute: Real, domain?: string): (argument: unknown) => unknown {
  const apply = checked(compute, domain);
  return (argument) => makeFloat(apply(argument));
}

/** An int may be too large for a float, and still have a logarithm. */
function logarithm(compute: Real, argument: unknown): number {
  const int = asInt(argument);
  if (int !== undefined && int <= 0) throw valueError('expected a positive input');
  if (typeof int !== 'bigint' || Number.isFinite(Number(int))) return checked(compute, 'a positive input')(argument);
  const bits = bitLength(int);
  return compute(nearestDouble(int, 1n, -bits)) + compute(2) * bits;
}

function pow(base: number, exponent: number): number {
  const hasNoValue = base === 0 ? exponent < 0 : base < 0 && !Number.isInteger(exponent);
  if (hasNoValue && Number.isFinite(base) && Number.isFinite(exponent)) throw domainError();
  try {
    return power(base, exponent);
  } catch (error) {
    throw isRaised(error, OverflowError) ? rangeError() : error;
  }
}

function distance(from: unknown, to: unknown): number {
  const [p, q] = [toList(from), toList(to)];
  if (p.length !== q.length) throw valueError('both points must have the same number of dimensions');
  return nearest.hypot(p.map((coordinate, axis) => real(coordinate) - real(q[axis])));
}

const FINITE = 'a finite input';
const UNIT_RANGE = 'a number in range from -1 up to 1';

export const elementaryFunctions = functions({
  'sqrt(x, /)': unary(Math.sqrt, 'a nonnegative input'),
  'cbrt(x, /)': unary(Math.cbrt),
  'exp(x, /)': unary(nearest.exp),
  'exp2(x, /)': unary(nearest.exp2),
  'expm1(x, /)': unary(Math.expm1),
  'pow(x, y, /)': (x, y) => makeFloat(pow(real(x), real(y))),
  'log(x, base?, /)': (x, base) => {
    const natural = logarithm(nearest.log, x);
    return makeFloat(base === undefined ? natural : divide(natural, logarithm(nearest.log, base)));
  },
  'log2(x, /)': (x) => makeFloat(logarithm(nearest.log2, x)),
  // Here glibc's is not the nearest double either, and V8's agrees with it more often.
  'log10(x, /)': (x) => makeFloat(logarithm(Math.log10, x)),
  'log1p(x, /)': unary(Math.log1p, 'argument value > -1'),
  'sin(x, /)': unary(nearest.sin, FINITE),
  'cos(x, /)': unary(nearest.cos, FINITE),
  'tan(x, /)': unary(nearest.tan, FINITE),
  'asin(x, /)': unary(nearest.asin, UNIT_RANGE),
  'acos(x, /)': unary(nearest.acos, UNIT_RANGE),
  'atan(x, /)': unary(nearest.atan),
  'atan2(y, x, /)': (y, x) => makeFloat(nearest.atan2(real(y), real(x))),
  'sinh(x, /)': unary(Math.sinh),
  'cosh(x, /)': unary(Math.cosh),
  'tanh(x, /)': unary(Math.tanh),
  'asinh(x, /)': unary(Math.asinh),
  'acosh(x, /)': unary(Math.acosh, 'argument value not less than 1'),
  'atanh(x, /)': unary(Math.atanh, 'a number between -1 and 1'),
  'degrees(x, /)': (x) => makeFloat(real(x) * (180 / Math.PI)),
  'radians(x, /)': (x) => makeFloat(real(x) * (Math.PI / 180)),
  'hypot(*coordinates)': (coordinates: unknown[]) => makeFloat(nearest.hypot(coordinates.map(real))),
  'dist(p, q, /)': (p, q) => makeFloat(distance(p, q)),
});
