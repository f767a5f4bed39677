import { typeError } from '../model/exceptions.js';
import { asInt, type Int } from '../model/numbers.js';
import { typeName } from '../model/types.js';
import { hashInt } from '../numbers/hash.js';
import { callSpecial } from './call.js';

export function hash(value: unknown): Int {
  if (typeof value === 'number' && Number.isSafeInteger(value)) return hashInt(value + 0);
  const result = callSpecial(value, '__hash__');
  if (result === undefined) throw typeError(`unhashable type: '${typeName(value)}'`);
  const int = asInt(result);
  if (int === undefined) throw typeError('__hash__ method should return an integer');
  if (typeof int === 'bigint' && BigInt.asIntN(64, int) !== int) return hash(int);
  return int === -1 ? -2 : int;
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0x7f0000000000;

/** Stands in for an object's address, in `id`, the default hash and the default repr. */
export function identityOf(object: object): number {
  let identity = identities.get(object);
  if (identity === undefined) {
    lastIdentity += 16;
    identity = lastIdentity;
    identities.set(object, identity);
  }
  return identity;
}
