import { owned } from '../collections/receivers.js';
import { define } from '../model/define.js';
import type { PyType } from '../model/object.js';
import { typeName } from '../model/types.js';
import { expectStr } from '../protocols/expect.js';
import { str } from '../protocols/text.js';
import { type FormatSpec, parseFormatSpec } from './spec.js';

/** Gives a built-in type its `__format__`. An empty spec means `str`, so that `True` and subclasses keep their own. */
export function defineFormat<Value>(
  type: PyType,
  asValue: (self: unknown) => Value | undefined,
  formatValue: (value: Value, spec: FormatSpec, typeName: string) => string,
): void {
  define(type, owned(asValue)).methods({
    '__format__(format_spec, /)': ({ owner, storage }, spec) => {
      const text = expectStr(spec, '__format__() argument');
      const name = typeName(owner);
      return text === '' ? str(owner) : formatValue(storage, parseFormatSpec(text, name), name);
    },
  });
}
