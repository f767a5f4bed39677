import { PyObject } from '../model/object.js';
import { refusePromise } from '../model/promises.js';
import { dictType, isPlainObject, jsDecimalType, jsFunctionType, jsObjectType, typeOf } from '../model/types.js';
import { findAttribute, getAttribute, noSuchAttribute } from '../protocols/attributes.js';
import { HostMethod, isInheritedByAll } from '../protocols/host-members.js';

// These two guard the read that generated code makes at its own site. They are small enough to be inlined there.

export function isHostObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !(value instanceof PyObject);
}

export function isData(field: unknown): boolean {
  return field !== undefined && typeof field !== 'function';
}

/** `value.name`, where a missing attribute of a dict or of a JavaScript object is None. */
export function getAttributeOrNone(value: unknown, name: string): unknown {
  const found = findAttribute(value, name);
  if (found !== undefined) return found;
  const type = typeOf(value);
  if (type === dictType || type === jsObjectType || type === jsDecimalType || type === jsFunctionType) return null;
  throw noSuchAttribute(value, name);
}

/** The rest of a read that failed those guards. `field` is what it found, so that no getter runs twice. */
export function finishRead(value: unknown, name: string, field: unknown, strict: boolean): unknown {
  const isPlain = isPlainObject(value);
  if (
    !(isPlain || (isHostObject(value) && typeOf(value) === jsObjectType)) ||
    name === 'get' ||
    isInheritedByAll(name) ||
    name.startsWith('__')
  ) {
    return strict ? getAttribute(value, name) : getAttributeOrNone(value, name);
  }
  if (typeof field === 'function') return new HostMethod(field, value, name);
  if (!isPlain) refusePromise(value);
  if (strict && !(name in Object(value))) throw noSuchAttribute(value, name);
  return null;
}
