import { checkCharacters } from '../../python/allowance.js';
import { typeError } from '../../python/model/exceptions.js';
import { asStr } from '../../python/protocols/expect.js';
import { callMethod } from '../../python/statements/calls.js';
import { decode, encode } from '../../python/text/codecs/index.js';
import { asBytes, bytesKind, fromUnits, toBytes } from '../../python/text/kinds.js';

const RESERVED = /[^\w.~-]/g;

const percent = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
const safeText = (safe: unknown): string => asStr(safe) ?? bytesKind.expectText(safe, 'safe');

export function quoteFromBytes(value: unknown, safe: unknown = '/'): string {
  const bytes = asBytes(value);
  if (!bytes) throw typeError('quote_from_bytes() expected bytes');
  const kept = safeText(safe);
  let length = bytes.length;
  return fromUnits(bytes).replace(RESERVED, (byte) => {
    if (byte < '\x80' && kept.includes(byte)) return byte;
    length += 2;
    checkCharacters(length, 3);
    return percent(byte);
  });
}

export function quote(value: unknown, safe?: unknown, encoding?: unknown, errors?: unknown): string {
  const text = asStr(value);
  if (text !== undefined)
    return text && quoteFromBytes(encode('encode', text, encoding ?? 'utf-8', errors ?? 'strict'), safe);
  if (encoding != null) throw typeError("quote() doesn't support 'encoding' for bytes");
  if (errors != null) throw typeError("quote() doesn't support 'errors' for bytes");
  return quoteFromBytes(value, safe);
}

export function quotePlus(value: unknown, safe: unknown = '', encoding?: unknown, errors?: unknown): string {
  return quote(value, `${safeText(safe)} `, encoding, errors).replaceAll(' ', '+');
}

/** `text` has one character for each byte. */
function decodePercents(text: string): Uint8Array {
  return toBytes(text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))));
}

export function unquoteToBytes(value: unknown): Uint8Array {
  const text = asStr(value);
  return decodePercents(bytesKind.expectText(text === undefined ? value : encode('encode', text), 'string'));
}

export function unquote(value: unknown, encoding?: unknown, errors?: unknown): string {
  const read = (run: string) => decode('decode', decodePercents(run), encoding ?? 'utf-8', errors ?? 'replace');
  const text = asStr(value);
  if (text === undefined) return read(bytesKind.expectText(value, 'string'));
  return text.includes('%') ? text.replace(/[^\x80-\uffff]+/g, read) : text;
}

export function unquotePlus(value: unknown, encoding?: unknown, errors?: unknown): string {
  return unquote(callMethod(value, 'replace', ['+', ' ']), encoding, errors);
}
