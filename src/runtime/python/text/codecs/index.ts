import { unsupported } from '../../../failure.js';
import { checkCharacters } from '../../allowance.js';
import { LookupError, pythonError } from '../../model/exceptions.js';
import { expectStr } from '../../protocols/expect.js';
import type { Codec } from './codec.js';
import { recoverText } from './errors.js';
import { ascii, latin1 } from './single-byte.js';
import { utf8, utf8WithSignature } from './utf8.js';
import { utf16, utf16be, utf16le } from './utf16.js';

/** Each codec's names, in lower case and with `_` for any punctuation. */
const CODECS: readonly (readonly [names: RegExp, codec: Codec])[] = [
  [/^(utf_?8|u8|utf|cp65001)$/, utf8],
  [/^utf_8_sig$/, utf8WithSignature],
  [/^(ascii|us_ascii|us|646)$/, ascii],
  [/^(latin(_?1)?|l1|iso_?8859_1|(iso)?8859|cp819)$/, latin1],
  [/^(utf_?16|u16)$/, utf16],
  [/^utf_16_?le$/, utf16le],
  [/^utf_16_?be$/, utf16be],
];

/** How the names of CPython's other codecs start. A name that might be one must not pass for a LookupError. */
const OTHER_CODECS =
  /^(\d|[lu]\d|ansi|arabic|asmo|big5|charmap|chinese|cp|cs|cyrillic|ebcdic|ecma|elot|euc|gb|greek|hebrew|hkscs|hp|hz|ibm|idna|iso|jis|johab|koi8|korean|ks|kz|latin|mac|ms|palmos|pt|punycode|r8|raw|rk|roman|ruscii|s_?jis|shift|strk|thai|tis|u_?jis|uhc|undefined|unicode|utf_?(7|32|8_ucs)|windows|x_mac)/;

function findCodec(encoding: string): Codec {
  if (encoding === 'utf-8') return utf8;
  const name =
    encoding
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('_') ?? '';
  const codec = CODECS.find(([names]) => names.test(name))?.[1];
  if (codec) return codec;
  if (OTHER_CODECS.test(name)) throw unsupported(`the encoding '${encoding}'`);
  throw pythonError(LookupError, `unknown encoding: ${encoding}`);
}

/** `caller` is the function that took `encoding` and `errors`, for its errors. */
export function encode(caller: string, text: string, encoding: unknown = 'utf-8', errors: unknown = 'strict') {
  const name = expectStr(encoding, `${caller}() argument 'encoding'`);
  const handler = expectStr(errors, `${caller}() argument 'errors'`);
  const codec = findCodec(name);
  const bytes = codec.write(recoverText(codec, text, handler));
  checkCharacters(bytes.length);
  return bytes;
}

export function decode(caller: string, bytes: Uint8Array, encoding: unknown = 'utf-8', errors: unknown = 'strict') {
  const name = expectStr(encoding, `${caller}() argument 'encoding'`);
  const handler = expectStr(errors, `${caller}() argument 'errors'`);
  return bytes.length === 0 ? '' : findCodec(name).read(bytes, handler);
}
