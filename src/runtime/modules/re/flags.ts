import { unsupported } from '../../failure.js';
import { define } from '../../python/model/define.js';
import { valueError } from '../../python/model/exceptions.js';
import { asInt } from '../../python/model/numbers.js';
import { Instance, NotImplemented, PyType } from '../../python/model/object.js';
import { intType } from '../../python/model/types.js';
import { expectSize, expectStr } from '../../python/protocols/expect.js';
import { iter } from '../../python/protocols/iteration.js';
import { format, repr } from '../../python/protocols/text.js';

/** In the order in which `RegexFlag` lists them. */
export const Flag = {
  ASCII: 256,
  IGNORECASE: 2,
  LOCALE: 4,
  UNICODE: 32,
  MULTILINE: 8,
  DOTALL: 16,
  VERBOSE: 64,
  DEBUG: 128,
} as const;

/** The flags that say what a letter is. At most one of them holds at a time. */
export const ALPHABETS = Flag.ASCII | Flag.LOCALE | Flag.UNICODE;

export const FLAG_LETTERS: ReadonlyMap<string, number> = new Map([
  ['a', Flag.ASCII],
  ['i', Flag.IGNORECASE],
  ['L', Flag.LOCALE],
  ['u', Flag.UNICODE],
  ['m', Flag.MULTILINE],
  ['s', Flag.DOTALL],
  ['x', Flag.VERBOSE],
]);

const NAMED = Object.entries(Flag);
const NAMED_BITS = NAMED.reduce((bits, [, bit]) => bits | bit, 0);
const ALL_BITS = 511;

/** As in `re.IGNORECASE|re.DOTALL|0x400`. */
function describe(bits: number, order: typeof NAMED, prefix: string): string {
  const names = order.filter(([, bit]) => bits & bit).map(([name]) => prefix + name);
  const unnamed = bits & ~NAMED_BITS;
  return (unnamed ? [...names, `0x${unnamed.toString(16)}`] : names).join('|');
}

/** A pattern shows its flags in the order of their values. */
export function describePatternFlags(bits: number): string {
  return describe(
    bits,
    NAMED.toSorted(([, a], [, b]) => a - b),
    're.',
  );
}

export const flagType = new PyType('RegexFlag', [intType]);

const known = new Map<number, Instance>();

function flagOf(value: unknown): Instance {
  const bits = asInt(value);
  if (bits === undefined) throw valueError(`${repr(value)} is not a valid RegexFlag`);
  if (typeof bits === 'bigint' || bits < ~ALL_BITS || bits >= 2 ** 31) throw unsupported(`re.RegexFlag(${bits})`);
  if (bits < 0) return flagOf(bits & ALL_BITS);
  const flag = known.get(bits) ?? new Instance(flagType, bits);
  if (bits <= ALL_BITS) known.set(bits, flag);
  return flag;
}

function nameOf(bits: number): string | null {
  if (bits === 0) return 'NOFLAG';
  return bits & NAMED_BITS ? describe(bits, NAMED, '') : null;
}

function membersOf(bits: number): Instance[] {
  return NAMED.filter(([, bit]) => bits & bit).map(([, bit]) => flagOf(bit));
}

function show(bits: number): string {
  if (bits === 0) return 're.NOFLAG';
  return bits & NAMED_BITS ? describe(bits, NAMED, 're.') : `re.RegexFlag(${bits})`;
}

function operator(name: string, combine: (left: bigint, right: bigint) => bigint) {
  const code = (self: number, other: unknown) => {
    const bits = asInt(other);
    return bits === undefined ? NotImplemented : flagOf(combine(BigInt(self), BigInt(bits)));
  };
  return { [`__${name}__(other, /)`]: code, [`__r${name}__(other, /)`]: code };
}

export const flagConstants = Object.fromEntries(
  [['NOFLAG', 0] as const, ...NAMED, ...FLAG_LETTERS].map(([name, bits]) => [name.toUpperCase(), flagOf(bits)]),
);

define(flagType, (value) => (typeof value === 'number' ? value : undefined))
  .construct('value', flagOf)
  .constants({ __module__: 're', ...flagConstants })
  .getters({ name: nameOf, value: (self) => self })
  .methods({
    '__repr__()': show,
    '__str__()': show,
    '__format__(format_spec, /)': (self, spec) => format(show(self), expectStr(spec, '__format__() argument')),
    '__setattr__(name, value, /)': () => {
      throw unsupported('changing a flag of re, which every render shares');
    },
    '__iter__()': (self) => iter(membersOf(self)),
    '__len__()': (self) => self.toString(2).replaceAll('0', '').length,
    '__invert__()': (self) => flagOf(~self),
    '__contains__(other, /)': (self, other) => (expectSize(other) & ~self) === 0,
    ...operator('or', (left, right) => left | right),
    ...operator('and', (left, right) => left & right),
    ...operator('xor', (left, right) => left ^ right),
  });
