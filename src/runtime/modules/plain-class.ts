import { type Definition, define, requireSubtype } from '../python/model/define.js';
import { Instance, type PyType } from '../python/model/object.js';

/** The `__new__` of a type whose values are `Instance`s. */
export function allocating(type: PyType, makeNative?: () => unknown) {
  return {
    '__new__(cls, /, *args, **keywords)': (cls: unknown) => {
      requireSubtype(cls, type);
      return new Instance(cls, makeNative?.());
    },
  };
}

/** Starts the definition of a class whose instances keep their state in ordinary attributes, as Python's do. */
export function definePlainClass(type: PyType, module: string): Definition<Instance> {
  return define(type, (value) => (value instanceof Instance && value.type.isSubtypeOf(type) ? value : undefined))
    .constants({ __module__: module })
    .staticMethods(allocating(type));
}
