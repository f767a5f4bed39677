import { define } from '../model/define.js';
import { typeError, valueError } from '../model/exceptions.js';
import { bytesType, typeName } from '../model/types.js';
import { call } from '../protocols/call.js';
import { asStr, expectSize } from '../protocols/expect.js';
import { length } from '../protocols/truth.js';
import { concatenate } from './building.js';
import { asBytes, bytesKind } from './kinds.js';
import { isAscii } from './predicates.js';

/** A positive `groupSize` counts groups from the right, and a negative one from the left. */
function toHex(bytes: Uint8Array, separator: string, groupSize: number): string {
  const anchor = groupSize > 0 ? bytes.length : 0;
  return bytes.reduce((hex, byte, index) => {
    const startsGroup = index > 0 && (anchor - index) % groupSize === 0;
    return concatenate(hex, (startsGroup ? separator : '') + byte.toString(16).padStart(2, '0'));
  }, '');
}

function expectSeparator(value: unknown): string {
  if (length(value) !== 1) throw valueError('sep must be length 1.');
  const separator = asStr(value) ?? bytesKind.asText(value);
  if (separator === undefined) throw typeError('sep must be str or bytes.');
  if (!isAscii(separator)) throw valueError('sep must be ASCII.');
  return separator;
}

function fromHex(text: string): Uint8Array {
  const bytes: number[] = [];
  const isDigit = (offset: number) => /[\da-f]/i.test(text.charAt(offset));
  for (let offset = 0; offset < text.length; offset++) {
    if (bytesKind.isSpace(text.charCodeAt(offset))) continue;
    if (isDigit(offset)) offset++;
    if (offset === text.length) throw valueError('fromhex() arg must contain an even number of hexadecimal digits');
    if (!isDigit(offset)) throw valueError(`non-hexadecimal number found in fromhex() arg at position ${offset}`);
    bytes.push(Number.parseInt(text.slice(offset - 1, offset + 1), 16));
  }
  return Uint8Array.from(bytes);
}

define(bytesType, asBytes)
  .methods({
    'hex(sep?, bytes_per_sep?)': (self, sep, perGroup = 1) => {
      const groupSize = expectSize(perGroup);
      return toHex(self, sep === undefined ? '' : expectSeparator(sep), groupSize);
    },
  })
  .classMethods({
    'fromhex(string, /)': (cls, value) => {
      const text = asStr(value) ?? bytesKind.asText(value);
      if (text === undefined) throw typeError(`fromhex() argument must be str or bytes-like, not ${typeName(value)}`);
      return call(cls, [fromHex(text)]);
    },
  });
