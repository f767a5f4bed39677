import { type Int, makeInt } from '../model/numbers.js';
import { hash, identityOf } from '../protocols/hash.js';

const PRIMITIVE_TAGS = ['object', 'boolean', 'number', 'bigint', 'string', 'symbol'];

/**
 * Python's `id`, which agrees with `is`. A primitive has no address, so its id is worked out from its value and
 * its kind, and is never the multiple of 16 that an object's is.
 */
export function idOf(value: unknown): Int {
  if ((typeof value === 'object' && value !== null) || typeof value === 'function') return identityOf(value);
  const primitive = value ?? null;
  const digest = BigInt.asUintN(64, BigInt(hash(String(primitive))));
  return makeInt(digest * 16n + BigInt(PRIMITIVE_TAGS.indexOf(typeof primitive) + 1));
}
