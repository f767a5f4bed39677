import { define } from '../../python/model/define.js';
import { PyException, PythonError, ValueError } from '../../python/model/exceptions.js';
import { PyType } from '../../python/model/object.js';
import { tuple } from '../../python/model/tuple.js';
import { asException } from '../../python/objects/exceptions.js';
import { expectSize, expectStr } from '../../python/protocols/expect.js';
import { str } from '../../python/protocols/text.js';
import { codePointIndex, codePointLength, sliceCodePoints } from '../../python/text/code-points.js';

export const JSONDecodeError = new PyType('JSONDecodeError', [ValueError]);

function locate(self: PyException, msg: unknown, doc: string, pos: number): void {
  const before = sliceCodePoints(doc, 0, pos);
  const lineno = before.split('\n').length;
  const colno = pos - codePointLength(before.slice(0, before.lastIndexOf('\n') + 1)) + 1;
  self.args = tuple(`${str(msg)}: line ${lineno} column ${colno} (char ${pos})`);
  for (const [name, value] of Object.entries({ msg, doc, pos, lineno, colno })) self.attributes.set(name, value);
}

define(JSONDecodeError, asException)
  .constants({ __module__: 'json.decoder' })
  .methods({
    '__init__(msg, doc, pos)': (self, msg, doc, pos) => locate(self, msg, expectStr(doc, 'doc'), expectSize(pos)),
  });

/** `offset` is in UTF-16 units. */
export function decodeError(message: string, text: string, offset: number): PythonError {
  const exception = new PyException(JSONDecodeError, tuple());
  locate(exception, message, text, codePointIndex(text, offset));
  return new PythonError(exception);
}
