import type { Span } from '../python/syntax/scan.js';
import { type Piece, Snippet } from '../python/syntax/snippet.js';

const INDENT = '    ';

/** Builds the expansion of a snippet. What it copies keeps its place in the file, and what it adds is given one. */
export class Printer {
  readonly #pieces: Piece[] = [];
  #offset = 0;
  #line = '';

  constructor(readonly original: Snippet) {}

  copy({ start, end }: Span): void {
    for (const piece of this.original.slice(start, end).pieces) this.#add(piece);
    this.#offset = this.original.offsetOf(end);
  }

  /** An error in `text` is reported at `index` in the original, or else where the text before it ended. */
  write(text: string, index?: number): void {
    if (index !== undefined) this.#offset = this.original.offsetOf(index);
    for (const character of text) this.#add({ text: character, offset: this.#offset });
  }

  /** Items with commas between them, on a line each if `isTall`. */
  list(items: readonly (() => void)[], isTall: boolean): void {
    const margin = `\n${/^[ \t]*/.exec(this.#line)?.[0]}`;
    for (const [index, writeItem] of items.entries()) {
      if (isTall) this.write(margin + INDENT);
      else if (index > 0) this.write(', ');
      writeItem();
      if (isTall) this.write(',');
    }
    if (isTall) this.write(margin);
  }

  finish(): Snippet {
    return new Snippet(this.original.source, this.#pieces);
  }

  #add(piece: Piece): void {
    this.#pieces.push(piece);
    const lineEnd = piece.text.lastIndexOf('\n');
    if (lineEnd >= 0) this.#line = piece.text.slice(lineEnd + 1);
    // Only the indent is wanted, so a line stops growing at its first word.
    else if (this.#line.trim() === '') this.#line += piece.text;
  }
}
