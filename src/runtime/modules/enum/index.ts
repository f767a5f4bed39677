import { functions } from '../../python/model/define.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { asFloat, asInt } from '../../python/model/numbers.js';
import { typeName } from '../../python/model/types.js';
import { add } from '../../python/operators.js';
import { gt } from '../../python/protocols/compare.js';
import { hash } from '../../python/protocols/hash.js';
import { toList } from '../../python/protocols/iteration.js';
import { format, repr, str } from '../../python/protocols/text.js';
import { callMethod } from '../../python/statements/calls.js';
import { defineMixin, expectClass } from '../library-class.js';
import { auto, member, nonmember } from './body.js';
import { preferEnumMethods } from './create.js';
import './flag.js';
import { MemberProperty } from './members.js';
import { nameOf, rosterOf } from './roster.js';
import { Enum, EnumType, Flag, IntEnum, IntFlag, ReprEnum, StrEnum } from './types.js';
import { valueRepr } from './value-repr.js';

function nextNumber(_name: unknown, start: unknown, _count: unknown, lastValues: unknown): unknown {
  const earlier = toList(lastValues);
  if (earlier.length === 0) return start;
  const odd = earlier.find((value) => (asInt(value) ?? asFloat(value)) === undefined);
  if (odd !== undefined) throw typeError(`unable to increment ${repr(odd)}`);
  return add(
    earlier.reduce((most, value) => (gt(value, most) ? value : most)),
    1,
  );
}

function unique(enumeration: unknown): unknown {
  const aliases = [...rosterOf(expectClass(enumeration)).byName].filter(([name, found]) => name !== nameOf(found));
  if (aliases.length === 0) return enumeration;
  const pairs = aliases.map(([name, found]) => `${name} -> ${str(nameOf(found))}`);
  throw valueError(`duplicate values found in ${repr(enumeration)}: ${pairs.join(', ')}`);
}

const GENERATE = '_generate_next_value_(name, start, count, last_values)';

defineMixin(Enum)
  .constants({ name: new MemberProperty('name'), value: new MemberProperty('value') })
  .staticMethods({ [GENERATE]: nextNumber })
  .classMethods({ '_missing_(value)': () => null })
  .methods({
    '__init__(*args, **kwds)': () => null,
    '__repr__()': (self) => `<${typeName(self)}.${str(nameOf(self))}: ${valueRepr(self)}>`,
    '__str__()': (self) => `${typeName(self)}.${str(nameOf(self))}`,
    '__format__(format_spec)': (self, spec) => format(str(self), str(spec)),
    '__hash__()': (self) => hash(nameOf(self)),
    '__copy__()': (self) => self,
    '__deepcopy__(memo)': (self) => self,
  });

defineMixin(StrEnum).staticMethods({ [GENERATE]: (name) => callMethod(name, 'lower') });
for (const type of [IntEnum, StrEnum, IntFlag]) preferEnumMethods(type);

export const members: Record<string, unknown> = {
  Enum,
  EnumMeta: EnumType,
  EnumType,
  Flag,
  IntEnum,
  IntFlag,
  ReprEnum,
  StrEnum,
  auto,
  member,
  nonmember,
  ...functions({ 'unique(enumeration)': unique }),
};
