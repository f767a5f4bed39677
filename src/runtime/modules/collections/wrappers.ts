// What `UserDict`, `UserList` and `UserString` share: each keeps a built-in value in its attribute `data`.

import type { Instance, PyType } from '../../python/model/object.js';
import { isInstance } from '../../python/model/types.js';
import { mul } from '../../python/operators.js';
import { getAttribute, setPlainAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { eq, ge, gt, le, lt } from '../../python/protocols/compare.js';
import { repr } from '../../python/protocols/text.js';
import { length } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';

export const dataOf = (self: unknown) => getAttribute(self, 'data');

/** Gives the data of an instance of `type`, and any other value as it is. */
export const unwrapping = (type: PyType) => (value: unknown) => (isInstance(value, type) ? dataOf(value) : value);

/** A twin with the same attributes, made without `__init__`, that holds `data`. */
export function withData(self: Instance, data: unknown): unknown {
  const twin = callMethod(self.type, '__new__', [self.type]);
  callMethod(getAttribute(twin, '__dict__'), 'update', [getAttribute(self, '__dict__')]);
  setPlainAttribute(twin, 'data', data);
  return twin;
}

const repeated = (self: Instance, count: unknown) => call(self.type, [mul(dataOf(self), count)]);

/** The methods in which a wrapped sequence answers as its data does. */
export function sequenceMethods(operand: (value: unknown) => unknown) {
  const comparing = (compare: typeof eq) => (self: unknown, other: unknown) => compare(dataOf(self), operand(other));
  return {
    '__eq__(other)': comparing(eq),
    '__lt__(other)': comparing(lt),
    '__le__(other)': comparing(le),
    '__gt__(other)': comparing(gt),
    '__ge__(other)': comparing(ge),
    '__mul__(n)': repeated,
    '__rmul__(n)': repeated,
    '__len__()': (self: unknown) => length(dataOf(self)),
    '__repr__()': (self: unknown) => repr(dataOf(self)),
  };
}
