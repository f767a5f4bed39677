import { BYTES_PER_NODE, reserve } from '../../heap.js';
import { countBelow } from '../../sorted.js';
import { checkLine, respell } from './grammar-gaps.js';
import { levelsOf } from './indentation.js';
import type { Snippet } from './snippet.js';
import { type Token, tokenize } from './tokens.js';

/**
 * What py-ast is given in place of a snippet. Its grammar is sound, but it misreads the odder literals, names and
 * spaces, so it sees none: each logical line is one line of ASCII, with a number standing in for each of those.
 */
export class Skeleton {
  readonly text: string;
  readonly #rows: { readonly tokens: Token[]; readonly columns: number[] }[] = [];
  readonly #replaced: Token[] = [];
  /** Each `for` whose `async` was left out, since py-ast takes it in only some comprehensions. */
  readonly #asynchronous = new Set<Token | undefined>();

  constructor(readonly snippet: Snippet) {
    const lines = tokenize(snippet);
    // py-ast then runs in one step.
    reserve(lines.reduce((count, { tokens }) => count + tokens.length, 0) * BYTES_PER_NODE, snippet.source);
    const levels = levelsOf(lines, snippet);
    const rows = lines.map(({ tokens }, row) => {
      checkLine(tokens, snippet);
      return this.#write(this.#withoutAsync(respell(tokens)), levels[row] ?? 0);
    });
    this.text = rows.join('');
  }

  #withoutAsync(tokens: Token[]): Token[] {
    return tokens.filter(({ text, depth }, index) => {
      const isClause = text === 'async' && depth > 0 && tokens[index + 1]?.text === 'for';
      if (isClause) this.#asynchronous.add(tokens[index + 1]);
      return !isClause;
    });
  }

  #write(tokens: Token[], level: number): string {
    const columns: number[] = [];
    let text = ' '.repeat(level);
    for (const token of tokens) {
      columns.push(text.length);
      text += `${this.#standIn(token)} `;
    }
    this.#rows.push({ tokens, columns });
    return `${text}\n`;
  }

  #standIn(token: Token): string {
    if (token.kind === 'operator' || (token.kind === 'name' && /^(?!U_)\w+$/.test(token.text))) return token.text;
    const index = this.#replaced.push(token) - 1;
    return token.kind === 'name' ? `U_${index}` : token.kind === 'string' ? `"${index}"` : `${index}`;
  }

  /** The token that a constant in py-ast's tree stands in for. */
  literal(value: unknown): Token | undefined {
    return typeof value === 'string' || typeof value === 'number' ? this.#replaced[Number(value)] : undefined;
  }

  /** A name in py-ast's tree, which may be dotted, as it was written. */
  name(standIn: string): string {
    return standIn.replace(/\bU_(\d+)/g, (whole, index) => this.#replaced[Number(index)]?.text ?? whole);
  }

  /** The tokens of one of py-ast's lines, and the index of the first that starts at or after `column`. */
  locate(line: number, column: number): { tokens: readonly Token[]; index: number } {
    const { tokens = [], columns = [] } = this.#rows[line - 1] ?? this.#rows.at(-1) ?? {};
    return { tokens, index: line > this.#rows.length ? tokens.length : countBelow(columns, column) };
  }

  /** The offset in the file of what starts at one of py-ast's positions. */
  startOf(line: number, column: number): number {
    const { tokens, index } = this.locate(line, column);
    return this.snippet.offsetOf(tokens[index]?.start ?? tokens.at(-1)?.end ?? 0);
  }

  endOf(line: number, column: number): number {
    const { tokens, index } = this.locate(line, column);
    return this.snippet.offsetOf(tokens[index - 1]?.end ?? 0);
  }

  /** Whether the clause whose target starts here was written `async for`. */
  isAsync(line: number, column: number): boolean {
    let { tokens, index } = this.locate(line, column);
    do index--;
    while (tokens[index]?.text === '(');
    return this.#asynchronous.has(tokens[index]);
  }
}
