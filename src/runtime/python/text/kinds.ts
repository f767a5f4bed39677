import { typeError, valueError } from '../model/exceptions.js';
import { type PyType, unwrap } from '../model/object.js';
import { isBytes } from '../model/realms.js';
import { bytesType, strType, typeName } from '../model/types.js';
import { asIndex, asStr, expectInt, expectStr } from '../protocols/expect.js';
import { codePointLength, sliceCodePoints } from './code-points.js';

/** What differs between str and bytes. The methods they share work on strings, in which a byte is one character. */
export interface TextKind<Value> {
  readonly type: PyType;
  /** Undefined for a value of another type, as is `asText`. */
  readonly asValue: (value: unknown) => Value | undefined;
  readonly asText: (value: unknown) => string | undefined;
  readonly fromText: (text: string) => Value;
  /** `what` names the argument, as in "replace() argument 1". */
  expectText(value: unknown, what: string): string;
  /** What `find` and its kin look for, which in bytes may be an int. */
  expectPart(value: unknown, what: string): string;
  size(value: Value): number;
  /** The text between two indices, at a cost that does not depend on what lies outside them. */
  between(value: Value, start: number, end: number): string;
  readonly isSpace: (codePoint: number) => boolean;
  readonly lineBreaks: RegExp;
}

export const strKind: TextKind<string> = {
  type: strType,
  asValue: asStr,
  asText: asStr,
  fromText: (text) => text,
  expectText: expectStr,
  expectPart: expectStr,
  size: codePointLength,
  between: sliceCodePoints,
  isSpace: (code) => (code <= 0x20 ? code >= 0x1c || isAsciiSpace(code) : code >= 0x85 && isWideSpace(code)),
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the file, group and record separators end a line
  lineBreaks: /\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029]/g,
};

export const bytesKind: TextKind<Uint8Array> = {
  type: bytesType,
  asValue: asBytes,
  asText: (value) => {
    const bytes = asBytes(value);
    return bytes && fromUnits(bytes);
  },
  fromText: toBytes,
  expectText: (value) => fromUnits(expectBytes(value)),
  expectPart: (value) => {
    const byte = asIndex(value);
    if (byte === undefined) return fromUnits(expectBytes(value));
    if (byte < 0 || byte > 0xff) throw valueError('byte must be in range(0, 256)');
    return String.fromCharCode(Number(byte));
  },
  size: (bytes) => bytes.length,
  between: (bytes, start, end) => fromUnits(bytes.subarray(start, end)),
  isSpace: isAsciiSpace,
  lineBreaks: /\r\n|[\n\r]/g,
};

function isAsciiSpace(codePoint: number): boolean {
  return codePoint === 0x20 || (codePoint >= 0x09 && codePoint <= 0x0d);
}

function isWideSpace(codePoint: number): boolean {
  return /\p{White_Space}/u.test(String.fromCodePoint(codePoint));
}

export function asBytes(value: unknown): Uint8Array | undefined {
  const native = unwrap(value);
  return isBytes(native) ? native : undefined;
}

export function expectBytes(value: unknown): Uint8Array {
  const bytes = asBytes(value);
  if (!bytes) throw typeError(`a bytes-like object is required, not '${typeName(value)}'`);
  return bytes;
}

export function expectByte(item: unknown): number {
  const byte = expectInt(item);
  if (byte < 0 || byte > 0xff) throw valueError('bytes must be in range(0, 256)');
  return Number(byte);
}

/** Well within what the stack holds. */
const MOST_ARGUMENTS = 4096;

export function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += MOST_ARGUMENTS) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(start, start + MOST_ARGUMENTS));
  }
  return text;
}

/** One byte for each character, all of which are below U+0100. */
export function toBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
