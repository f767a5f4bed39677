import { type Definition, define } from '../python/model/define.js';
import { typeError } from '../python/model/exceptions.js';
import { Instance, PyType } from '../python/model/object.js';

/** The `__new__` of a type whose values are `Instance`s. */
export function allocating(type: PyType, makeNative?: () => unknown) {
  return {
    '__new__(cls, /, *args, **keywords)': (cls: unknown) => {
      if (cls instanceof PyType && cls.isSubtypeOf(type)) return new Instance(cls, makeNative?.());
      throw typeError(`${type.name}.__new__(X): X is not a subtype of ${type.name}`);
    },
  };
}

/** Starts the definition of a class whose instances keep their state in ordinary attributes, as Python's do. */
export function definePlainClass(type: PyType, module: string): Definition<Instance> {
  return define(type, (value) => (value instanceof Instance && value.type.isSubtypeOf(type) ? value : undefined))
    .constants({ __module__: module })
    .staticMethods(allocating(type));
}
