import { subscriptable } from '../../../python/collections/receivers.js';
import { objectType, type PyType } from '../../../python/model/object.js';
import { abcMeta, declareAbstract, recognizeByMethods, registerBuiltins } from '../../abc.js';
import { defineMixin, LibraryClass } from '../../library-class.js';

export function abstractClass(name: string, ...bases: PyType[]): PyType {
  const type = new LibraryClass('collections.abc', name, bases.length > 0 ? bases : [objectType], abcMeta);
  defineMixin(type).classMethods(subscriptable);
  return type;
}

/** Finishes a class to which any class with the right methods belongs: its abstract ones, and `others`. */
export function structural(type: PyType, abstract: readonly string[], others: readonly string[] = []): PyType {
  declareAbstract(type, abstract);
  recognizeByMethods(type, [...type.abstractMethods, ...others]);
  return type;
}

/** Finishes a class to which only these built-in types belong without extending it. */
export function nominal(type: PyType, abstract: readonly string[], builtins: readonly string[]): void {
  declareAbstract(type, abstract);
  registerBuiltins(type, builtins);
}
