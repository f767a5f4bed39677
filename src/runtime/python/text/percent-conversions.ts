import { checkCharacters } from '../allowance.js';
import { type FormatSpec, pad } from '../formatting/spec.js';
import { OverflowError, pythonError, typeError } from '../model/exceptions.js';
import { asInt, type Int } from '../model/numbers.js';
import { typeName } from '../model/types.js';
import { asFloatOperand } from '../numbers/conversions.js';
import { formatFloat, formatInt } from '../numbers/format.js';
import { layOut, signOf } from '../numbers/layout.js';
import { callSpecial } from '../protocols/call.js';
import { asIndex, asStr, expectReal } from '../protocols/expect.js';
import { ascii, repr, str } from '../protocols/text.js';
import { codePointLength, sliceCodePoints } from './code-points.js';
import { bytesKind } from './kinds.js';

type Conversion = (value: unknown, spec: FormatSpec) => string;

/** What each type of `%` directive does, keyed by its letter. */
export type Conversions = Readonly<Record<string, Conversion>>;

/** A directive in the terms of `format`. A negative width, which only `*` can give, aligns left. */
export function specOf(type: string, flags: string, width: number, precision: number | undefined): FormatSpec {
  const isLeft = width < 0 || flags.includes('-');
  const zeroPadded = !isLeft && flags.includes('0') && type in numeric;
  return {
    fill: zeroPadded ? '0' : ' ',
    align: isLeft ? '<' : '',
    sign: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
    noNegativeZero: false,
    alternate: flags.includes('#'),
    zeroPadded,
    width: Math.abs(width),
    grouping: '',
    precision,
    fractionGrouping: '',
    type,
  };
}

/** Unlike in `format`, an int takes a precision: the fewest digits to show. */
function integer(radixType: string): Conversion {
  const isDecimal = radixType === 'd';
  return (value, spec) => {
    const int = isDecimal ? truncate(value) : asIndex(value);
    if (int === undefined) {
      const wanted = isDecimal ? 'a real number' : 'an integer';
      throw typeError(`%${spec.type} format: ${wanted} is required, not ${typeName(value)}`);
    }
    const { precision = 0 } = spec;
    checkCharacters(precision);
    const digits = formatInt(int < 0 ? -int : int, specOf(radixType, '', 0, undefined));
    const base = spec.alternate && !isDecimal ? `0${radixType}` : '';
    return layOut(signOf(int < 0, spec) + base, digits.padStart(precision, '0'), '', spec);
  };
}

function truncate(value: unknown): Int | undefined {
  return asInt(value) ?? asInt(callSpecial(value, '__int__')) ?? asIndex(value);
}

const real: Conversion = (value, spec) => formatFloat(asFloatOperand(value) ?? expectReal(value), spec);

const decimal = integer('d');

const numeric: Conversions = {
  d: decimal,
  i: decimal,
  u: decimal,
  o: integer('o'),
  x: integer('x'),
  X: integer('X'),
  e: real,
  E: real,
  f: real,
  F: real,
  g: real,
  G: real,
};

function text(show: (value: unknown) => string): Conversion {
  return (value, spec) => {
    const shown = show(value);
    return pad(spec.precision === undefined ? shown : sliceCodePoints(shown, 0, spec.precision), spec, '>');
  };
}

/** `%c` takes a text of one character, or a code below `limit`. */
function character(asText: (value: unknown) => string | undefined, limit: number, wanted: string): Conversion {
  return (value, spec) => {
    const given = asText(value);
    if (given !== undefined && codePointLength(given) === 1) return pad(given, spec, '>');
    const code = asIndex(value);
    if (code === undefined) {
      const found = given === undefined ? typeName(value) : `a string of length ${codePointLength(given)}`;
      throw typeError(`%c requires ${wanted}, not ${found}`);
    }
    if (code < 0 || code >= limit) throw pythonError(OverflowError, `%c arg not in range(0x${limit.toString(16)})`);
    return pad(String.fromCodePoint(Number(code)), spec, '>');
  };
}

function rawBytes(value: unknown): string {
  const bytes = bytesKind.asText(value) ?? bytesKind.asText(callSpecial(value, '__bytes__'));
  if (bytes !== undefined) return bytes;
  throw typeError(`%b requires a bytes-like object, or an object that implements __bytes__, not '${typeName(value)}'`);
}

export const strConversions: Conversions = {
  ...numeric,
  s: text(str),
  r: text(repr),
  a: text(ascii),
  c: character(asStr, 0x110000, 'an int or a unicode character'),
};

export const bytesConversions: Conversions = {
  ...numeric,
  s: text(rawBytes),
  b: text(rawBytes),
  r: text(ascii),
  a: text(ascii),
  c: character(bytesKind.asText, 0x100, 'an integer in range(256) or a single byte'),
};
