import { type FormatSpec, parseFormatSpec } from '../formatting/spec.js';
import { define } from '../model/define.js';
import type { PyType } from '../model/object.js';
import { typeName } from '../model/types.js';
import { expectStr } from '../protocols/expect.js';
import { str } from '../protocols/text.js';

/** Gives a numeric type its `__format__`. An empty spec means `str`, so that `True` and subclasses keep their own. */
export function defineFormat<Value>(
  type: PyType,
  asValue: (self: unknown) => Value | undefined,
  formatValue: (value: Value, spec: FormatSpec, typeName: string) => string,
): void {
  const receiver = (self: unknown) => {
    const value = asValue(self);
    return value === undefined ? undefined : { self, value };
  };
  define(type, receiver).methods({
    '__format__(format_spec, /)': ({ self, value }, spec) => {
      const text = expectStr(spec, '__format__() argument');
      const name = typeName(self);
      return text === '' ? str(self) : formatValue(value, parseFormatSpec(text, name), name);
    },
  });
}
