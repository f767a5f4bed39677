// https://www.rfc-editor.org/rfc/rfc9562
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { unsupported } from '../failure.js';
import { define, functions, instancesOf } from '../python/model/define.js';
import { typeError, valueError } from '../python/model/exceptions.js';
import { makeInt } from '../python/model/numbers.js';
import { PyObject, type PyType } from '../python/model/object.js';
import { intType } from '../python/model/types.js';
import { getAttribute } from '../python/protocols/attributes.js';
import { call } from '../python/protocols/call.js';
import { comparisons } from '../python/protocols/compare.js';
import { asStr, expectInt } from '../python/protocols/expect.js';
import { hash } from '../python/protocols/hash.js';
import { str } from '../python/protocols/text.js';
import { length } from '../python/protocols/truth.js';
import { callMethod } from '../python/statements/calls.js';
import { encode } from '../python/text/codecs/index.js';
import { expectBytes } from '../python/text/kinds.js';
import { LibraryClass, leaveOut, refuseSubclasses } from './library-class.js';

const uuidType = new LibraryClass('uuid', 'UUID');

const VARIANTS = {
  RESERVED_NCS: 'reserved for NCS compatibility',
  RFC_4122: 'specified in RFC 4122',
  RESERVED_MICROSOFT: 'reserved for Microsoft compatibility',
  RESERVED_FUTURE: 'reserved for future definition',
};

class Uuid extends PyObject {
  constructor(readonly bits: bigint) {
    super();
  }

  get type(): PyType {
    return uuidType;
  }

  get hex(): string {
    return this.bits.toString(16).padStart(32, '0');
  }

  /** It is told by how many ones lead the 17th digit. */
  get variant(): string | undefined {
    const leadingOnes = Math.clz32(~(Number((this.bits >> 61n) & 7n) << 29));
    return Object.values(VARIANTS)[leadingOnes];
  }

  override toJs(): string {
    return this.hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}

function withVersion(bits: bigint, version: number): Uuid {
  const cleared = bits & ~((0xfn << 76n) | (0b11n << 62n));
  return new Uuid(cleared | (BigInt(version) << 76n) | (0b10n << 62n));
}

function bitsOfHex(value: unknown): bigint {
  const bare = callMethod(callMethod(value, 'replace', ['urn:', '']), 'replace', ['uuid:', '']);
  const digits = str(callMethod(bare, 'strip', ['{}'])).replaceAll('-', '');
  if (length(digits) !== 32) throw valueError('badly formed hexadecimal UUID string');
  return BigInt(expectInt(call(intType, [digits, 16])));
}

function bitsOfBytes(value: unknown): bigint {
  if (length(value) !== 16) throw valueError('bytes is not a 16-char string');
  return BigInt(`0x${bytesToHex(expectBytes(value))}`);
}

function construct(...[hex, bytes, littleEndian, fields, int, version, safety]: unknown[]): Uuid {
  if ((littleEndian ?? fields ?? safety) != null) throw unsupported('the `bytes_le`, `fields` and `is_safe` of a UUID');
  if ([hex, bytes, int].filter((given) => given != null).length !== 1) {
    throw typeError('one of the hex, bytes, bytes_le, fields, or int arguments must be given');
  }
  const bits = hex != null ? bitsOfHex(hex) : bytes != null ? bitsOfBytes(bytes) : BigInt(expectInt(int));
  if (BigInt.asUintN(128, bits) !== bits) throw valueError('int is out of range (need a 128-bit value)');
  if (version == null) return new Uuid(bits);
  const number = Number(expectInt(version));
  if (number < 1 || number > 8) throw valueError('illegal version number');
  return withVersion(bits, number);
}

define(uuidType, instancesOf(Uuid))
  .construct('hex?, bytes?, bytes_le?, fields?, int?, version?, *, is_safe?', construct)
  .getters({
    hex: (self) => self.hex,
    int: (self) => makeInt(self.bits),
    bytes: (self) => hexToBytes(self.hex),
    urn: (self) => `urn:uuid:${self.toJs()}`,
    variant: (self) => self.variant,
    version: (self) => (self.variant === VARIANTS.RFC_4122 ? Number((self.bits >> 76n) & 0xfn) : null),
  })
  .methods({
    ...comparisons<Uuid>((self, other) => (other instanceof Uuid ? Number(self.bits - other.bits) : undefined)),
    '__hash__()': (self) => hash(self.bits),
    '__int__()': (self) => makeInt(self.bits),
    '__str__()': (self) => self.toJs(),
    '__repr__()': (self) => `UUID('${self.toJs()}')`,
    '__setattr__(name, value)': () => {
      throw typeError('UUID objects are immutable');
    },
  });
leaveOut(
  uuidType,
  'bytes_le clock_seq clock_seq_hi_variant clock_seq_low fields is_safe node time time_hi_version time_low time_mid',
);
refuseSubclasses(uuidType);

const named = (digest: (bytes: Uint8Array) => Uint8Array, version: number) => (namespace: unknown, name: unknown) => {
  const text = asStr(name);
  const bytes = text === undefined ? expectBytes(name) : encode('encode', text);
  const hashed = digest(concatBytes(expectBytes(getAttribute(namespace, 'bytes')), bytes));
  return withVersion(bitsOfBytes(hashed.subarray(0, 16)), version);
};

export const members: Record<string, unknown> = {
  ...VARIANTS,
  UUID: uuidType,
  NIL: new Uuid(0n),
  MAX: new Uuid(BigInt.asUintN(128, -1n)),
  NAMESPACE_DNS: new Uuid(0x6ba7b810_9dad_11d1_80b4_00c04fd430c8n),
  NAMESPACE_URL: new Uuid(0x6ba7b811_9dad_11d1_80b4_00c04fd430c8n),
  NAMESPACE_OID: new Uuid(0x6ba7b812_9dad_11d1_80b4_00c04fd430c8n),
  NAMESPACE_X500: new Uuid(0x6ba7b814_9dad_11d1_80b4_00c04fd430c8n),
  ...functions({
    'uuid3(namespace, name)': named(md5, 3),
    'uuid4()': () => construct(crypto.randomUUID()),
    'uuid5(namespace, name)': named(sha1, 5),
  }),
};
