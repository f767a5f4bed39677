import { block, type Js, lines, quote } from '../../python/js.js';

/** A branch of a choice. One with no test is taken if no other is. */
export interface Arm {
  readonly test: Js | undefined;
  write(writer: Writer): void;
}

/** How much literal text is worth repeating in each arm of a choice, in characters over all the arms. */
const MOST_REPEATED = 600;

/**
 * Collects statements that add to `out`. Each piece of a page costs an allocation now and a step when the string
 * is flattened, so adjacent literals merge, also with those at the start and the end of each arm of a choice.
 */
export class Writer {
  readonly #statements: Js[] = [];
  #terms: Js[] = [];
  #literal = '';
  #firstLiteral = '';
  /** A choice that has only literal text after it so far. */
  #choice: { test: Js | undefined; writer: Writer }[] | undefined;

  literal(html: string): void {
    this.#literal += html;
  }

  /** `js` must give a string of HTML. */
  value(js: Js): void {
    if (mayWait(js)) {
      // An addition reads `out` first, and a stream takes from it at a wait.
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

  choice(given: readonly Arm[]): void {
    const arms = given.at(-1)?.test === undefined ? given : [...given, { test: undefined, write: () => {} }];
    this.#endChoice();
    // What a stream has before a wait must be in `out` by then.
    const before = arms.some(({ test }) => mayWait(test ?? '')) ? '' : this.#takeLiteralFor(arms);
    this.#endTerms();
    this.#choice = arms.map(({ test, write }) => {
      const writer = new Writer();
      writer.literal(before);
      write(writer);
      return { test, writer };
    });
  }

  /** All that was written, if it was only literal text. */
  asLiteral(): string | undefined {
    return this.#isOnlyLiteral ? this.#literal : undefined;
  }

  get #isOnlyLiteral(): boolean {
    return this.#statements.length === 0 && this.#terms.length === 0 && !this.#choice;
  }

  /**
   * The body of a loop, with the literal text at each end set apart, so that the end of one round can merge with
   * the start of the next. `lead` is the variable that stands for the start. Nothing is set apart unless both can be.
   */
  finishRound(lead: Js): { readonly code: Js; readonly start: string; readonly end: string } {
    const [start, end] = [this.#firstLiteral, this.#choice ? '' : this.#literal];
    if (start === '' || end === '') return { code: this.finish(), start: '', end: '' };
    this.#literal = '';
    const first = `out = out + ${quote(start)}`;
    return { code: `out = out + ${lead}${this.finish().slice(first.length)}`, start, end };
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

  #takeLiteralFor(arms: readonly unknown[]): string {
    const literal = this.#literal.length * arms.length <= MOST_REPEATED ? this.#literal : '';
    this.#literal = this.#literal.slice(literal.length);
    return literal;
  }

  #endChoice(): void {
    const arms = this.#choice;
    if (!arms) return;
    this.#choice = undefined;
    const after = this.#takeLiteralFor(arms);
    const branches = arms.map(({ test, writer }) => {
      writer.literal(after);
      return test === undefined ? block(writer.finish()) : `if (${test}) ${block(writer.finish())}`;
    });
    this.#statements.push(branches.join(' else '));
  }

  #endLiteral(): void {
    this.#endChoice();
    if (this.#isOnlyLiteral) this.#firstLiteral = this.#literal;
    if (this.#literal !== '') this.#terms.push(quote(this.#literal));
    this.#literal = '';
  }

  #endTerms(): void {
    this.#endLiteral();
    if (this.#terms.length > 0) this.#statements.push(`out = out + ${this.#terms.join(' + ')};`);
    this.#terms = [];
  }
}

/** A false alarm, from a string that holds the word, does no harm. */
function mayWait(js: Js): boolean {
  return js.includes('yield');
}
