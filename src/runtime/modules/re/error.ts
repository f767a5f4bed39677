import { define } from '../../python/model/define.js';
import { Exception, PyException, PythonError } from '../../python/model/exceptions.js';
import { PyType } from '../../python/model/object.js';
import { tuple } from '../../python/model/tuple.js';
import { asException } from '../../python/objects/exceptions.js';
import { expectSize } from '../../python/protocols/expect.js';
import { str } from '../../python/protocols/text.js';
import { sliceCodePoints } from '../../python/text/code-points.js';
import { bytesKind, strKind } from '../../python/text/kinds.js';

export const PatternError = new PyType('PatternError', [Exception]);

function initialize(self: PyException, msg: unknown, pattern: unknown = null, pos: unknown = null): void {
  const text = strKind.asText(pattern) ?? bytesKind.asText(pattern);
  const fields = { msg, pattern, pos, lineno: null, colno: null };
  if (text === undefined || pos === null) {
    fill(self, msg, fields);
    return;
  }
  const lines = sliceCodePoints(text, 0, expectSize(pos)).split('\n');
  const place = { lineno: lines.length, colno: strKind.size(lines.at(-1) ?? '') + 1 };
  const suffix = text.includes('\n') ? ` (line ${place.lineno}, column ${place.colno})` : '';
  fill(self, `${str(msg)} at position ${str(pos)}${suffix}`, { ...fields, ...place });
}

function fill(self: PyException, message: unknown, fields: Record<string, unknown>): void {
  self.initialize([message]);
  for (const [name, value] of Object.entries(fields)) self.attributes.set(name, value);
}

define(PatternError, asException)
  .constants({ __module__: 're' })
  .methods({ '__init__(msg, pattern?, pos?)': initialize });

export function patternError(message: string, pattern?: unknown, position?: number): PythonError {
  const exception = new PyException(PatternError, tuple());
  initialize(exception, message, pattern, position);
  return new PythonError(exception);
}
