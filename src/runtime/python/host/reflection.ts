// `hasattr` and `getattr` are how Python tells types apart, so JavaScript's built-in members must not show in them.

import { PyObject } from '../model/object.js';
import { isMap } from '../model/realms.js';
import {
  boolType,
  bytesType,
  dateType,
  datetimeType,
  dictType,
  floatType,
  intType,
  jsObjectType,
  listType,
  setType,
  strType,
  typeOf,
} from '../model/types.js';
import { getAttribute, probeAttribute } from '../protocols/attributes.js';
import { bindMember } from '../protocols/call.js';
import { hasMethod, isJsIterable, sizeOf } from './shapes.js';

const PROTOTYPES = new Map<unknown, object>([
  [strType, String.prototype],
  [intType, Number.prototype],
  [floatType, Number.prototype],
  [boolType, Boolean.prototype],
  [listType, Array.prototype],
  [bytesType, Uint8Array.prototype],
  [setType, Set.prototype],
  [dateType, Date.prototype],
  [datetimeType, Date.prototype],
]);

/** One type serves all instances of JavaScript classes, and has these whether or not they apply. */
const PROTOCOLS = new Map<string, (object: object) => boolean>([
  ['__iter__', isJsIterable],
  ['__len__', (object) => sizeOf(object) !== undefined],
  ['__next__', (object) => hasMethod(object, 'next')],
]);

/** The attribute as Python would have it, or undefined. The fields of an object are attributes too. */
export function probePythonAttribute(value: unknown, name: string): unknown {
  const type = typeOf(value);
  const member = type.lookup(name);
  const prototype = PROTOTYPES.get(type);
  if (member === undefined && prototype && name in prototype) return undefined;
  if (type === jsObjectType && PROTOCOLS.get(name)?.(Object(value)) === false) return undefined;
  if (type !== dictType || value instanceof PyObject) return probeAttribute(value, name);
  const isMapMember = isMap(value) && name in Map.prototype && !value.has(name);
  const field = isMapMember ? undefined : probeAttribute(value, name);
  return field === undefined ? bindMember(member, value, type) : field;
}

/** `getattr` with no default asks no question, so like `value.name` it goes on to JavaScript's members. */
export function getPythonAttribute(value: unknown, name: string): unknown {
  const found = typeOf(value) === dictType ? probePythonAttribute(value, name) : undefined;
  return found === undefined ? getAttribute(value, name) : found;
}
