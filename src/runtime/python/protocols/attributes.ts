import { AttributeError, isRaised, type PythonError, pythonError, typeError } from '../model/exceptions.js';
import { Instance, objectType, PyObject, PyType } from '../model/object.js';
import { typeName, typeOf } from '../model/types.js';
import { bindMember, callMember, callSpecial } from './call.js';
import { findHostAttribute } from './host-members.js';

/** `value.name`, or undefined if there is none; None is null. A property may still raise AttributeError. */
export function findAttribute(value: unknown, name: string): unknown {
  if (!(value instanceof PyObject)) return findHostAttribute(value, name);
  if (value.findAttribute) return value.findAttribute(name);
  const fallback = value.type.lookup('__getattr__');
  try {
    const found = findWithoutFallback(value, name);
    if (found !== undefined || fallback === undefined) return found;
  } catch (error) {
    if (fallback === undefined || !isRaised(error, AttributeError)) throw error;
  }
  return callMember(fallback, value, [name]) ?? null;
}

function findWithoutFallback(object: PyObject, name: string): unknown {
  const hook = object instanceof Instance ? object.type.lookup('__getattribute__') : undefined;
  const isOverridden = hook !== undefined && hook !== objectType.members.get('__getattribute__');
  return isOverridden ? (callMember(hook, object, [name]) ?? null) : findPlainAttribute(object, name);
}

/** `object.__getattribute__`: data descriptors, then the object's own attributes, then the rest of its class. */
export function findPlainAttribute(object: PyObject, name: string): unknown {
  const { type } = object;
  const member = type.lookup(name);
  if (!isDataDescriptor(member)) {
    const own =
      object instanceof PyType ? bindMember(object.lookup(name), undefined, object) : object.attributes?.get(name);
    if (own !== undefined) return own;
  }
  return bindMember(member, object, type);
}

function isDataDescriptor(member: unknown): member is PyObject {
  if (member instanceof Instance) return member.type.lookup('__set__') !== undefined;
  return member instanceof PyObject && member.assign !== undefined;
}

export function getAttribute(value: unknown, name: string): unknown {
  const found = findAttribute(value, name);
  if (found === undefined) throw noSuchAttribute(value, name);
  return found;
}

export function noSuchAttribute(value: unknown, name: string): PythonError {
  const owner = value instanceof PyType ? `type object '${value.name}'` : `'${typeName(value)}' object`;
  return pythonError(AttributeError, `${owner} has no attribute '${name}'`);
}

export function setAttribute(target: unknown, name: string, value: unknown): void {
  callSpecial(target, '__setattr__', name, value);
}

export function deleteAttribute(target: unknown, name: string): void {
  callSpecial(target, '__delattr__', name);
}

/** `object.__setattr__`. */
export function setPlainAttribute(target: unknown, name: string, value: unknown): void {
  const member = typeOf(target).lookup(name);
  if (!isDataDescriptor(member)) ownAttributes(target, name).set(name, value ?? null);
  else if (member.assign) member.assign(target, value);
  else callSpecial(member, '__set__', target, value);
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
  const attributes = target instanceof PyObject ? target.attributes : undefined;
  if (!attributes) throw noSuchAttribute(target, name);
  return attributes;
}
