import { type Keywords, PyObject } from '../../python/model/object.js';

/** A callable object with a `__dict__`, so that `update_wrapper` can dress it as a function. */
export abstract class Callable extends PyObject {
  readonly #attributes = new Map<string, unknown>();

  override get attributes(): Map<string, unknown> {
    return this.#attributes;
  }

  abstract override call(args: unknown[], keywords?: Keywords): unknown;
}
