import { WholeFloat } from '../model/numbers.js';
import { PyObject, type PyType } from '../model/object.js';
import { refusePromise } from '../model/promises.js';
import { isMap } from '../model/realms.js';
import { dictType, jsFunctionType, typeOf } from '../model/types.js';
import { bindMember } from './call.js';

/** A JavaScript function that was read from an object, which becomes its `this`. */
export class HostMethod extends PyObject {
  constructor(
    readonly callable: CallableFunction,
    readonly receiver: unknown,
    readonly name: string,
  ) {
    super();
  }

  get type(): PyType {
    return jsFunctionType;
  }

  override findAttribute(name: string): unknown {
    return findHostAttribute(this.callable, name);
  }

  /** A function that is merely stored in an object, such as a class, keeps its identity. */
  override toJs(): unknown {
    const { callable, receiver, name } = this;
    if (Object.hasOwn(Object(receiver), name)) return callable;
    return (...args: unknown[]): unknown => Reflect.apply(callable, receiver, args);
  }
}

/** An attribute of a JavaScript value, or of a float: Python's member of that name, or else JavaScript's. */
export function findHostAttribute(value: unknown, name: string): unknown {
  const type = typeOf(value);
  if (type === dictType) return findInHostDict(value, name);
  const member = type.lookup(name);
  if (member !== undefined) return bindMember(member, value ?? null, type);
  const found = findJsMember(value instanceof WholeFloat ? value.value : value, name);
  if (found === undefined) refusePromise(value);
  return found;
}

/** Data wins over dict methods, so `order.items` is never the method. Only `get` is one without a call. */
function findInHostDict(dict: unknown, name: string): unknown {
  if (isMap(dict) && dict.has(name)) return dict.get(name) ?? null;
  const member = dictType.lookup(name);
  const field = member !== undefined && isMap(dict) ? undefined : findJsMember(dict, name);
  if (field !== undefined) return field;
  return name === 'get' || name.startsWith('__') ? bindMember(member, dict, dictType) : undefined;
}

/** Names that lead to a prototype or to the `Function` constructor, unless they are an object's own data. */
export function isInheritedByAll(name: string): boolean {
  return name in Object.prototype;
}

const FUNCTION_INTERNALS = new Set(['prototype', 'caller', 'arguments', 'call', 'apply', 'bind']);
const CONVERSIONS = new Set(['toString', 'toLocaleString', 'valueOf']);

/** JavaScript's own `value[name]`, kept away from prototypes. Undefined if there is none; None is null. */
export function findJsMember(value: unknown, name: string): unknown {
  if (value == null || isHidden(value, name)) return undefined;
  const object: object = Object(value);
  const member: unknown = Reflect.get(object, name, value);
  if (member === undefined) return name in object ? null : undefined;
  return typeof member === 'function' ? new HostMethod(member, value, name) : member;
}

function isHidden(value: NonNullable<unknown>, name: string): boolean {
  if (typeof value === 'function' && FUNCTION_INTERNALS.has(name)) return true;
  if (!isInheritedByAll(name) || Object.hasOwn(Object(value), name)) return false;
  // A class's own `toString`, or a number's `toLocaleString`, is a member like any other.
  return !CONVERSIONS.has(name) || typeOf(value) === dictType;
}
