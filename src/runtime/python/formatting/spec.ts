import { checkCharacters } from '../allowance.js';
import { valueError } from '../model/exceptions.js';
import { withAsciiDigits } from '../numbers/unicode-digits.js';
import { codePointLength } from '../text/code-points.js';

/** https://docs.python.org/3/library/string.html#formatspec. A part that was left out is empty, unless noted. */
export interface FormatSpec {
  /** One code point: a space if left out, or `0` if `zeroPadded`. */
  readonly fill: string;
  /** One of `<>^=`. */
  readonly align: string;
  /** One of `+`, `-` and a space. */
  readonly sign: string;
  /** `z` */
  readonly noNegativeZero: boolean;
  /** `#` */
  readonly alternate: boolean;
  /** A `0` before the width, with no fill given. It makes `=` the default alignment of a number. */
  readonly zeroPadded: boolean;
  /** Zero if left out. */
  readonly width: number;
  /** `,` or `_`, for the digits before the point. */
  readonly grouping: string;
  readonly precision: number | undefined;
  /** `,` or `_`, for the digits after the point. */
  readonly fractionGrouping: string;
  readonly type: string;
}

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(\p{Nd}*)(,_|_,|[,_])?(?:(\.)(\p{Nd}*)(,_|_,|[,_])?)?(.*)$/su;
const GROUPED_TYPES = { ',': 'deEfFgG%', _: 'deEfFgG%boxX' };

// A page has few specs, but one with a computed width can make any number of them.
const MOST_CACHED = 256;
const LONGEST_CACHED = 32;
const cache = new Map<string, FormatSpec>();

/** `typeName` is that of the value being formatted, for errors. */
export function parseFormatSpec(text: string, typeName: string): FormatSpec {
  let spec = cache.get(text);
  if (!spec) {
    spec = parse(text, typeName);
    if (cache.size >= MOST_CACHED) cache.clear();
    if (text.length <= LONGEST_CACHED) cache.set(text, spec);
  }
  return spec;
}

function parse(text: string, typeName: string): FormatSpec {
  const [, fill, align = '', sign = '', z, hash, width = '', grouping = '', ...rest] = SPEC.exec(text) ?? [];
  const [point, precision, fractionGrouping = '', type = ''] = rest;
  if (grouping.length > 1 || fractionGrouping.length > 1) throw valueError("Cannot specify both ',' and '_'.");
  if (point && !precision && !fractionGrouping) throw valueError('Format specifier missing precision');
  if (codePointLength(type) > 1) {
    throw valueError(`Invalid format specifier '${text}' for object of type '${typeName}'`);
  }
  if ((grouping === ',' || grouping === '_') && !GROUPED_TYPES[grouping].includes(type)) {
    throw valueError(`Cannot specify '${grouping}' with ${quoteFormatType(type)}.`);
  }
  if (fractionGrouping && type === 'n') throw valueError(`Cannot specify '${fractionGrouping}' with 'n'.`);

  const zeroPadded = fill === undefined && width.startsWith('0');
  return {
    fill: fill ?? (zeroPadded ? '0' : ' '),
    align,
    sign,
    noNegativeZero: z !== undefined,
    alternate: hash !== undefined,
    zeroPadded,
    width: parseCount(width),
    grouping,
    precision: precision ? parseCount(precision) : undefined,
    fractionGrouping,
    type,
  };
}

function parseCount(digits: string): number {
  const count = Number(withAsciiDigits(digits));
  if (count >= 2 ** 63) throw valueError('Too many decimal digits in format string');
  return count;
}

/** A presentation type as error messages show it. */
export function quoteFormatType(type: string): string {
  return /[!-\x7f]/.test(type) ? `'${type}'` : `'\\x${type.codePointAt(0)?.toString(16)}'`;
}

/** Fills `text` out to the spec's width. `=` pads on the left, so a number puts its sign back in front. */
export function pad(text: string, spec: FormatSpec, defaultAlign: '<' | '>'): string {
  const missing = spec.width === 0 ? 0 : spec.width - codePointLength(text);
  if (missing <= 0) return text;
  checkCharacters(spec.width);
  const align = spec.align || defaultAlign;
  const before = align === '<' ? 0 : align === '^' ? Math.floor(missing / 2) : missing;
  return spec.fill.repeat(before) + text + spec.fill.repeat(missing - before);
}
