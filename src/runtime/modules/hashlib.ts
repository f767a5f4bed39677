import { blake2b, blake2s } from '@noble/hashes/blake2.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '@noble/hashes/sha3.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { unsupported } from '../failure.js';
import { define, functions, instancesOf } from '../python/model/define.js';
import { typeError, valueError } from '../python/model/exceptions.js';
import { PyFunction } from '../python/model/function.js';
import { type Keywords, PyObject, type PyType } from '../python/model/object.js';
import { call } from '../python/protocols/call.js';
import { asStr, expectSize, expectStr } from '../python/protocols/expect.js';
import { asBytes, expectBytes } from '../python/text/kinds.js';
import { LibraryClass, leaveOut, refuseSubclasses } from './library-class.js';

interface State {
  readonly blockLen: number;
  readonly outputLen: number;
  update(bytes: Uint8Array): unknown;
  /** It ends the state. */
  digest(): Uint8Array;
  clone(): State;
}

const hashType = new LibraryClass('_hashlib', 'HASH');
const blakeType = new LibraryClass('_blake2', 'blake2', [hashType]);

class Hash extends PyObject {
  constructor(
    readonly type: PyType,
    readonly name: string,
    readonly state: State,
  ) {
    super();
  }

  update(data: unknown): void {
    if (asStr(data) !== undefined) throw typeError('Strings must be encoded before hashing');
    const bytes = asBytes(data);
    if (!bytes) throw typeError('object supporting the buffer API required');
    this.state.update(bytes);
  }

  /** `string` is the older name of `data`. */
  startedWith(data: unknown, string: unknown): this {
    if (data !== undefined && string !== undefined) throw typeError("'data' and 'string' are mutually exclusive");
    for (const given of [data, string]) if (given !== undefined) this.update(given);
    return this;
  }
}

define(hashType, instancesOf(Hash))
  .getters({
    name: (self) => self.name,
    digest_size: (self) => self.state.outputLen,
    block_size: (self) => self.state.blockLen,
  })
  .methods({
    'update(data, /)': (self, data) => self.update(data),
    'digest()': (self) => self.state.clone().digest(),
    'hexdigest()': (self) => bytesToHex(self.state.clone().digest()),
    'copy()': ({ type, name, state }) => new Hash(type, name, state.clone()),
  });
leaveOut(blakeType, 'MAX_DIGEST_SIZE MAX_KEY_SIZE PERSON_SIZE SALT_SIZE');
refuseSubclasses(blakeType);

function plain(name: string, algorithm: { create(): State }): PyFunction {
  return new PyFunction(name, 'data?, *, usedforsecurity?, string?', (data, _isForSecurity, string) =>
    new Hash(hashType, name, algorithm.create()).startedWith(data, string),
  );
}

function blake(name: string, algorithm: typeof blake2b | typeof blake2s): PyType {
  const type = new LibraryClass('_blake2', name, [blakeType]);
  const most = algorithm.outputLen;
  const within = (what: string, value: unknown, limit: number) => {
    const bytes = value === undefined ? new Uint8Array() : expectBytes(value);
    if (bytes.length > limit) throw valueError(`maximum ${what} length is ${limit} bytes`);
    return bytes;
  };
  const padded = (what: string, value: unknown) => {
    const field = new Uint8Array(most / 4);
    field.set(within(what, value, field.length));
    return field;
  };
  define(type, instancesOf(Hash)).construct(
    'data?, *, digest_size?, key?, salt?, person?, usedforsecurity?, string?, **tree',
    (data, size = most, givenKey, salt, person, _isForSecurity, string, tree: Keywords) => {
      for (const keyword of tree.keys()) throw unsupported(`the argument \`${keyword}\` of ${name}()`);
      const dkLen = expectSize(size);
      if (dkLen < 1 || dkLen > most) {
        throw valueError(`digest_size for B${name.slice(1)} must be between 1 and ${most} bytes, here it is ${dkLen}`);
      }
      const options = { dkLen, salt: padded('salt', salt), personalization: padded('person', person) };
      const key = within('key', givenKey, most);
      const state = algorithm.create(key.length > 0 ? { ...options, key } : options);
      return new Hash(type, name, state).startedWith(data, string);
    },
  );
  return type;
}

const PLAIN = { md5, sha1, sha224, sha256, sha384, sha512, sha3_224, sha3_256, sha3_384, sha3_512 };

const constructors = new Map<string, PyObject>([
  ...Object.entries(PLAIN).map(([name, algorithm]) => [name, plain(name, algorithm)] as const),
  ...Object.entries({ blake2b, blake2s }).map(([name, algorithm]) => [name, blake(name, algorithm)] as const),
]);

/** How the names start that a CPython with OpenSSL may know. They must not pass for a ValueError. */
const OTHER_ALGORITHMS = /^(?:blake|md|r(?:ipe)?md|sha|sm3|ssl|whirlpool)/i;

export const members: Record<string, unknown> = {
  ...Object.fromEntries(constructors),
  ...functions({
    'new(name, *args, **keywords)': (given, args: unknown[], keywords: Keywords) => {
      const name = expectStr(given, 'name');
      const make = constructors.get(name.toLowerCase());
      if (make) return call(make, args, keywords);
      throw OTHER_ALGORITHMS.test(name)
        ? unsupported(`the hash '${name}'`)
        : valueError(`unsupported hash type ${name}`);
    },
  }),
};
