import { typeError, valueError } from '../model/exceptions.js';
import { asFloat, asInt, type Int } from '../model/numbers.js';
import { type PyType, unwrap } from '../model/object.js';
import { isBytes } from '../model/realms.js';
import { floatType, intType, typeName } from '../model/types.js';
import { call, callSpecial } from '../protocols/call.js';
import { asIndex, asStr, expectInt } from '../protocols/expect.js';
import { repr } from '../protocols/text.js';
import { intToFloat, wholeToInt } from './conversions.js';
import { parseFloatText, parseIntText } from './parse.js';

/** How much of a bad literal an error quotes. */
const MOST_QUOTED = 200;

/** `int(value, base)`. */
export function toInt(value: unknown, base: unknown): Int {
  if (base !== undefined) return toIntInBase(value, base);
  if (value === undefined) return 0;
  if (typeof value === 'number') return wholeToInt(Math.trunc(value));
  const int = typeof value === 'string' ? undefined : convertToInt(value);
  if (int !== undefined) return int;
  const text = asNumeral(value);
  if (text !== undefined) return readInt(value, text, 10);
  throw typeError(`int() argument must be a string, a bytes-like object or a real number, not '${typeName(value)}'`);
}

function convertToInt(value: unknown): Int | undefined {
  const result = callSpecial(value, '__int__');
  if (result === undefined) return asIndex(value);
  const int = asInt(result);
  if (int === undefined) throw typeError(`__int__ returned non-int (type ${typeName(result)})`);
  return int;
}

function toIntInBase(value: unknown, base: unknown): Int {
  if (value === undefined) throw typeError('int() missing string argument');
  const radix = Number(expectInt(base));
  if (radix !== 0 && (radix < 2 || radix > 36)) throw valueError('int() base must be >= 2 and <= 36, or 0');
  const text = asNumeral(value);
  if (text === undefined) throw typeError("int() can't convert non-string with explicit base");
  return readInt(value, text, radix);
}

function readInt(source: unknown, text: string, base: number): Int {
  const int = parseIntText(text, base);
  if (int !== undefined) return int;
  const quoted = [...repr(source).slice(0, MOST_QUOTED * 2)].slice(0, MOST_QUOTED).join('');
  throw valueError(`invalid literal for int() with base ${base}: ${quoted}`);
}

/** `float(value)`. */
export function toFloat(value: unknown): number {
  if (value === undefined) return 0;
  // Adding zero, because the host's -0 is the int 0.
  if (typeof value === 'number') return value + 0;
  const converted = typeof value === 'string' ? undefined : convertToFloat(value);
  if (converted !== undefined) return converted;
  const text = asNumeral(value);
  if (text === undefined) {
    throw typeError(`float() argument must be a string or a real number, not '${typeName(value)}'`);
  }
  const float = parseFloatText(text);
  if (float === undefined) throw valueError(`could not convert string to float: ${repr(value)}`);
  return float;
}

function convertToFloat(value: unknown): number | undefined {
  const result = callSpecial(value, '__float__');
  if (result === undefined) {
    const index = asIndex(value);
    return index === undefined ? undefined : intToFloat(index);
  }
  const float = asFloat(result);
  if (float === undefined)
    throw typeError(`${typeName(value)}.__float__ returned non-float (type ${typeName(result)})`);
  return float;
}

/** The text of a str or of bytes. In bytes, only ASCII can be part of a number. */
function asNumeral(value: unknown): string | undefined {
  const native = unwrap(value);
  if (!isBytes(native)) return asStr(native);
  return Array.from(native, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : '?')).join('');
}

/** What a class method gives: the number itself, or an instance of the subclass that the method was called on. */
export function asInstanceOf(type: PyType, number: unknown): unknown {
  return type === intType || type === floatType ? number : call(type, [number]);
}
