/** The error handlers: https://docs.python.org/3/library/codecs.html#error-handlers */
import { unsupported } from '../../../failure.js';
import { LookupError, pythonError, typeError, UnicodeDecodeError, UnicodeEncodeError } from '../../model/exceptions.js';
import { escapeCodePoint } from '../../protocols/text.js';
import { codePointAt, codePointLength } from '../code-points.js';
import type { Codec } from './codec.js';

/** `text`, with what the codec cannot write replaced as the handler `errors` says. */
export function recoverText(codec: Codec, text: string, errors: string): string {
  return text.replace(codec.unencodable, (stretch, offset: number) => {
    const spell = (spelling: (codePoint: number) => string) =>
      Array.from(stretch, (character) => spelling(codePointAt(character, 0))).join('');
    switch (errors) {
      case 'strict': {
        const start = codePointLength(text.slice(0, offset));
        throw pythonError(UnicodeEncodeError, codec.name, text, start, start + codePointLength(stretch), codec.reason);
      }
      case 'ignore':
        return '';
      case 'replace':
        return spell(() => '?');
      case 'backslashreplace':
        return spell(escapeCodePoint);
      case 'xmlcharrefreplace':
        return spell((codePoint) => `&#${codePoint};`);
      default:
        throw noSuchHandler(errors);
    }
  });
}

/** A function that gives the text to stand in for some of `bytes`, as the handler `errors` says. */
export function recoverBytes(encoding: string, bytes: Uint8Array, errors: string) {
  return (start: number, end: number, reason: string): string => {
    switch (errors) {
      case 'strict':
        throw pythonError(UnicodeDecodeError, encoding, bytes, start, end, reason);
      case 'ignore':
        return '';
      case 'replace':
        return '\ufffd';
      case 'backslashreplace':
        return Array.from(bytes.subarray(start, end), escapeCodePoint).join('');
      case 'xmlcharrefreplace':
      case 'namereplace':
        throw typeError("don't know how to handle UnicodeDecodeError in error callback");
      default:
        throw noSuchHandler(errors);
    }
  };
}

function noSuchHandler(errors: string): Error {
  return ['namereplace', 'surrogateescape', 'surrogatepass'].includes(errors)
    ? unsupported(`the error handler '${errors}'`)
    : pythonError(LookupError, `unknown error handler name '${errors}'`);
}
