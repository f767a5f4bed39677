// Equal numbers hash alike because each hashes as its value modulo one prime:
// https://docs.python.org/3/library/stdtypes.html#hashing-of-numeric-types

import { type Int, makeInt } from '../model/numbers.js';
import { decompose } from './binary.js';
import { modularPower } from './int-arithmetic.js';

const PRIME_BITS = 61;
const PRIME = 2n ** BigInt(PRIME_BITS) - 1n;
const INFINITY_HASH = 314159;

export function hashInt(value: Int): Int {
  const residue = typeof value === 'number' ? value : makeInt(value % PRIME);
  return residue === -1 ? -2 : residue;
}

/** The hash of `coefficient * 10 ** exponent`, which is not worked out, as it may be vast. */
export function hashScaled(coefficient: bigint, exponent: number): Int {
  return hashInt(coefficient * BigInt(modularPower(10, exponent, PRIME)));
}

export function hashFloat(value: number): Int {
  if (Number.isSafeInteger(value)) return hashInt(value + 0);
  // CPython hashes a NaN by its address, which no program can rely on.
  if (Number.isNaN(value)) return 0;
  if (!Number.isFinite(value)) return Math.sign(value) * INFINITY_HASH;
  const [significand, exponent] = decompose(value);
  // 2 ** 61 is 1 modulo the prime, so only the exponent's remainder counts.
  return hashInt(significand << BigInt(((exponent % PRIME_BITS) + PRIME_BITS) % PRIME_BITS));
}
