import { checkBits } from '../allowance.js';
import { type Int, makeInt } from '../model/numbers.js';
import { MOST_INT_DIGITS, tooManyDigits } from './repr.js';
import { withAsciiDigits } from './unicode-digits.js';

const PLAIN_INT = /^-?[0-9]{1,15}$/;
const INT = /^\s*([-+]?)(\w+)\s*$/;
const FLOAT = /^\s*[-+]?(?:[\d_]+(?:\.[\d_]*)?|\.[\d_]+)(?:e[-+]?[\d_]+)?\s*$/i;
const NOT_FINITE = /^\s*([-+]?)(inf|infinity|nan)\s*$/i;
const STRAY_UNDERSCORE = /(?<!\d)_|_(?!\d)/;
const NOT_ASCII = /[^\0-\x7f]/;
const PREFIXED_BASES: Readonly<Record<string, number>> = { '0b': 2, '0o': 8, '0x': 16 };

/** Undefined if the text does not spell an int. A base of 0 reads it as a Python literal. */
export function parseIntText(text: string, base: number): Int | undefined {
  if (base === 10 && PLAIN_INT.test(text)) return Number(text) + 0;
  const [, sign, body] = INT.exec(toAscii(text)) ?? [];
  const magnitude = body === undefined ? undefined : parseMagnitude(body.toLowerCase(), base);
  return magnitude === undefined ? undefined : makeInt(sign === '-' ? -magnitude : magnitude);
}

function parseMagnitude(text: string, base: number): bigint | undefined {
  const prefixed = PREFIXED_BASES[text.slice(0, 2)];
  if (prefixed !== undefined && (base === 0 || base === prefixed)) {
    return parseDigits(text.slice(text[2] === '_' ? 3 : 2), prefixed);
  }
  const magnitude = parseDigits(text, base || 10);
  const looksOctal = base === 0 && text.startsWith('0') && magnitude !== 0n;
  return looksOctal ? undefined : magnitude;
}

function parseDigits(text: string, base: number): bigint | undefined {
  const groups = text.split('_');
  const values = Array.from(groups.join(''), (digit) => Number.parseInt(digit, base));
  if (groups.includes('') || values.some(Number.isNaN)) return undefined;
  if ((base & (base - 1)) === 0) {
    const bitsPerDigit = 31 - Math.clz32(base);
    checkBits(values.length * bitsPerDigit);
    return BigInt(`0b${values.map((value) => value.toString(2).padStart(bitsPerDigit, '0')).join('')}`);
  }
  if (values.length > MOST_INT_DIGITS) throw tooManyDigits(`: value has ${values.length} digits`);
  return values.reduce((total, value) => total * BigInt(base) + BigInt(value), 0n);
}

/** Undefined if the text does not spell a float. */
export function parseFloatText(text: string): number | undefined {
  const ascii = toAscii(text);
  if (!FLOAT.test(ascii)) return parseNotFinite(ascii);
  if (!ascii.includes('_')) return Number(ascii);
  return STRAY_UNDERSCORE.test(ascii) ? undefined : Number(ascii.replaceAll('_', ''));
}

/** Reads `inf`, `infinity` and `nan`. Undefined for any other text. */
export function parseNotFinite(text: string): number | undefined {
  const [, sign, word] = NOT_FINITE.exec(text) ?? [];
  if (word === undefined || NOT_ASCII.test(text)) return undefined;
  if (word.toLowerCase() === 'nan') return Number.NaN;
  return sign === '-' ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
}

/** Any script's digits and spaces count. Whatever else is not ASCII becomes a character that no number holds. */
export function toAscii(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return withAsciiDigits(text).replace(/[^\0-\x7f]/g, (other) => (/\p{White_Space}/u.test(other) ? ' ' : '?'));
}
