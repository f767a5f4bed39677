import { unsupported } from '../../../failure.js';
import { codePointAt } from '../../../python/text/code-points.js';
import type { Reader } from './reader.js';

export const CONTROL_ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '\\a': '\x07',
    '\\b': '\b',
    '\\f': '\f',
    '\\n': '\n',
    '\\r': '\r',
    '\\t': '\t',
    '\\v': '\v',
    '\\\\': '\\',
  }),
);

const HEX_ESCAPES = new Map([
  ['\\x', { length: 2, digits: /[\da-f]{0,2}/iy }],
  ['\\u', { length: 4, digits: /[\da-f]{0,4}/iy }],
  ['\\U', { length: 8, digits: /[\da-f]{0,8}/iy }],
]);

/** The code point that a token stands for. The token was just read, and its digits are read now. */
export function readCharacter(reader: Reader, token: string): number {
  if (token[0] !== '\\') return codePointAt(token, 0);
  const start = reader.offset - token.length;
  const control = CONTROL_ESCAPES.get(token);
  if (control) return codePointAt(control, 0);
  const hex = reader.isBytes && token !== '\\x' ? undefined : HEX_ESCAPES.get(token);
  if (hex) {
    const digits = reader.take(hex.digits);
    if (digits.length < hex.length) throw reader.error(`incomplete escape ${token}${digits}`, start);
    const codePoint = Number.parseInt(digits, 16);
    if (codePoint > 0x10ffff) throw reader.error(`bad escape ${token}${digits}`, start);
    return codePoint;
  }
  if (/[0-7]/.test(token)) {
    const digits = token.slice(1) + reader.take(/[0-7]{0,2}/y);
    const codePoint = Number.parseInt(digits, 8);
    if (codePoint > 0xff) throw reader.error(`octal escape value \\${digits} outside of range 0-0o377`, start);
    return codePoint;
  }
  if (token === '\\N' && !reader.isBytes) throw unsupported('\\N{name} in a regular expression');
  if (/[a-zA-Z\d]/.test(token)) throw reader.error(`bad escape ${token}`, start);
  return codePointAt(token, 1);
}

/** The group that a token such as `\1` refers to. Undefined for other tokens, and for three octal digits. */
export function readGroupNumber(reader: Reader, token: string): number | undefined {
  if (!/^\\[1-9]/.test(token)) return undefined;
  if (/^[0-7]{3}$/.test(reader.text.slice(reader.offset - 1, reader.offset + 2))) return undefined;
  return Number(token.slice(1) + reader.take(/\d?/y));
}
