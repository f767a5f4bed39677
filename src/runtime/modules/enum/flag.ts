import { define, instancesOf } from '../../python/model/define.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { asInt, makeInt } from '../../python/model/numbers.js';
import { Instance, NotImplemented, objectType, type PyType } from '../../python/model/object.js';
import { isInstance, typeOf } from '../../python/model/types.js';
import { bitLength } from '../../python/numbers/binary.js';
import { makeGenerator } from '../../python/objects/generator.js';
import { call } from '../../python/protocols/call.js';
import { hash } from '../../python/protocols/hash.js';
import { toList } from '../../python/protocols/iteration.js';
import { repr, str } from '../../python/protocols/text.js';
import { bitsOf, setValue } from './members.js';
import { lookUp } from './metaclass.js';
import { nameOf, rosterOf, valueIn } from './roster.js';
import { Flag, IntFlag } from './types.js';
import { valueRepr } from './value-repr.js';

/** Combinations are kept so that `is` works on them. Their values may come from requests, hence the limit. */
const MOST_KEPT = 4096;

const bitsIn = (member: unknown) => bitsOf(valueIn(member));
const maskOf = (members: Iterable<unknown>) => [...members].reduce((mask: bigint, member) => mask | bitsIn(member), 0n);

function* singleBits(cls: PyType, bits: bigint): Generator {
  yield* rosterOf(cls).canonical.filter((member) => bitsIn(member) & bits);
}

function invalidBits(cls: PyType, bits: bigint, mask: bigint): Error {
  const width = Math.max(bitLength(bits), bitLength(mask));
  const show = (value: bigint) =>
    `0b${value < 0n ? 1 : 0} ${BigInt.asUintN(width, value).toString(2).padStart(width, '0')}`;
  return valueError(`${repr(cls)} invalid value ${bits}\n    given ${show(bits)}\n  allowed ${show(mask)}`);
}

/** The bits that an int stands for. An `IntFlag` keeps those that no member names; any other flag refuses them. */
function normalize(cls: PyType, bits: bigint): bigint {
  const { byName, canonical } = rosterOf(cls);
  const mask = maskOf(byName.values());
  const span = 1n << BigInt(bitLength(mask));
  const fits = bits >= -span && bits < span && (bits & (span - 1n) & ~mask) === 0n;
  if (!cls.isSubtypeOf(IntFlag)) {
    if (!fits) throw invalidBits(cls, bits, mask);
    return bits < 0n ? bits & maskOf(canonical) : bits;
  }
  return bits < 0n ? BigInt.asUintN(Math.max(bitLength(mask), fits ? 0 : bitLength(bits)), bits) : bits;
}

/** `READ|WRITE`, or null if no member has any of the bits. */
function combinedName(cls: PyType, bits: bigint): string | null {
  const parts = new Set(singleBits(cls, bits));
  if (bits !== maskOf(parts)) {
    for (const member of rosterOf(cls).byName.values()) {
      if (bitsIn(member) !== 0n && (bitsIn(member) & ~bits) === 0n) parts.add(member);
    }
  }
  if (parts.size === 0) return null;
  const unknown = bits & ~maskOf(parts);
  if (unknown !== 0n && !cls.isSubtypeOf(IntFlag)) throw valueError(`${repr(cls)}: no members with value ${unknown}`);
  return [...Array.from(parts, nameOf), ...(unknown === 0n ? [] : [unknown])].join('|');
}

function combine(cls: PyType, given: unknown): unknown {
  if (asInt(given) === undefined) return null;
  const roster = rosterOf(cls);
  const bits = normalize(cls, bitsOf(given));
  const value = makeInt(bits);
  const known = roster.find(value);
  if (known !== undefined) return known;
  const { dataType } = roster;
  const member = new Instance(cls, dataType === objectType ? undefined : value);
  setValue(member, dataType === objectType ? value : call(dataType, [value]));
  member.attributes.set('_name_', combinedName(cls, bits));
  if (roster.byValue.size < MOST_KEPT) roster.index(value, member);
  return member;
}

function operator(name: string, apply: (left: bigint, right: bigint) => bigint) {
  const method = (self: Instance, other: unknown) => {
    const { dataType } = rosterOf(self.type);
    const isFlag = isInstance(other, self.type);
    if (!isFlag && (dataType === objectType || !isInstance(other, dataType))) return NotImplemented;
    return lookUp(self.type, makeInt(apply(bitsIn(self), isFlag ? bitsIn(other) : bitsOf(other))));
  };
  return { [`__${name}__(other)`]: method, [`__r${name}__(other)`]: method };
}

define(Flag, instancesOf(Instance))
  .classMethods({ '_missing_(value)': combine })
  .staticMethods({
    '_generate_next_value_(name, start, count, last_values)': (_name, start, count, earlier) =>
      count === 0
        ? (start ?? 1)
        : makeInt(1n << BigInt(Math.max(...toList(earlier).map((value) => bitLength(bitsOf(value)))))),
  })
  .methods({
    ...operator('or', (left, right) => left | right),
    ...operator('and', (left, right) => left & right),
    ...operator('xor', (left, right) => left ^ right),
    '__invert__()': (self) => {
      const { type } = self;
      const mask = type.isSubtypeOf(IntFlag) ? -1n : maskOf(rosterOf(type).canonical);
      return lookUp(type, makeInt(~bitsIn(self) & mask));
    },
    '__contains__(other)': (self, other) => {
      if (isInstance(other, self.type)) return (bitsIn(other) & ~bitsIn(self)) === 0n;
      const names = `'${typeOf(other).qualifiedName}' and '${self.type.qualifiedName}'`;
      throw typeError(`unsupported operand type(s) for 'in': ${names}`);
    },
    '__iter__()': (self) => makeGenerator('Flag.__iter__', singleBits(self.type, bitsIn(self))),
    '__len__()': (self) => bitsIn(self).toString(2).replaceAll('0', '').length,
    '__bool__()': (self) => bitsIn(self) !== 0n,
    // A combination that was not kept is a new object each time.
    '__eq__(other)': (self, other) => (typeOf(other) === self.type ? bitsIn(self) === bitsIn(other) : NotImplemented),
    '__hash__()': (self) => hash(nameOf(self)),
    '__repr__()': (self) =>
      `<${self.type.name}${nameOf(self) === null ? '' : `.${str(nameOf(self))}`}: ${valueRepr(self)}>`,
    '__str__()': (self) => `${self.type.name}${nameOf(self) === null ? `(${bitsIn(self)})` : `.${str(nameOf(self))}`}`,
  });
