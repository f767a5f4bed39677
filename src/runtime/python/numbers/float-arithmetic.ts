import { unsupported } from '../../failure.js';
import { OverflowError, pythonError, ZeroDivisionError } from '../model/exceptions.js';
import { checkDivisor } from './int-arithmetic.js';
import { nearestPower } from './nearest-power.js';

/** What the C library of Linux reports, and so what CPython shows there. */
const OUT_OF_RANGE = [34, 'Numerical result out of range'];

export function divide(a: number, b: number): number {
  checkDivisor(b);
  return a / b;
}

/** The result has the sign of the divisor, even when it is zero. */
export function modulo(a: number, b: number): number {
  checkDivisor(b);
  const remainder = a % b;
  if (remainder === 0) return b < 0 ? -0 : 0;
  return remainder < 0 === b < 0 ? remainder : remainder + b;
}

/** Agrees with `modulo`, where flooring `a / b` would not: `1 // 0.1` is 9.0. */
export function floorDivide(a: number, b: number): number {
  checkDivisor(b);
  const remainder = a % b;
  const borrow = remainder !== 0 && remainder < 0 !== b < 0 ? 1 : 0;
  const nearlyWhole = (a - remainder) / b - borrow;
  if (nearlyWhole === 0) return 0 * (a / b);
  const floor = Math.floor(nearlyWhole);
  return nearlyWhole - floor > 0.5 ? floor + 1 : floor;
}

export function power(base: number, exponent: number): number {
  // JavaScript makes these NaN when the exponent is not finite.
  if (base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY)) return 1;
  if (!Number.isFinite(base) || !Number.isFinite(exponent)) return base ** exponent;
  if (base === 0 && exponent < 0) throw pythonError(ZeroDivisionError, 'zero to a negative power');
  if (base === 0) return base ** exponent;
  if (base < 0 && !Number.isInteger(exponent)) throw unsupported('complex numbers');

  const magnitude = nearestPower(Math.abs(base), exponent);
  if (!Number.isFinite(magnitude)) throw pythonError(OverflowError, ...OUT_OF_RANGE);
  return base < 0 && exponent % 2 !== 0 ? -magnitude : magnitude;
}
