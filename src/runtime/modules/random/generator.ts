import { sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { unsupported } from '../../failure.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { asFloat, asInt, makeFloat } from '../../python/model/numbers.js';
import { PyObject, PyType } from '../../python/model/object.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { magnitudeOf } from '../../python/numbers/binary.js';
import { asStr, expectReal, expectSize } from '../../python/protocols/expect.js';
import { hash } from '../../python/protocols/hash.js';
import { unpack } from '../../python/protocols/iteration.js';
import { encode } from '../../python/text/codecs/index.js';
import { asBytes } from '../../python/text/kinds.js';
import { STATE_WORDS, Twister } from './twister.js';

export const randomType = new PyType('Random');

const STATE_VERSION = 3;

function seedNumber(seed: unknown): bigint {
  const int = asInt(seed);
  if (int !== undefined) return magnitudeOf(BigInt(int));
  if (asFloat(seed) !== undefined) return BigInt.asUintN(64, BigInt(hash(seed)));
  const text = asStr(seed);
  const bytes = text === undefined ? asBytes(seed) : encode('seed', text);
  if (!bytes) throw typeError('The only supported seed types are:\nNone, int, float, str, bytes, and bytearray.');
  return BigInt(`0x${bytesToHex(bytes)}${bytesToHex(sha512(bytes))}`);
}

/** The 32-bit words of a number, from the least significant up. */
function wordsOf(number: bigint): number[] {
  const hex = number.toString(16);
  const words: number[] = [];
  for (let end = hex.length; end > 0; end -= 8) words.push(Number.parseInt(hex.substring(end - 8, end), 16));
  return words;
}

export class Random extends PyObject {
  readonly twister = new Twister();
  /** `gauss` makes its values in pairs. */
  spareNormal: number | undefined;

  get type(): PyType {
    return randomType;
  }

  seed(seed?: unknown, version: unknown = 2): void {
    if (version !== 2) throw unsupported('a `version` of seeding other than 2');
    this.twister.seed(seed == null ? crypto.getRandomValues(new Uint32Array(STATE_WORDS)) : wordsOf(seedNumber(seed)));
    this.spareNormal = undefined;
  }

  save(): Tuple {
    const { twister, spareNormal } = this;
    const spare = spareNormal === undefined ? null : makeFloat(spareNormal);
    return tuple(STATE_VERSION, tuple(...twister.state, twister.position), spare);
  }

  restore(saved: unknown): void {
    const [version, vector, spare] = unpack(saved, 3);
    if (version !== STATE_VERSION) throw valueError(`the state is not of version ${STATE_VERSION}`);
    if (!(vector instanceof Tuple)) throw typeError('state vector must be a tuple');
    const words = vector.items.map(expectSize);
    const position = words.pop() ?? 0;
    if (words.length !== STATE_WORDS) throw valueError('state vector is the wrong size');
    if (position < 0 || position > STATE_WORDS) throw valueError('invalid state');
    this.twister.state.set(words);
    this.twister.position = position;
    this.spareNormal = spare == null ? undefined : expectReal(spare);
  }
}
