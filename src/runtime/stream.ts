import type { Steps } from './compiled.js';
import type { Render } from './render.js';
import { abandon, begin, closeIterators, finish, type Outcome, proceed, settle } from './run.js';

/** A render that goes on only as far as it is read. */
export class Chunks {
  #steps: Steps | undefined;
  #awaited: Promise<Outcome> | undefined;
  #isOver = false;

  constructor(private readonly render: Render) {}

  /** What is ready when the view next waits, or null at the end. It rejects with a `PhmlError`. */
  async read(): Promise<string | null> {
    try {
      while (!this.#isOver) {
        const outcome = await this.#awaited;
        if (this.#isOver) break;
        const chunk = this.#advance(outcome);
        if (chunk !== '') return chunk;
      }
      return null;
    } catch (thrown) {
      this.#isOver = true;
      throw abandon(this.render, thrown);
    }
  }

  /** Stops the view where it is waiting. None of it runs again. */
  cancel(): void {
    if (!this.#isOver) closeIterators(this.render);
    this.#isOver = true;
  }

  #advance(outcome: Outcome | undefined): string {
    const { render } = this;
    const rendering = this.#steps ?? begin(render);
    const step =
      typeof rendering === 'string' ? ({ done: true, value: rendering } as const) : proceed(rendering, outcome);
    if (step.done) {
      this.#isOver = true;
      return finish(render, step.value);
    }
    if (typeof rendering !== 'string') this.#steps = rendering;
    // Settled at once, so that a rejection during backpressure is not an unhandled one.
    this.#awaited = settle(step.value);
    return render.page.takeChunk(render.output);
  }
}
