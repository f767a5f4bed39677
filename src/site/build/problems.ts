import type { PhmlError } from '../../errors/phml-error.js';

/** An error or a warning, once however many pages it has affected. */
export interface Problem {
  readonly error: PhmlError;
  /** The files of those pages. */
  readonly pages: readonly string[];
}

export class Problems {
  readonly #byMessage = new Map<string, { error: PhmlError; pages: string[] }>();

  add(error: PhmlError, page?: string): void {
    const problem = this.#byMessage.get(error.message) ?? { error, pages: [] };
    this.#byMessage.set(error.message, problem);
    if (page !== undefined && problem.pages.at(-1) !== page) problem.pages.push(page);
  }

  get size(): number {
    return this.#byMessage.size;
  }

  list(): Problem[] {
    return [...this.#byMessage.values()];
  }
}
