import { checkCharacters } from '../allowance.js';
import { type FormatSpec, quoteFormatType } from '../formatting/spec.js';
import { OverflowError, pythonError, valueError } from '../model/exceptions.js';
import type { Int } from '../model/numbers.js';
import { isNegative } from './binary.js';
import { intToFloat } from './conversions.js';
import { LAST_PLACE, type Scientific, toFixed, toScientific } from './decimal.js';
import { layOut, signOf } from './layout.js';
import { floatRepr, intRepr, withExponent } from './repr.js';

const RADIXES: Readonly<Record<string, number>> = { '': 10, d: 10, n: 10, b: 2, o: 8, x: 16, X: 16 };
const FLOAT_TYPES = 'fFeEgGn%';
const DEFAULT_PRECISION = 6;

/** `typeName` is for errors. */
export function formatInt(value: Int, spec: FormatSpec, typeName = 'int'): string {
  const { type } = spec;
  const radix = RADIXES[type];
  if (radix === undefined && type !== 'c') {
    checkFloatType(type, typeName);
    return formatFloat(intToFloat(value), spec);
  }
  if (spec.precision !== undefined) throw valueError('Precision not allowed in integer format specifier');
  if (spec.noNegativeZero) throw valueError('Negative zero coercion (z) not allowed in integer format specifier');
  if (radix === undefined) return layOut('', '', characterOf(value, spec), spec);

  const sign = signOf(value < 0, spec);
  const magnitude = value < 0 ? -value : value;
  if (radix === 10) return layOut(sign, intRepr(magnitude), '', spec);
  const digits = magnitude.toString(radix);
  return layOut(spec.alternate ? `${sign}0${type}` : sign, type === 'X' ? digits.toUpperCase() : digits, '', spec, 4);
}

function characterOf(codePoint: Int, spec: FormatSpec): string {
  if (spec.sign) throw valueError("Sign not allowed with integer format specifier 'c'");
  if (spec.alternate) throw valueError("Alternate form (#) not allowed with integer format specifier 'c'");
  if (codePoint < 0 || codePoint > 0x10ffff) throw pythonError(OverflowError, '%c arg not in range(0x110000)');
  return String.fromCodePoint(Number(codePoint));
}

function checkFloatType(type: string, typeName: string): void {
  if (FLOAT_TYPES.includes(type)) return;
  throw valueError(`Unknown format code ${quoteFormatType(type)} for object of type '${typeName}'`);
}

/** `typeName` is for errors. */
export function formatFloat(value: number, spec: FormatSpec, typeName = 'float'): string {
  const { type } = spec;
  if (type !== 'f') checkFloatType(type, typeName);
  if (spec.precision !== undefined && spec.precision >= 2 ** 31) throw valueError('precision too big');

  const magnitude = Math.abs(type === '%' ? value * 100 : value);
  const hasDigits = Number.isFinite(magnitude);
  const text = hasDigits ? spell(magnitude, spec) : floatRepr(magnitude);
  const showsMinus = isNegative(value) && !(spec.noNegativeZero && Number(text) === 0);

  const wholeLength = countLeadingDigits(text);
  let suffix = text.slice(wholeLength);
  if (spec.alternate && hasDigits && !suffix.startsWith('.')) suffix = `.${suffix}`;
  if (spec.fractionGrouping) suffix = groupFraction(suffix, spec.fractionGrouping);
  if (type === '%') suffix += '%';
  else if (type === 'E' || type === 'F' || type === 'G') suffix = suffix.toUpperCase();
  return layOut(signOf(showsMinus, spec), text.slice(0, wholeLength), suffix, spec);
}

/** The bare digits, point and exponent of a finite magnitude. */
function spell(magnitude: number, { type, precision, alternate }: FormatSpec): string {
  if (type === '' && precision === undefined) return floatRepr(magnitude);
  const count = precision ?? DEFAULT_PRECISION;
  const isFixed = type === 'f' || type === '%' || type === 'F';
  const isScientific = type === 'e' || type === 'E';
  if (isFixed || isScientific || alternate) checkCharacters(count);
  if (isFixed) return toFixed(magnitude, count);
  if (isScientific) return withExponent(toScientific(magnitude, count + 1));

  const significant = Math.max(count, 1);
  const rounded = alternate ? toScientific(magnitude, significant) : withoutTrailingZeros(magnitude, significant);
  // With no type, a whole number keeps `.0`, and that zero counts towards the precision.
  const wholeDigits = type === '' ? significant - 1 : significant;
  if (rounded.exponent < -4 || rounded.exponent >= wholeDigits) return withExponent(rounded);
  const text = withoutExponent(rounded);
  return type === '' && !text.includes('.') ? `${text}.0` : text;
}

function withoutTrailingZeros(magnitude: number, significant: number): Scientific {
  const { digits, exponent } = toScientific(magnitude, Math.min(significant, LAST_PLACE));
  let end = digits.length;
  while (end > 1 && digits[end - 1] === '0') end--;
  return { digits: digits.slice(0, end), exponent };
}

function withoutExponent({ digits, exponent }: Scientific): string {
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  const point = exponent + 1;
  return digits.length <= point ? digits.padEnd(point, '0') : `${digits.slice(0, point)}.${digits.slice(point)}`;
}

function countLeadingDigits(text: string): number {
  let count = 0;
  while (count < text.length && text.charCodeAt(count) >= 0x30 && text.charCodeAt(count) <= 0x39) count++;
  return count;
}

/** The exponent has at most three digits, so it is never split. */
export function groupFraction(suffix: string, separator: string): string {
  return suffix.replace(/\d{3}(?=\d)/g, `$&${separator}`);
}
