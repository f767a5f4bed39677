import { PyObject, PyType } from './object.js';

/** The base of every built-in iterator type, which inherit `__iter__` and `__next__` from it. */
export const iteratorType = new PyType('iterator');

export function defineIterator(name: string): PyType {
  return new PyType(name, [iteratorType]);
}

/** A Python iterator over a JavaScript one. It has no `return`, since leaving a Python loop closes nothing. */
export class PyIterator extends PyObject implements IterableIterator<unknown> {
  readonly #source: Iterator<unknown>;

  constructor(
    readonly type: PyType,
    source: Iterable<unknown>,
  ) {
    super();
    this.#source = source[Symbol.iterator]();
  }

  next(): IteratorResult<unknown> {
    return this.#source.next();
  }

  [Symbol.iterator](): this {
    return this;
  }

  override *toJs(convert: (value: unknown) => unknown): Iterable<unknown> {
    for (const item of this) yield convert(item);
  }
}
