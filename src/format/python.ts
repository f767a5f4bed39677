import type { Source } from '../errors/source.js';
import type { Span } from '../markup/tree.js';
import { dedented } from '../python/syntax/snippet.js';

// Python is moved as a whole, and never laid out anew.

/** A block of code that starts on a line of its own, at `inner`, and followed by `outer` for its closer. */
export function movedBlock(source: Source, { start, end }: Span, inner: string, outer: string): string {
  const written = source.text.slice(start, end);
  if (!/^[ \t]*\n/.test(written)) return written;
  const code = linesOf(source, start, end);
  const moved = `\n${code.map((line) => (line ? `${inner}${line}\n` : '\n')).join('')}${outer}`;
  // The compiler must read the same text, down to the lines of a string.
  const isSame = linesOf({ ...source, text: moved }, 0, moved.length).join('\n') === code.join('\n');
  return isSame ? moved : written;
}

/** What stands between `{{` and `}}`. */
export function paddedCode(source: Source, code: Span, inner: string, outer: string): string {
  const written = source.text.slice(code.start, code.end);
  if (!written.includes('\n')) return ` ${written.trim()} `;
  // One expression over several lines is read with its indent, which a string that spans lines would hold.
  return /'''|"""|\\\n/.test(written) ? written : movedBlock(source, code, inner, outer);
}

function linesOf(source: Source, start: number, end: number): string[] {
  const lines = dedented(source, start, end).text.split('\n');
  const isCode = (line: string) => /[^ \t]/.test(line);
  return lines.slice(lines.findIndex(isCode), lines.findLastIndex(isCode) + 1);
}
