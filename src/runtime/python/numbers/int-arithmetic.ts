// Arithmetic on ints as `asInt` gives them: a number when safe, otherwise a bigint.

import { checkBits, checkedInt } from '../allowance.js';
import { OverflowError, pythonError, valueError, ZeroDivisionError } from '../model/exceptions.js';
import { type Int, makeInt } from '../model/numbers.js';
import { bitLength, magnitudeOf, nearestDouble } from './binary.js';

export function checkDivisor(divisor: Int): void {
  if (divisor === 0) throw pythonError(ZeroDivisionError, 'division by zero');
}

// With safe operands, a result that is safe is also exact. Adding zero turns -0 into 0.

export function add(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return makeInt(checkedInt(BigInt(a) + BigInt(b)));
}

export function negate(value: Int): Int {
  return typeof value === 'number' ? 0 - value : -value;
}

export function absolute(value: Int): Int {
  return value < 0 ? negate(value) : value;
}

export function subtract(a: Int, b: Int): Int {
  return add(a, negate(b));
}

export function multiply(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) return a * b + 0;
  return makeInt(checkedInt(BigInt(a) * BigInt(b)));
}

export function divide(a: Int, b: Int): number {
  checkDivisor(b);
  if (typeof a === 'number' && typeof b === 'number') return a / b;
  const quotient = nearestDouble(magnitudeOf(BigInt(a)), magnitudeOf(BigInt(b)));
  if (!Number.isFinite(quotient)) throw pythonError(OverflowError, 'integer division result too large for a float');
  return a < 0 === b < 0 ? quotient : -quotient;
}

export function floorDivide(a: Int, b: Int): Int {
  checkDivisor(b);
  // A quotient of safe ints is never close enough to a whole number to be rounded onto it.
  if (typeof a === 'number' && typeof b === 'number') return Math.floor(a / b) + 0;
  return makeInt((BigInt(a) - BigInt(modulo(a, b))) / BigInt(b));
}

/** The result has the sign of the divisor. */
export function modulo(a: Int, b: Int): Int {
  checkDivisor(b);
  const remainder = typeof a === 'number' && typeof b === 'number' ? (a % b) + 0 : makeInt(BigInt(a) % BigInt(b));
  return remainder === 0 || remainder < 0 === b < 0 ? remainder : add(remainder, b);
}

/** `exponent` is not negative. */
export function power(base: Int, exponent: Int): Int {
  if (exponent === 0) return 1;
  if (base === 0 || base === 1) return base;
  if (base === -1) return modulo(exponent, 2) === 0 ? 1 : -1;
  if (typeof base === 'number' && exponent < 53) {
    let product = base;
    for (let factors = 1; factors < exponent; factors++) product *= base;
    if (Number.isSafeInteger(product)) return product;
  }
  checkBits((bitLength(BigInt(base)) - 1) * Number(exponent));
  return makeInt(checkedInt(BigInt(base) ** BigInt(exponent)));
}

export function modularPower(base: Int, exponent: Int, modulus: Int): Int {
  if (modulus === 0) throw valueError('pow() 3rd argument cannot be 0');
  const size = absolute(modulus);
  const residue = modulo(base, size);
  const factor = BigInt(exponent < 0 ? modularInverse(residue, size) : residue);
  const divisor = BigInt(size);
  let result = 1n;
  for (const bit of absolute(exponent).toString(2)) result = (result * result * (bit === '1' ? factor : 1n)) % divisor;
  return modulo(makeInt(result), modulus);
}

/** By the extended Euclidean algorithm. */
function modularInverse(residue: Int, modulus: Int): Int {
  let [remainder, nextRemainder] = [BigInt(modulus), BigInt(residue)];
  let [multiple, nextMultiple] = [0n, 1n];
  while (nextRemainder !== 0n) {
    const quotient = remainder / nextRemainder;
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [multiple, nextMultiple] = [nextMultiple, multiple - quotient * nextMultiple];
  }
  if (remainder !== 1n) throw valueError('base is not invertible for the given modulus');
  return makeInt(multiple);
}

export function shiftLeft(value: Int, count: Int): Int {
  checkShift(count);
  if (value === 0) return 0;
  if (typeof count === 'number' && count < 31) return multiply(value, 1 << count);
  if (count >= 2 ** 66) throw pythonError(OverflowError, 'too many digits in integer');
  checkBits(bitLength(BigInt(value)) + Number(count));
  return makeInt(BigInt(value) << BigInt(count));
}

export function shiftRight(value: Int, count: Int): Int {
  checkShift(count);
  if (typeof value === 'number' && typeof count === 'number' && count < 31) return floorDivide(value, 1 << count);
  return makeInt(BigInt(value) >> BigInt(count));
}

function checkShift(count: Int): void {
  if (count < 0) throw valueError('negative shift count');
}

export function and(a: Int, b: Int): Int {
  return isInt32(a) && isInt32(b) ? a & b : makeInt(BigInt(a) & BigInt(b));
}

export function or(a: Int, b: Int): Int {
  return isInt32(a) && isInt32(b) ? a | b : makeInt(BigInt(a) | BigInt(b));
}

export function xor(a: Int, b: Int): Int {
  return isInt32(a) && isInt32(b) ? a ^ b : makeInt(BigInt(a) ^ BigInt(b));
}

function isInt32(value: Int): value is number {
  return typeof value === 'number' && (value | 0) === value;
}
