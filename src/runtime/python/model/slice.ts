import { PyObject, PyType } from './object.js';

export const sliceType = new PyType('slice');

export class Slice extends PyObject {
  constructor(
    readonly start: unknown,
    readonly stop: unknown,
    readonly step: unknown,
  ) {
    super();
  }

  get type(): PyType {
    return sliceType;
  }
}
