import type { PyType } from '../model/object.js';
import { identityOf } from '../protocols/hash.js';

export function moduleOf(type: PyType): string {
  const module = type.members.get('__module__');
  return typeof module === 'string' ? module : 'builtins';
}

/** A class as reprs spell it: `int`, or `__main__.Outer.Inner`. */
export function fullName(type: PyType): string {
  const module = moduleOf(type);
  return module === 'builtins' ? type.name : `${module}.${type.qualifiedName}`;
}

/** The repr of an object that has only its identity to show. */
export function reprByAddress(description: string, object: object): string {
  return `<${description} at 0x${identityOf(object).toString(16)}>`;
}
