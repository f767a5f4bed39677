import { PyObject } from '../model/object.js';
import { dictType, jsFunctionType, jsObjectType, typeOf } from '../model/types.js';
import { findAttribute, noSuchAttribute } from '../protocols/attributes.js';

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
  if (type === dictType || type === jsObjectType || type === jsFunctionType) return null;
  throw noSuchAttribute(value, name);
}
