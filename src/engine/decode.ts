import { isAscii, isUtf8 } from 'node:buffer';
import { errorAt, type PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { MODULE_EXTENSION } from './spellings.js';

/** Text that is already decoded, as the compiler takes it: with no byte-order mark, and LF line ends. */
export function toSource(file: string, text: string): Source {
  return { file, text: text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n') };
}

/** A file is UTF-8, UTF-16 with a byte-order mark, or in the charset that it declares. Nothing is guessed. */
export function decode(file: string, bytes: Buffer): Source {
  const encoding = markedEncoding(bytes) ?? (readsAsUtf8(bytes) ? 'utf-8' : (declaredEncoding(file, bytes) ?? 'utf-8'));
  const text = decodeAs(encoding, bytes, true);
  if (text === undefined) throw undecodable(file, bytes, encoding);
  const source = toSource(file, text);
  const nul = source.text.indexOf('\0');
  if (nul < 0) return source;
  const reason =
    'this file holds a NUL: it may be UTF-16 with no byte-order mark, UTF-32, or not text. Save it as UTF-8';
  throw errorAt({ file, text: source.text.replaceAll('\0', '\u2400') }, nul, 'INVALID_ENCODING', reason);
}

/** ISO-2022-JP is all in ASCII bytes, and only its escape sequences give it away. */
function readsAsUtf8(bytes: Buffer): boolean {
  return isUtf8(bytes) && !(isAscii(bytes) && bytes.includes('\x1b$'));
}

function markedEncoding(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 3);
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  return mark === 'efbbbf' ? 'utf-8' : undefined;
}

const DECLARATION = /<!--.*?-->|(?:<meta\s[^<>]*?charset|^<\?xml\s[^<>]*?encoding)\s*=\s*["']?\s*([\w:.-]+)/gis;

/** https://docs.python.org/3/reference/lexical_analysis.html#encoding-declarations */
const PYTHON_DECLARATION = /^(?:[ \t]*(?:#.*)?(?:\r\n?|\n))??[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/g;

function declaredEncoding(file: string, bytes: Buffer): string | undefined {
  const text = bytes.toString('latin1');
  for (const { 1: label, index } of text.matchAll(MODULE_EXTENSION.test(file) ? PYTHON_DECLARATION : DECLARATION)) {
    if (!label) continue;
    try {
      // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
      return new TextDecoder(webLabel(label)).encoding.replace(/^utf-16.*/, 'utf-8');
    } catch {
      const reason = `this file is not valid UTF-8, and declares the unknown charset "${label}". Save it as UTF-8`;
      throw errorAt(toSource(file, text), toSource(file, text.slice(0, index)).text.length, 'INVALID_ENCODING', reason);
    }
  }
  return undefined;
}

/** Python writes `latin-1` and `euc_jp` where the web has `latin1` and `euc-jp`. */
function webLabel(label: string): string {
  return label.replace(/^latin[-_]/i, 'latin').replace(/(?<=^(?:euc|koi8|utf|iso8859))_/i, '-');
}

function decodeAs(encoding: string, bytes: Buffer, isWhole: boolean): string | undefined {
  // Streaming also avoids a shortcut in some Node releases, which reads windows-1252 as Latin-1.
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes, { stream: true }) + (isWhole ? decoder.decode() : '');
  } catch {
    return undefined;
  }
}

function undecodable(file: string, bytes: Buffer, encoding: string): PhmlError {
  let good = 0;
  for (let bad = bytes.length; bad - good > 1; ) {
    const middle = Math.floor((good + bad) / 2);
    if (decodeAs(encoding, bytes.subarray(0, middle), false) === undefined) bad = middle;
    else good = middle;
  }
  const offset = toSource(file, decodeAs(encoding, bytes.subarray(0, good), false) ?? '').text.length;
  const reason = `this file is not valid ${encoding.toUpperCase()}: it may be in a legacy code page, such as Windows-1252. Save it as UTF-8`;
  return errorAt(toSource(file, new TextDecoder(encoding).decode(bytes)), offset, 'INVALID_ENCODING', reason);
}
