import { PyTypeError, PythonError, typeError } from '../model/exceptions.js';
import { type Int, makeInt } from '../model/numbers.js';
import { Tuple } from '../model/tuple.js';
import { typeName } from '../model/types.js';
import { hash } from '../protocols/hash.js';
import { hashText } from '../text/hash.js';

/** A 64-bit hash as two signed 32-bit halves, which spares the hot paths from `bigint`. */
interface Hash {
  readonly high: number;
  readonly low: number;
}

export interface Hashed extends Hash {
  readonly item: unknown;
}

const HALF = 2 ** 32;

function hashOf(value: unknown): Hash {
  if (typeof value === 'number' && Number.isSafeInteger(value)) return split(value === -1 ? -2 : value);
  if (typeof value === 'string') return split(hashText(value));
  return value instanceof Tuple ? hashTuple(value.items) : split(hash(value));
}

/** An item that is ready for a table. `role` names its place there, for the error if it has no hash. */
export function hashed(item: unknown, role: 'dict key' | 'set element'): Hashed {
  try {
    const { high, low } = hashOf(item);
    return { item: item ?? null, high, low };
  } catch (error) {
    if (!(error instanceof PythonError && error.exception.type === PyTypeError)) throw error;
    throw typeError(`cannot use '${typeName(item)}' as a ${role} (${error.message})`);
  }
}

function split(int: Int): Hash {
  if (typeof int === 'number') return { high: Math.floor(int / HALF) | 0, low: int | 0 };
  return { high: Number(BigInt.asIntN(32, int >> 32n)), low: Number(BigInt.asIntN(32, int)) };
}

export function hashAsInt({ high, low }: Hash): Int {
  return makeInt((BigInt(high) << 32n) + BigInt(low >>> 0));
}

function plus(left: Hash, right: Hash): Hash {
  const low = (left.low >>> 0) + (right.low >>> 0);
  return { high: (left.high + right.high + (low >= HALF ? 1 : 0)) | 0, low: low | 0 };
}

function times(left: Hash, right: Hash): Hash {
  const low = Math.imul(left.low, right.low);
  // A double loses only the lowest 11 bits of this product, so rounding recovers the upper half exactly.
  const carry = Math.round(((left.low >>> 0) * (right.low >>> 0) - (low >>> 0)) / HALF);
  return { high: (carry + Math.imul(left.high, right.low) + Math.imul(left.low, right.high)) | 0, low };
}

function rotate31({ high, low }: Hash): Hash {
  return { high: (high << 31) | (low >>> 1), low: (low << 31) | (high >>> 1) };
}

// The primes of xxHash64, on which CPython bases the hashes of tuples and slices.
const PRIME_1 = split(0x9e3779b185ebca87n);
const PRIME_2 = split(0xc2b2ae3d27d4eb4fn);
const PRIME_5 = split(0x27d4eb2f165667c5n);

export function mixHashes(items: readonly unknown[]): Hash {
  let mixed = PRIME_5;
  for (const item of items) mixed = times(rotate31(plus(mixed, times(hashOf(item), PRIME_2))), PRIME_1);
  return mixed;
}

export function hashTuple(items: readonly unknown[]): Hash {
  const mixed = plus(mixHashes(items), { high: PRIME_5.high, low: items.length ^ PRIME_5.low ^ 3527539 });
  return mixed.high === -1 && mixed.low === -1 ? split(1546275796) : mixed;
}

/** The hash of a frozenset, which does not depend on the order of its items. */
export function hashUnordered(items: Iterable<unknown>, size: number): Int {
  let mixed = BigInt(size + 1) * 1927868237n;
  for (const item of items) {
    const bits = BigInt(hashAsInt(hashOf(item)));
    mixed ^= (bits ^ 89869747n ^ (bits << 16n)) * 3644798167n;
  }
  mixed = BigInt.asUintN(64, mixed);
  mixed = BigInt.asIntN(64, (mixed ^ (mixed >> 11n) ^ (mixed >> 25n)) * 69069n + 907133923n);
  return mixed === -1n ? 590923713 : makeInt(mixed);
}
