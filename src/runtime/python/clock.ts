import { Failure } from '../failure.js';

/** `limits.time`. It counts the time for which a render runs, and not that for which it waits. */
export class Clock {
  #spent = 0;
  /** When the time was last counted. Undefined while the render waits. */
  #since: number | undefined = performance.now();

  constructor(readonly limit: number) {}

  resume(): void {
    this.#since = performance.now();
  }

  /** Counts the time up to now. */
  mark(): void {
    if (this.#since === undefined) return;
    const now = performance.now();
    this.#spent += now - this.#since;
    this.#since = now;
  }

  /** Leaves out the time since the last mark. */
  skip(): void {
    if (this.#since !== undefined) this.resume();
  }

  pause(): void {
    this.mark();
    this.#since = undefined;
  }

  check(): void {
    this.mark();
    if (this.#spent <= this.limit) return;
    // A `finally` block may still have to loop.
    this.#spent = 0;
    throw new Failure(
      'LIMIT_EXCEEDED',
      `the render has run past limits.time (${this.limit} ms), not counting its waits`,
    );
  }
}
