import { functions } from '../python/model/define.js';
import { type PythonError, pythonError, typeError, ValueError, valueError } from '../python/model/exceptions.js';
import type { Keywords } from '../python/model/object.js';
import { bytesType, typeName } from '../python/model/types.js';
import { asStr } from '../python/protocols/expect.js';
import { str } from '../python/protocols/text.js';
import { callMethod } from '../python/statements/calls.js';
import { bytesKind, expectBytes, toBytes } from '../python/text/kinds.js';
import { isAscii } from '../python/text/predicates.js';
import { LibraryClass } from './library-class.js';

const errorType = new LibraryClass('binascii', 'Error', [ValueError]);

export const malformed = (message: string): PythonError => pythonError(errorType, message);

/** What a decoder takes: bytes, or a str that could be. */
export function expectEncoded(value: unknown): string {
  const text = asStr(value);
  if (text !== undefined && !isAscii(text)) throw valueError('string argument should contain only ASCII characters');
  const encoded = text ?? bytesKind.asText(value);
  if (encoded !== undefined) return encoded;
  throw typeError(`argument should be a bytes-like object or ASCII string, not '${typeName(value)}'`);
}

export function unhexlify(value: unknown): unknown {
  const text = expectEncoded(value);
  if (text.length % 2 !== 0) throw malformed('Odd-length string');
  if (/[^\da-f]/i.test(text)) throw malformed('Non-hexadecimal digit found');
  return callMethod(bytesType, 'fromhex', [text]);
}

export const members: Record<string, unknown> = {
  Error: errorType,
  ...functions({
    'hexlify(data, *args, **keywords)': (data, args: unknown[], keywords: Keywords) =>
      toBytes(str(callMethod(expectBytes(data), 'hex', args, keywords))),
    'unhexlify(hexstr, /)': unhexlify,
  }),
};
