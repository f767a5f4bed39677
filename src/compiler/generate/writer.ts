import { block, type Js, lines, quote } from '../../python/js.js';

/** Collects statements that add to `out`. Whatever is adjacent joins in one `+=`, and adjacent literals merge. */
export class Writer {
  readonly #statements: Js[] = [];
  #terms: Js[] = [];
  #literal = '';

  literal(html: string): void {
    this.#literal += html;
  }

  /** `js` must give a string of HTML. */
  value(js: Js): void {
    // `out +=` reads `out` first, and a stream takes from it at a wait. A false alarm here does no harm.
    if (js.includes('yield')) {
      this.statement(block(`const html = ${js};`, 'out += html;'));
      return;
    }
    this.#endLiteral();
    this.#terms.push(js);
  }

  statement(js: Js): void {
    this.#endTerms();
    this.#statements.push(js);
  }

  /** All that was written as one expression, if it took no statement. */
  asExpression(): Js | undefined {
    this.#endLiteral();
    return this.#statements.length === 0 ? this.#terms.join(' + ') : undefined;
  }

  finish(): Js {
    this.#endTerms();
    return lines(this.#statements);
  }

  #endLiteral(): void {
    if (this.#literal !== '') this.#terms.push(quote(this.#literal));
    this.#literal = '';
  }

  #endTerms(): void {
    this.#endLiteral();
    if (this.#terms.length > 0) this.#statements.push(`out += ${this.#terms.join(' + ')};`);
    this.#terms = [];
  }
}
