// There are up to three kinds of decimal: phml's, CPython's and JavaScript's. These know them all, and load none.

import type { PyType } from '../model/object.js';
import { jsDecimalType, typeOf } from '../model/types.js';

/** Whether this is `decimal.Decimal` itself. */
export function isDecimalClass(type: PyType): boolean {
  return type.qualifiedName === 'Decimal' && type.members.get('__module__') === 'decimal';
}

export function isDecimalType(type: PyType): boolean {
  return type === jsDecimalType || type.mro.some(isDecimalClass);
}

export function isDecimal(value: unknown): boolean {
  return isDecimalType(typeOf(value));
}
