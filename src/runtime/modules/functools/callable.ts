import { BoundMethod } from '../../python/model/function.js';
import { type Keywords, PyObject } from '../../python/model/object.js';

/** A callable object that binds as a function does, and has a `__dict__` for `update_wrapper` to fill. */
export abstract class Callable extends PyObject {
  readonly #attributes = new Map<string, unknown>();

  override get attributes(): Map<string, unknown> {
    return this.#attributes;
  }

  override bind(instance: unknown): unknown {
    return instance === undefined ? this : new BoundMethod(this, instance);
  }

  abstract override call(args: unknown[], keywords?: Keywords): unknown;
}
