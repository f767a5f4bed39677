// https://www.rfc-editor.org/rfc/rfc4648
import { checkCharacters } from '../python/allowance.js';
import { functions } from '../python/model/define.js';
import { AssertionError, pythonError } from '../python/model/exceptions.js';
import { repr } from '../python/protocols/text.js';
import { isTrue } from '../python/protocols/truth.js';
import { joinTexts } from '../python/text/building.js';
import { expectBytes, fromUnits, toBytes } from '../python/text/kinds.js';
import { expectEncoded, malformed, unhexlify } from './binascii.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ALPHANUMERIC = `${LETTERS}${LETTERS.toLowerCase()}0123456789`;
const BASE64 = `${ALPHANUMERIC}+/`;
const BASE32 = `${LETTERS}234567`;
const BASE16 = '0123456789ABCDEF';
const PAD = '='.charCodeAt(0);
/** The most that MIME allows. */
const LINES = /.{1,76}/g;

/** The same bits in groups of another width, `count` of them. The last is filled with zeros. */
function regroup(values: Uint8Array, from: number, to: number, count: number): Uint8Array {
  const groups = new Uint8Array(count);
  for (let index = 0, read = 0, held = 0, bits = 0; index < count; index++) {
    for (; bits < to; bits += from) held = (held << from) | (values[read++] ?? 0);
    bits -= to;
    groups[index] = (held >> bits) & ((1 << to) - 1);
  }
  return groups;
}

/** `block` is how many characters stand for a whole number of bytes. */
function encode(data: unknown, alphabet: string, block: number): Uint8Array {
  const bytes = expectBytes(data);
  const width = Math.log2(alphabet.length);
  const count = Math.ceil((bytes.length * 8) / width);
  const length = Math.ceil(count / block) * block;
  checkCharacters(length);
  return regroup(bytes, 8, width, length)
    .map((digit) => alphabet.charCodeAt(digit))
    .fill(PAD, count);
}

/** Each byte that is in `from` becomes its counterpart in `to`. */
function translated(text: string, from: string, to: Iterable<number>): Uint8Array {
  const table = Uint8Array.from(Array(256).keys());
  for (const [index, value] of [...to].entries()) table[from.charCodeAt(index)] = value;
  return toBytes(text).map((code) => table[code] ?? code);
}

const replacing = (text: string, from: string, to: string) => fromUnits(translated(text, from, toBytes(to)));

function decode(digits: string, alphabet: string): Uint8Array {
  const width = Math.log2(alphabet.length);
  const length = Math.floor((digits.length * width) / 8);
  checkCharacters(length);
  return regroup(translated(digits, alphabet, Array(alphabet.length).keys()), width, 8, length);
}

function expectLength(text: string, length: number): string {
  if (text.length !== length) throw pythonError(AssertionError, repr(toBytes(text)));
  return text;
}

function encode64(data: unknown, lastTwo: unknown = null): Uint8Array {
  return encode(data, lastTwo === null ? BASE64 : ALPHANUMERIC + expectLength(fromUnits(expectBytes(lastTwo)), 2), 4);
}

/** The digits before the padding that completes a block. Whatever is neither is passed over, unless `isStrict`. */
function digitsOf64(text: string, isStrict: boolean): string {
  const refuse = (complaint: string) => {
    if (isStrict) throw malformed(complaint);
  };
  let digits = '';
  let pads = 0;
  for (const { 0: run, 1: digitRun, index } of text.matchAll(/([A-Za-z\d+/]+)|=|[^A-Za-z\d+/=]+/g)) {
    if (digitRun) {
      if (pads > 0) refuse('Discontinuous padding not allowed');
      digits += digitRun;
      pads = 0;
    } else if (run !== '=') refuse('Only base64 data is allowed');
    else {
      const filled = digits.length % 4;
      if (filled === 0) refuse(index === 0 ? 'Leading padding not allowed' : 'Excess padding not allowed');
      if (++pads + filled < 4 || filled < 2) continue;
      if (index + 1 < text.length) refuse('Excess data after padding');
      return digits;
    }
  }
  if (digits.length % 4 === 0) return digits;
  if (digits.length % 4 > 1) throw malformed('Incorrect padding');
  throw malformed(
    `Invalid base64-encoded string: number of data characters (${digits.length}) cannot be 1 more than a multiple of 4`,
  );
}

function decode64(data: unknown, lastTwo: unknown = null, validate: unknown = false): Uint8Array {
  let text = expectEncoded(data);
  if (lastTwo !== null) text = replacing(text, expectLength(expectEncoded(lastTwo), 2), '+/');
  return decode(digitsOf64(text, isTrue(validate)), BASE64);
}

const folded = (text: string, casefold: unknown) =>
  isTrue(casefold) ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text;

function decode32(data: unknown, casefold: unknown, one: unknown = null): Uint8Array {
  let text = expectEncoded(data);
  if (text.length % 8 !== 0) throw malformed('Incorrect padding');
  if (one !== null) text = replacing(text, '01', `O${expectLength(expectEncoded(one), 1)}`);
  let end = text.length;
  while (text[end - 1] === '=') end--;
  const digits = folded(text.slice(0, end), casefold);
  if (/[^A-Z2-7]/.test(digits)) throw malformed('Non-base32 digit found');
  if (![0, 1, 3, 4, 6].includes(text.length - end)) throw malformed('Incorrect padding');
  return decode(digits, BASE32);
}

function decode16(data: unknown, casefold: unknown): unknown {
  const digits = folded(expectEncoded(data), casefold);
  if (/[^\dA-F]/.test(digits)) throw malformed('Non-base16 digit found');
  return unhexlify(digits);
}

export const members = functions({
  'b64encode(s, altchars?)': encode64,
  'b64decode(s, altchars?, validate?)': decode64,
  'standard_b64encode(s)': encode64,
  'standard_b64decode(s)': decode64,
  'urlsafe_b64encode(s)': (data) => encode(data, `${ALPHANUMERIC}-_`, 4),
  'urlsafe_b64decode(s)': (data) => decode64(data, '-_'),
  'encodebytes(s)': (data) =>
    toBytes(joinTexts(fromUnits(encode64(data)).match(LINES) ?? [], '', (line) => `${line}\n`)),
  'decodebytes(s)': (data) => decode64(expectBytes(data)),
  'b32encode(s)': (data) => encode(data, BASE32, 8),
  'b32decode(s, casefold?, map01?)': decode32,
  'b16encode(s)': (data) => encode(data, BASE16, 2),
  'b16decode(s, casefold?)': decode16,
});
