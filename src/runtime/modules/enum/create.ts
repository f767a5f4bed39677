import { unsupported } from '../../failure.js';
import { Dict } from '../../python/collections/dict.js';
import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { type Keywords, objectType, PyObject, PyType } from '../../python/model/object.js';
import type { Tuple } from '../../python/model/tuple.js';
import { repr } from '../../python/protocols/text.js';
import { callSuper, expectClass } from '../library-class.js';
import type { EnumBody } from './body.js';
import { addMember } from './members.js';
import { Roster, rosterOf, rosters } from './roster.js';
import { Enum, EnumType, Flag, ReprEnum } from './types.js';

/** The enum among the bases of a new one. It comes after any mix-ins. */
export function enumBase(name: string, bases: Tuple): PyType {
  const base = bases.items.at(-1);
  if (!(base instanceof PyType && base.isSubtypeOf(Enum))) {
    throw typeError('new enumerations should be created as `EnumName([mixin_type, ...] [data_type,] enum_type)`');
  }
  const closed = bases.items.find((other) => other instanceof PyType && rosterOf(other).byName.size > 0);
  if (closed) throw typeError(`<enum '${name}'> cannot extend ${repr(closed)}`);
  return base;
}

function makesValues(type: PyType): boolean {
  return type.overrides('__new__') || type.lookup('__dataclass_fields__') !== undefined;
}

/** The first mixed-in class that makes values, be it with a `__new__` that it inherits. */
function findDataType({ mro }: PyType): PyType {
  return mro.find((base) => !base.isSubtypeOf(Enum) && makesValues(base)) ?? objectType;
}

const FLAG_OPERATORS = ['__or__', '__ror__', '__and__', '__rand__', '__xor__', '__rxor__', '__invert__'];

/** A mixed-in type comes first among the bases, yet members must show and combine as the enum has them do. */
export function preferEnumMethods(type: PyType): void {
  const base = type.bases.at(-1) ?? Enum;
  const dataType = findDataType(type);
  const inherit = (name: string, from: PyType) => type.members.has(name) || type.members.set(name, from.lookup(name));
  if (type.bases.includes(ReprEnum)) {
    inherit('__format__', dataType);
    if (!type.members.has('__str__')) {
      type.members.set('__str__', dataType.lookup(dataType.overrides('__str__') ? '__str__' : '__repr__'));
    }
  }
  for (const name of ['__repr__', '__str__', '__format__']) {
    if (type.lookup(name) === dataType.lookup(name)) inherit(name, base);
  }
  if (type.isSubtypeOf(Flag)) for (const name of FLAG_OPERATORS) inherit(name, Flag);
}

const foundingType = new PyType('_founding');
const FOUNDING = '_founding_';

/** Makes the members from within `type.__new__`, so that they are there for `__init_subclass__`. */
class Founding extends PyObject {
  constructor(readonly body: EnumBody) {
    super();
  }

  get type(): PyType {
    return foundingType;
  }
}

define(foundingType, instancesOf(Founding)).methods({
  '__set_name__(owner, name)': ({ body }, owner) => {
    const type = expectClass(owner);
    type.members.delete(FOUNDING);
    preferEnumMethods(type);
    const roster = new Roster(findDataType(type));
    rosters.set(type, roster);
    for (const [name, value] of body.declared) addMember(type, roster, name, value);
  },
});

/** `EnumType.__new__`. */
export function createEnum(metaclass: unknown, name: unknown, bases: unknown, body: EnumBody, keywords: Keywords) {
  if (keywords.has('boundary')) throw unsupported('the `boundary` of a flag');
  const namespace = new Dict(body.dict.entries());
  for (const key of [...body.declared.keys(), ...body.ignored, '_ignore_', '__new__']) namespace.delete(key);
  // The `__new__` in the body makes members, while calling the finished class looks one up.
  const allocate = body.dict.get('__new__');
  if (allocate !== undefined) namespace.set('__new_member__', allocate);
  namespace.set(FOUNDING, new Founding(body));
  return callSuper(EnumType, metaclass, '__new__', [metaclass, name, bases, namespace], keywords);
}
