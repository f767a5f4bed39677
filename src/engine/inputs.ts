import { PhmlError } from '../errors/phml-error.js';
import { readers, statOf } from './files.js';

/** The files that a result was made from, which it must not replace. */
export class Inputs {
  readonly #paths: Set<string>;

  constructor(paths: Iterable<string> = []) {
    this.#paths = new Set(paths);
  }

  /** Notes each file that phml reads, until the function that it gives is called. */
  record(): () => void {
    readers.add(this.#paths);
    return () => readers.delete(this.#paths);
  }

  during<Result>(step: () => Result): Result {
    const stop = this.record();
    try {
      return step();
    } finally {
      stop();
    }
  }

  /** Under any of its names. */
  has(path: string): boolean {
    const file = statOf(path);
    if (!file?.isFile()) return false;
    return [...this.#paths].map(statOf).some((input) => input?.ino === file.ino && input.dev === file.dev);
  }

  protect(path: string): void {
    if (this.has(path))
      throw new PhmlError('UNWRITABLE_FILE', `${path} is an input, and would be lost: write to another file`);
  }
}
