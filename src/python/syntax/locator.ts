import type { Snippet } from './snippet.js';

/** Turns py-ast's positions, which like CPython's are lines and UTF-8 columns, into indexes into a snippet. */
export class Locator {
  readonly #lines: string[];
  readonly #lineStarts = [0];
  readonly #columns = new Map<number, number[] | undefined>();

  constructor(snippet: Snippet) {
    this.#lines = snippet.text.split('\n');
    let start = 0;
    for (const line of this.#lines) {
      start += line.length + 1;
      this.#lineStarts.push(start);
    }
  }

  indexOf(lineNumber: number, byteColumn: number): number {
    const row = Math.min(lineNumber, this.#lines.length) - 1;
    const line = this.#lines[row] ?? '';
    if (!this.#columns.has(row)) this.#columns.set(row, /^[\0-\x7f]*$/.test(line) ? undefined : columnsByByte(line));
    const columns = this.#columns.get(row);
    const column = columns ? (columns[byteColumn] ?? line.length) : Math.min(byteColumn, line.length);
    return (this.#lineStarts[row] ?? 0) + column;
  }
}

function columnsByByte(line: string): number[] {
  const columns: number[] = [];
  let column = 0;
  for (const character of line) {
    for (let bytes = Buffer.byteLength(character); bytes > 0; bytes--) columns.push(column);
    column += character.length;
  }
  return columns;
}
