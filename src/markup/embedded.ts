import { decodeHTMLStrict } from 'entities/decode';
import { errorAt } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { parseExpression, tryParsing } from '../python/syntax/parse.js';
import { scanCode } from '../python/syntax/scan.js';
import { type Piece, Snippet } from '../python/syntax/snippet.js';
import type { Interpolation, Span } from './tree.js';

// Where the Python that is embedded in markup ends. HTML's own rules cannot tell, as it may hold `<` and quotes.

/** The `{{ code }}` or `{code}` at `start`. One that is not closed is an error. */
export function readInterpolation(source: Source, start: number, closer: '}}' | '}'): Interpolation {
  const scan = scanCode(source.text, start + closer.length, closer);
  if (scan.end !== undefined) return interpolation(start, scan.end, closer);

  const opener = '{'.repeat(closer.length);
  const nearest = source.text.indexOf(closer, start);
  const isClosed = nearest >= 0 && scan.at < nearest && !source.text.slice(start + 1, nearest).includes('{{');
  if (isClosed) throw errorAt(source, scan.at, 'PYTHON_SYNTAX', `SyntaxError: ${scan.fault}`);
  const remedy = closer === '}}' ? '\\{{' : '&#123;';
  throw errorAt(
    source,
    start,
    'MARKUP_SYNTAX',
    `this ${opener} has no ${closer}. To output it as text, write ${remedy}`,
  );
}

/** A scan from a brace that is only text may run to the end of the file, and the next starts over. */
const MOST_RESCANNED = 20_000_000;

/** Gives a function that finds the `{expr}` at an offset, if its brace is closed and holds an expression. */
export function expressionFinder(source: Source): (start: number) => Interpolation | undefined {
  const lastCloser = source.text.lastIndexOf('}');
  let rescanned = 0;
  return (start) => {
    if (start > lastCloser) return undefined;
    const scan = scanCode(source.text, start + 1, '}');
    const { end } = scan;
    if (end !== undefined && tryParsing(() => parseExpression(Snippet.of(source, start + 1, end)))) {
      return interpolation(start, end, '}');
    }
    rescanned += (scan.end === undefined ? scan.reached : scan.end) - start;
    if (rescanned <= MOST_RESCANNED) return undefined;
    const reason =
      "too many braces up to here look like Python and are not: write &#123;, or set singleBraces: 'never'";
    throw errorAt(source, start, 'LIMIT_EXCEEDED', reason);
  };
}

export function interpolation(start: number, codeEnd: number, closer: string): Interpolation {
  const code = { start: start + closer.length, end: codeEnd };
  return { type: 'interpolation', start, end: codeEnd + closer.length, code };
}

/** The offset of the quote that ends a Python attribute. A quote inside open brackets does not. */
export function endOfQuotedCode(source: Source, start: number, quote: string): number {
  const first = source.text.indexOf(quote, start);
  if (first < 0) return source.text.length;
  const alone = scanCode(decodeHTMLStrict(source.text.slice(start, first)), 0, '');
  if (alone.end !== undefined) return first;

  const { end } = scanCode(source.text, start, quote);
  if (end !== undefined && /[\s/>]/.test(source.text.charAt(end + 1))) return end;
  const at = attributeCode(source, { start, end: first }).offsetOf(alone.at);
  throw errorAt(source, at, 'PYTHON_SYNTAX', `SyntaxError: ${alone.fault}`);
}

/** The Python in an attribute's value, with the references that end in `;` decoded. */
export function attributeCode(source: Source, { start, end }: Span): Snippet {
  const pieces: Piece[] = [];
  let offset = start;
  for (const written of source.text.slice(start, end).split(/(&#?\w+;)/)) {
    pieces.push({ text: decodeHTMLStrict(written), offset });
    offset += written.length;
  }
  return new Snippet(source, pieces);
}
