import { AttributeError, pythonError, typeError } from '../../python/model/exceptions.js';
import { Instance, objectType, PyObject, PyType, unwrap } from '../../python/model/object.js';
import { Tuple, tuple, tupleType } from '../../python/model/tuple.js';
import { typeName } from '../../python/model/types.js';
import { getAttribute, noSuchAttribute } from '../../python/protocols/attributes.js';
import { bindMember, call, callSpecial } from '../../python/protocols/call.js';
import { asStr, expectInt } from '../../python/protocols/expect.js';
import { repr } from '../../python/protocols/text.js';
import { isDescriptor } from './body.js';
import { type Roster, valueIn } from './roster.js';
import { Flag, StrEnum } from './types.js';

const propertyType = new PyType('property');

/** `name` or `value`. It is not an attribute of the class, so a member may have its name. */
export class MemberProperty extends PyObject {
  constructor(private readonly name: string) {
    super();
  }

  get type(): PyType {
    return propertyType;
  }

  override bind(instance: unknown, owner: PyType): unknown {
    if (instance === undefined) throw noSuchAttribute(owner, this.name);
    return getAttribute(instance, `_${this.name}_`);
  }

  override assign(): never {
    throw pythonError(AttributeError, `<enum 'Enum'> cannot set attribute '${this.name}'`);
  }

  override unassign(): never {
    throw pythonError(AttributeError, `<enum 'Enum'> cannot delete attribute '${this.name}'`);
  }
}

/** A member that has the name of an inherited property or method, such as `name` or `title`, hides it only on the class. */
class SharedName extends PyObject {
  constructor(
    private readonly member: Instance,
    private readonly inherited: unknown,
  ) {
    super();
  }

  get type(): PyType {
    return propertyType;
  }

  override bind(instance: unknown, owner: PyType): unknown {
    return instance === undefined ? this.member : bindMember(this.inherited, instance, owner);
  }
}

/** Gives a member its value, which is also what JavaScript and JSON get in its place. */
export function setValue(member: Instance, value: unknown): void {
  member.attributes.set('_value_', value ?? null);
  member.toJs = (convert) => convert(valueIn(member));
}

function allocate(type: PyType, dataType: PyType, args: readonly unknown[]): Instance {
  const custom = type.lookup('__new_member__');
  if (custom === undefined && dataType === objectType) return new Instance(type);
  if (custom === undefined && type.isSubtypeOf(StrEnum) && args.length === 1 && asStr(args[0]) === undefined) {
    throw typeError(`${repr(args[0])} is not a string`);
  }
  const member = call(bindMember(custom ?? dataType.lookup('__new__'), undefined, type), [type, ...args]);
  if (member instanceof Instance) return member;
  throw typeError(`the __new__ of an enum must give an instance of it, not '${typeName(member)}'`);
}

export function addMember(type: PyType, roster: Roster, name: string, given: unknown): void {
  const { dataType } = roster;
  const native = unwrap(given);
  const spread = native instanceof Tuple ? native.items : [given];
  const args = dataType === tupleType ? [tuple(...spread)] : spread;
  const made = allocate(type, dataType, args);
  let value = made.attributes.get('_value_');
  if (value === undefined) value = dataType === objectType ? given : call(dataType, [...args]);
  setValue(made, value);
  made.attributes.set('_name_', name);
  callSpecial(made, '__init__', ...args);

  const original = roster.find(valueIn(made));
  const member = original instanceof Instance ? original : made;
  if (member === made) {
    roster.index(valueIn(made), made);
    if (!type.isSubtypeOf(Flag) || isSingleBit(valueIn(made))) roster.canonical.push(made);
  }
  roster.byName.set(name, member);
  const inherited = type.lookup(name);
  type.members.set(name, isDescriptor(inherited) ? new SharedName(member, inherited) : member);
}

function isSingleBit(value: unknown): boolean {
  return /^10*$/.test(bitsOf(value).toString(2));
}

export function bitsOf(value: unknown): bigint {
  return BigInt(expectInt(value));
}
