import { AttributeError, isRaised, type PythonError, pythonError, typeError } from '../model/exceptions.js';
import { WholeFloat } from '../model/numbers.js';
import { Instance, PyObject, PyType } from '../model/object.js';
import { typeName, typeOf } from '../model/types.js';
import { bindMember, callMember, callSpecial } from './call.js';
import { findHostAttribute } from './host-members.js';

/** `value.name`, or undefined if there is none; None is null. A property may still raise AttributeError. */
export function findAttribute(value: unknown, name: string): unknown {
  if (!(value instanceof PyObject) || value instanceof WholeFloat) return findHostAttribute(value, name);
  if (value.findAttribute) return value.findAttribute(name);
  try {
    const found = findWithoutFallback(value, name);
    if (found !== undefined) return found;
  } catch (error) {
    if (!isRaised(error, AttributeError) || value.type.lookup('__getattr__') == null) throw error;
  }
  return value.type.findJsMember ? value.type.findJsMember(value, name) : callSpecial(value, '__getattr__', name);
}

/** As `findAttribute`, but an AttributeError from a property or from `__getattr__` also means that there is none. */
export function probeAttribute(value: unknown, name: string): unknown {
  try {
    return findAttribute(value, name);
  } catch (error) {
    if (isRaised(error, AttributeError)) return undefined;
    throw error;
  }
}

function findWithoutFallback(object: PyObject, name: string): unknown {
  // Only classes written in Python override the hook, so the search leaves out the built-in ones.
  for (const type of object.type.mro) {
    const hook = type.metaclass && type.members.get('__getattribute__');
    if (hook !== undefined) return callMember(hook, object, [name]) ?? null;
  }
  return findPlainAttribute(object, name);
}

/** `object.__getattribute__`: data descriptors, then the object's own attributes, then the rest of its class. */
export function findPlainAttribute(object: PyObject, name: string): unknown {
  const { type } = object;
  const member = type.lookup(name);
  if (!takesPrecedence(member)) {
    const own =
      object instanceof PyType ? bindMember(object.lookup(name), undefined, object) : object.attributes?.get(name);
    if (own !== undefined) return own;
  }
  return bindMember(member, object, type);
}

/** A data descriptor with no `__get__` guards assignment alone. */
function takesPrecedence(member: unknown): boolean {
  return isDataDescriptor(member) && (member.bind !== undefined || member.type.lookup('__get__') !== undefined);
}

function isDataDescriptor(member: unknown): member is PyObject {
  if (member instanceof Instance) return (member.type.lookup('__set__') ?? member.type.lookup('__delete__')) != null;
  return member instanceof PyObject && member.assign !== undefined;
}

export function getAttribute(value: unknown, name: string): unknown {
  const found = findAttribute(value, name);
  if (found === undefined) throw noSuchAttribute(value, name);
  return found;
}

export function noSuchAttribute(value: unknown, name: string): PythonError {
  const owner = value instanceof PyType ? `type object '${value.name}'` : `'${typeName(value)}' object`;
  const error = pythonError(AttributeError, `${owner} has no attribute '${name}'`);
  error.exception.setSlot('name', name);
  error.exception.setSlot('obj', value);
  return error;
}

export function setAttribute(target: unknown, name: string, value: unknown): void {
  if (typeOf(target).overrides('__setattr__')) callSpecial(target, '__setattr__', name, value);
  else setPlainAttribute(target, name, value);
}

export function deleteAttribute(target: unknown, name: string): void {
  callSpecial(target, '__delattr__', name);
}

/** `object.__setattr__`. */
export function setPlainAttribute(target: unknown, name: string, value: unknown): void {
  const member = typeOf(target).lookup(name);
  if (!isDataDescriptor(member)) ownAttributes(target, name).set(name, value ?? null);
  else if (member.assign) member.assign(target, value);
  else if (callSpecial(member, '__set__', target, value) === undefined) throw pythonError(AttributeError, '__set__');
}

/** `object.__delattr__`. */
export function deletePlainAttribute(target: unknown, name: string): void {
  const member = typeOf(target).lookup(name);
  if (!isDataDescriptor(member)) {
    if (!ownAttributes(target, name).delete(name)) throw noSuchAttribute(target, name);
  } else if (member.unassign) member.unassign(target);
  else if (callSpecial(member, '__delete__', target) === undefined) throw pythonError(AttributeError, '__delete__');
}

function ownAttributes(target: unknown, name: string): Map<string, unknown> {
  if (target instanceof PyType) {
    if (target.metaclass) return target.members;
    throw typeError(`cannot set '${name}' attribute of immutable type '${target.name}'`);
  }
  const attributes = findOwnAttributes(target);
  if (attributes) return attributes;
  const problem =
    typeOf(target).lookup(name) === undefined
      ? `has no attribute '${name}' and no __dict__ for setting new attributes`
      : `attribute '${name}' is read-only`;
  throw pythonError(AttributeError, `'${typeName(target)}' object ${problem}`);
}

/** What `__dict__` holds, for a value other than a class. */
export function findOwnAttributes(value: unknown): Map<string, unknown> | undefined {
  return value instanceof PyObject && value.type.givesDict ? value.attributes : undefined;
}
