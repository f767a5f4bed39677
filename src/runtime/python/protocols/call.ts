import { checkTime } from '../allowance.js';
import { typeError } from '../model/exceptions.js';
import { Method } from '../model/function.js';
import { Instance, type Keywords, PyObject, PyType } from '../model/object.js';
import { typeName, typeOf } from '../model/types.js';

/** Calls any Python or JavaScript callable. It may keep or change `args`. */
export function call(callee: unknown, args: unknown[], keywords?: Keywords): unknown {
  // `map` and its kin loop with no Python of the template's in between.
  checkTime();
  if (callee instanceof PyObject) {
    const direct = callee instanceof PyType ? callee.construct : callee;
    if (direct?.call) return direct.call(args, keywords);
  }
  const member = typeOf(callee).lookup('__call__');
  if (member == null) throw typeError(`'${typeName(callee)}' object is not callable`);
  return callMember(member, callee, args, keywords);
}

export function isCallable(value: unknown): boolean {
  return (value instanceof PyObject && value.call !== undefined) || typeOf(value).lookup('__call__') !== undefined;
}

/** Calls a member that was found on the type of `self`, without making a bound method. */
export function callMember(member: unknown, self: unknown, args: unknown[], keywords?: Keywords): unknown {
  if (member instanceof Method) return member.call([self, ...args], keywords);
  return call(bindMember(member, self ?? null, typeOf(self)), args, keywords);
}

/** The descriptor protocol. `instance` is undefined when the member is read from the class. */
export function bindMember(member: unknown, instance: unknown, owner: PyType): unknown {
  if (!(member instanceof PyObject)) return member;
  if (member.bind) return member.bind(instance, owner) ?? null;
  const get = member instanceof Instance ? member.type.lookup('__get__') : undefined;
  return get === undefined ? member : (callMember(get, member, [instance, owner]) ?? null);
}

/** Any other dunder that is set to None is called, and fails, so that no fallback runs in its place. */
const SWITCHED_OFF_BY_NONE = new Set(['__hash__', '__iter__', '__reversed__']);

/** Calls a dunder as the interpreter does, from the type. Undefined if the type has none; None is null. */
export function callSpecial(self: unknown, name: string, ...args: unknown[]): unknown {
  const member = typeOf(self).lookup(name);
  if (member === undefined || (member === null && SWITCHED_OFF_BY_NONE.has(name))) return undefined;
  return callMember(member, self, args) ?? null;
}
