// Doubles as the exact binary fractions that they are.

/** The exponent of the smallest double, which is the unit of every subnormal one. */
export const LEAST_EXPONENT = -1074;
const SIGNIFICAND_BITS = 53;

const bits = new DataView(new ArrayBuffer(8));

/** The exponent of the last bit of a finite double. */
export function unitExponent(value: number): number {
  bits.setFloat64(0, value);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  return Math.max(biased - 1, 0) + LEAST_EXPONENT;
}

/** `value * 2 ** exponent`, in two steps because the power alone may be out of range. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  const half = exponent >> 1;
  return value * 2 ** half * 2 ** (exponent - half);
}

/** A finite double as `significand * 2 ** exponent`. The significand has the sign. */
export function decompose(value: number): [significand: bigint, exponent: number] {
  const exponent = unitExponent(value);
  return [BigInt(timesPowerOfTwo(value, -exponent)), exponent];
}

export function magnitudeOf(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bitLength(value: bigint): number {
  const hex = magnitudeOf(value).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

/** The root of the upper half of the bits is so close that one step of Newton's method overshoots by 1 at most. */
export function integerRoot(n: bigint): bigint {
  if (n < 2n ** 52n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const shift = BigInt((bitLength(n) >> 2) - 1);
  const guess = integerRoot(n >> (2n * shift)) << shift;
  const root = (guess + n / guess) >> 1n;
  return root * root > n ? root - 1n : root;
}

/** The integer nearest to `numerator / denominator * 2 ** exponent`, the even one at a tie. Nothing is negative. */
export function nearestInteger(numerator: bigint, denominator: bigint, exponent = 0): bigint {
  const dividend = numerator << BigInt(Math.max(exponent, 0));
  const divisor = denominator << BigInt(Math.max(-exponent, 0));
  const quotient = dividend / divisor;
  const excess = (dividend - quotient * divisor) * 2n - divisor;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The double nearest to `numerator / denominator * 2 ** exponent`, rounded once. Infinity if it is too large. */
export function nearestDouble(numerator: bigint, denominator: bigint, exponent = 0): number {
  if (numerator === 0n) return 0;
  const gap = bitLength(numerator) - bitLength(denominator);
  const ratioBits = numerator >> BigInt(gap) >= denominator ? gap + 1 : gap;
  const resultBits = ratioBits + exponent;
  if (resultBits < LEAST_EXPONENT) return 0;
  if (resultBits > 1024) return Number.POSITIVE_INFINITY;
  const unit = Math.max(resultBits - SIGNIFICAND_BITS, LEAST_EXPONENT);
  return timesPowerOfTwo(Number(nearestInteger(numerator, denominator, exponent - unit)), unit);
}

/** Whether the sign bit is set, as it is in -0.0. */
export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}
