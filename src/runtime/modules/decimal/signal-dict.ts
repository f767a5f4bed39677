// The `flags` and `traps` of a context.

import { Dict } from '../../python/collections/dict.js';
import { asMapping } from '../../python/host/mapping.js';
import { define, instancesOf } from '../../python/model/define.js';
import { KeyError, pythonError, typeError, valueError } from '../../python/model/exceptions.js';
import { PyObject, PyType } from '../../python/model/object.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { eq } from '../../python/protocols/compare.js';
import { iter } from '../../python/protocols/iteration.js';
import { repr } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import type { Context } from './context.js';
import { SIGNALS } from './signals.js';

const signalDictType = new PyType('SignalDict');

export class SignalDict extends PyObject {
  constructor(
    readonly context: Context,
    readonly signals: Set<PyType>,
  ) {
    super();
  }

  get type(): PyType {
    return signalDictType;
  }

  copy(): Dict {
    return new Dict(SIGNALS.map((signal) => [signal, this.signals.has(signal)]));
  }
}

function expectSignal(key: unknown): PyType {
  const signal = SIGNALS.find((known) => known === key);
  if (signal) return signal;
  throw pythonError(
    KeyError,
    `valid values for signals are:
  [InvalidOperation, FloatOperation, DivisionByZero,
   Overflow, Underflow, Subnormal, Inexact, Rounded,
   Clamped]`,
  );
}

/** The signals in a list, or those that are true in a dict of them all. */
export function signalsIn(given: unknown): PyType[] {
  if (Array.isArray(given)) return given.map(expectSignal);
  if (given instanceof SignalDict) return [...given.signals];
  const mapping = asMapping(given);
  if (!mapping) throw typeError('argument must be a signal dict');
  const isWhole = mapping.size === SIGNALS.length && SIGNALS.every((signal) => mapping.get(signal) !== undefined);
  if (!isWhole) throw pythonError(KeyError, 'invalid signal dict');
  return SIGNALS.filter((signal) => isTrue(mapping.get(signal)));
}

const ofCopy = (name: string) => (self: SignalDict) => getAttribute(self.copy(), name);

define(signalDictType, instancesOf(SignalDict))
  .constants({ __module__: 'abc', __hash__: null })
  .getters({ get: ofCopy('get'), items: ofCopy('items'), keys: ofCopy('keys'), values: ofCopy('values') })
  .methods({
    '__getitem__(key, /)': (self, key) => self.signals.has(expectSignal(key)),
    '__setitem__(key, value, /)': ({ context, signals }, key, value) => {
      context.own();
      if (isTrue(value)) signals.add(expectSignal(key));
      else signals.delete(expectSignal(key));
    },
    '__delitem__(key, /)': () => {
      throw valueError('signal keys cannot be deleted');
    },
    '__len__()': () => SIGNALS.length,
    '__iter__()': (self) => iter(self.copy()),
    '__eq__(other, /)': (self, other) => eq(self.copy(), other instanceof SignalDict ? other.copy() : other),
    '__repr__()': (self) => repr(self.copy()).replaceAll(': ', ':'),
    'copy()': (self) => self.copy(),
  });
