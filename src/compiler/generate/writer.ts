import { type Js, lines, quote } from '../../python/js.js';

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
    this.#endLiteral();
    this.#terms.push(js);
  }

  statement(js: Js): void {
    this.#endTerms();
    this.#statements.push(js);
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
