import { isJsDecimal } from './js-decimals.js';
import { PyObject, PyType } from './object.js';
import { isBytes, isDate, isMap, isSet } from './realms.js';

// The types of JavaScript's own values. They are bare here; the directories beside this one give them their members.
export const noneType = new PyType('NoneType');
export const intType = new PyType('int');
export const boolType = new PyType('bool', [intType]);
export const floatType = new PyType('float');
export const strType = new PyType('str');
export const bytesType = new PyType('bytes');
export const listType = new PyType('list');
export const dictType = new PyType('dict');
export const setType = new PyType('set');
export const dateType = new PyType('date');
export const datetimeType = new PyType('datetime', [dateType]);
export const jsObjectType = new PyType('JsObject');
export const jsDecimalType = new PyType('JsDecimal');
export const jsFunctionType = new PyType('JsFunction');

export function typeOf(value: unknown): PyType {
  switch (typeof value) {
    case 'string':
      return strType;
    case 'number':
      return Number.isInteger(value) ? intType : floatType;
    case 'object':
      return value === null ? noneType : typeOfObject(value);
    case 'boolean':
      return boolType;
    case 'undefined':
      return noneType;
    case 'bigint':
      return intType;
    case 'function':
      return jsFunctionType;
    case 'symbol':
      return jsObjectType;
  }
}

function typeOfObject(value: object): PyType {
  if (value instanceof PyObject) return value.type;
  if (Array.isArray(value)) return listType;
  if (isPlainObject(value) || isMap(value)) return dictType;
  if (isSet(value)) return setType;
  if (isDate(value)) return datetimeType;
  if (isBytes(value)) return bytesType;
  return isJsDecimal(value) ? jsDecimalType : jsObjectType;
}

/** An object literal or the like, from any realm. One that can be iterated is an iterable instead. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || prototype === null || isRootPrototype(prototype);
  return isPlain && !(Symbol.iterator in value) && !(Symbol.asyncIterator in value);
}

function isRootPrototype(prototype: unknown): boolean {
  return Object.getPrototypeOf(prototype) === null;
}

export function isInstance(value: unknown, type: PyType): boolean {
  return typeOf(value).isSubtypeOf(type);
}

/** The name by which error messages call a value's type. */
export function typeName(value: unknown): string {
  const type = typeOf(value);
  if (type !== jsObjectType || typeof value !== 'object' || value === null) return type.name;
  return value.constructor?.name || type.name;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}
