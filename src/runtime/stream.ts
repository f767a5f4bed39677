import type { Steps } from './compiled.js';
import { Failure } from './failure.js';
import { guardDeeply } from './rejections.js';
import type { Render } from './render.js';
import { abandon, begin, checkRoom, closeIterators, finish, type Outcome, proceed, settle } from './run.js';

/** A render that goes on only as far as it is read. */
export class Chunks {
  #steps: Steps | undefined;
  #awaited: Promise<Outcome> | undefined;
  #isOver = false;

  constructor(private readonly render: Render) {
    guardDeeply(render.variables);
  }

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
      this.#unwind();
      throw abandon(this.render, thrown);
    }
  }

  /** Stops the view where it is waiting. Only its `finally` blocks go on, to release what they hold. */
  cancel(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    closeIterators(this.render);
    this.#unwind();
  }

  /** It starts a tick later, as the view itself may have ended the stream. No one is left to hear how it ends. */
  #unwind(): void {
    const unwind = async () => {
      let outcome: Outcome = { reason: new Failure('JAVASCRIPT_EXCEPTION', 'the stream was destroyed') };
      while (this.#steps) {
        const step = proceed(this.render, this.#steps, outcome);
        if (step.done) return;
        outcome = await settle(step.value);
      }
    };
    settle(Promise.resolve().then(unwind));
  }

  #advance(outcome: Outcome | undefined): string {
    const { render } = this;
    const rendering = this.#steps ?? begin(render);
    const step =
      typeof rendering === 'string' ? ({ done: true, value: rendering } as const) : proceed(render, rendering, outcome);
    if (step.done) {
      this.#isOver = true;
      return finish(render, step.value);
    }
    if (typeof rendering !== 'string') this.#steps = rendering;
    // Settled at once, so that a rejection during backpressure is not an unhandled one.
    this.#awaited = settle(step.value);
    checkRoom(render, '');
    return render.page.takeChunk(render.output);
  }
}
