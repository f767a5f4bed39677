import { PyObject, PyType } from './object.js';

export const tupleType = new PyType('tuple');

/** Not an `Array` subclass, so that `Array.isArray` means exactly "list". */
export class Tuple extends PyObject {
  constructor(readonly items: readonly unknown[]) {
    super();
  }

  get type(): PyType {
    return tupleType;
  }

  override toJs(convert: (value: unknown) => unknown): unknown[] {
    return this.items.map((item) => convert(item));
  }
}

export function tuple(...items: unknown[]): Tuple {
  return new Tuple(items);
}
