import { countBelow } from '../sorted.js';

/** Where the lines of a text are. Trying whether braces hold Python makes many errors, so each must be quick to place. */
export class LineIndex {
  readonly #starts = [0];
  /** Where each code point of two units starts. */
  readonly #pairs: number[] = [];

  constructor(private readonly text: string) {
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) this.#starts.push(end + 1);
    for (const { index } of text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g)) this.#pairs.push(index);
  }

  get count(): number {
    return this.#starts.length;
  }

  positionOf(offset: number): { line: number; column: number } {
    const line = countBelow(this.#starts, offset + 1);
    return { line, column: this.#width(this.#startOf(line), Math.min(offset, this.text.length)) + 1 };
  }

  /** At most `count` code points of a line, after the first `skipped`. */
  characters(line: number, skipped: number, count: number): string[] {
    const [start, end] = [this.#startOf(line), this.#startOf(line + 1) - 1];
    let from = start;
    for (let missing = skipped; missing > 0; missing = skipped - this.#width(start, from)) from += missing;
    return [...this.text.slice(from, Math.min(end, from + 2 * count))].slice(0, count);
  }

  #startOf(line: number): number {
    return this.#starts[line - 1] ?? this.text.length + 1;
  }

  #width(start: number, end: number): number {
    return end - start - (countBelow(this.#pairs, end) - countBelow(this.#pairs, start));
  }
}
