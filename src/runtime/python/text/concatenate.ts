import { define } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { NotImplemented } from '../model/object.js';
import { strType, typeName } from '../model/types.js';
import { attempt } from '../protocols/compare.js';
import { asIndex, expectSize } from '../protocols/expect.js';
import { repeat } from './justify.js';
import type { TextKind } from './kinds.js';

export function defineConcatenation<Value>(kind: TextKind<Value>): void {
  function times(self: string, count: unknown): Value {
    if (asIndex(count) === undefined)
      throw typeError(`can't multiply sequence by non-int of type '${typeName(count)}'`);
    return kind.fromText(repeat(self, expectSize(count)));
  }

  // A sequence words its own error, so it is the one to give the right operand its turn.
  define(kind.type, kind.asText).methods({
    '__add__(value, /)': (self, other) => {
      const text = kind.asText(other);
      if (text !== undefined) return kind.fromText(self + text);
      const sum = attempt(other, '__radd__', kind.fromText(self));
      if (sum !== NotImplemented) return sum;
      const name = typeName(other);
      throw typeError(
        kind.type === strType ? `can only concatenate str (not "${name}") to str` : `can't concat ${name} to bytes`,
      );
    },
    '__mul__(value, /)': (self, count) => {
      const product = asIndex(count) === undefined ? attempt(count, '__rmul__', kind.fromText(self)) : NotImplemented;
      return product === NotImplemented ? times(self, count) : product;
    },
    '__rmul__(value, /)': times,
  });
}
