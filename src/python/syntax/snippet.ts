import type { PhmlError } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import { reserveToRead } from '../../heap.js';
import { countBelow } from '../../sorted.js';
import { syntaxError } from './errors.js';
import { scanCode } from './scan.js';

/** A run of a snippet's text, and the offset in the file that it came from. */
export interface Piece {
  readonly text: string;
  readonly offset: number;
}

/** Python that was cut out of a file, and perhaps dedented, decoded or wrapped, with the way back to the file. */
export class Snippet {
  readonly text: string;
  readonly #starts: number[] = [];

  constructor(
    readonly source: Source,
    readonly pieces: readonly Piece[],
  ) {
    let text = '';
    for (const piece of pieces) {
      this.#starts.push(text.length);
      text += piece.text;
    }
    this.text = text;
  }

  static of(source: Source, start: number, end: number): Snippet {
    return new Snippet(source, [{ text: source.text.slice(start, end), offset: start }]);
  }

  /** The offset in the file of an index into `text`. */
  offsetOf(index: number): number {
    const piece = this.#pieceAt(index);
    return (this.pieces[piece]?.offset ?? 0) + index - (this.#starts[piece] ?? 0);
  }

  errorAt(index: number, reason: string, kind?: string): PhmlError {
    return syntaxError(this.source, this.offsetOf(index), reason, kind);
  }

  #pieceAt(index: number): number {
    return Math.max(0, countBelow(this.#starts, index + 1) - 1);
  }

  slice(from: number, to: number): Snippet {
    const first = this.#pieceAt(from);
    const pieces = this.pieces.slice(first, this.#pieceAt(to) + 1).map(({ text, offset }, index) => {
      const start = this.#starts[first + index] ?? 0;
      const skipped = Math.max(0, from - start);
      return { text: text.slice(skipped, to - start), offset: offset + skipped };
    });
    return new Snippet(this.source, pieces);
  }

  /** Adds text that the file does not hold. An error within it is reported at that end of the snippet. */
  wrap(before: string, after: string): Snippet {
    const pinned = (text: string, offset: number) => [...text, ''].map((character) => ({ text: character, offset }));
    const [start, end] = [this.offsetOf(0), this.offsetOf(this.text.trimEnd().length)];
    return new Snippet(this.source, [...pinned(before, start), ...this.pieces, ...pinned(after, end)]);
  }
}

/** A block of statements, without the indent that its first line of code sets. */
export function dedented(source: Source, start: number, end: number): Snippet {
  const text = source.text.slice(start, end);
  reserveToRead('lines', text, source);
  const indent = indentOf(source, start, text);
  const pieces: Piece[] = [];
  let offset = start;
  for (const line of text.split(/(?<=\n)/)) {
    const removed = offset === start ? leadingSpace(line, 0).length : sharedLength(line, indent);
    pieces.push({ text: line.slice(removed), offset: offset + removed });
    offset += line.length;
  }
  return new Snippet(source, pieces);
}

function indentOf(source: Source, start: number, text: string): string {
  const lineStarts = [0];
  scanCode(text, 0, '', (index) => lineStarts.push(index));
  const lines = lineStarts
    .map((index) => ({ index, indent: leadingSpace(text, index) }))
    .filter(({ index, indent }) => /[^\n#]/.test(text.charAt(index + indent.length)));
  const [first, second] = lines;
  if (!first) return '';

  // Code that starts on the opener's own line has no indent to go by: the least indented later line stands in.
  if (first.index === 0) {
    if (!second) return '';
    const least = lines.slice(1).reduce((a, b) => (b.indent.length < a.indent.length ? b : a));
    const lastOfCode = text
      .slice(0, second.index)
      .split('\n')
      .findLast((line) => /^\s*[^\s#]/.test(line));
    const opensBlock = /:\s*(?:#|$)/.test(lastOfCode ?? '');
    return opensBlock && least.indent === second.indent ? '' : least.indent;
  }

  const stray = lines.find(({ indent }) => !indent.startsWith(first.indent));
  if (!stray) return first.indent;
  const reason = "this line does not begin with the indent of the block's first line of code";
  throw syntaxError(source, start + stray.index + stray.indent.length, reason, 'IndentationError');
}

function leadingSpace(text: string, start: number): string {
  let end = start;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return text.slice(start, end);
}

function sharedLength(line: string, indent: string): number {
  let length = 0;
  while (length < indent.length && line[length] === indent[length]) length++;
  return length;
}
