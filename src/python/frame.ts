import { block, type Js } from './js.js';
import type { Unit } from './unit.js';

/**
 * How a frame waits. Markup yields its promises to the render, so that a page that meets none stays
 * synchronous; an `async def` is a JavaScript async function.
 */
export type Waiting = 'never' | 'yield' | 'await';

/**
 * One generated JavaScript function. It keeps the offset of what it is doing in a variable, `at`, which
 * costs next to nothing and is read only when an error passes through.
 */
export class Frame {
  /** Whether the code so far waits for anything. */
  waits = false;
  /** Whether the code so far holds Python's `yield`. */
  yields = false;
  #temporariesInUse = 0;
  #temporaries = 0;

  constructor(
    private readonly unit: Unit,
    readonly waiting: Waiting,
  ) {}

  /** Lends a variable. Whatever runs while it holds a value must be compiled inside `use`. */
  withTemporary<Result>(use: (name: Js) => Result): Result {
    const name = `t${this.#temporariesInUse++}`;
    this.#temporaries = Math.max(this.#temporaries, this.#temporariesInUse);
    const result = use(name);
    this.#temporariesInUse--;
    return result;
  }

  wait(promise: Js): Js {
    this.waits = true;
    return this.waiting === 'yield' ? `(out = output.offer(out), yield ${promise})` : `(await ${promise})`;
  }

  /** Waits for a call of a nested frame that waits in the same way. */
  waitWithin(call: Js): Js {
    this.waits = true;
    return this.waiting === 'yield' ? `(yield* ${call})` : `(await ${call})`;
  }

  /** The function. `start` is its place until it has done something. */
  finish(parameters: readonly Js[], start: number, body: Js): Js {
    const variables = [`at = ${start}`, ...Array.from({ length: this.#temporaries }, (_, index) => `t${index}`)];
    const isGenerator = this.yields || (this.waits && this.waiting === 'yield');
    const keyword = `${this.waits && this.waiting === 'await' ? 'async ' : ''}function${isGenerator ? '*' : ''}`;
    return `(${keyword} (${parameters.join(', ')}) ${block(
      `let ${variables.join(', ')};`,
      `try ${block(body)} catch (thrown) ${block(`throw ${this.unit.helper('trace')}(thrown, source, at);`)}`,
    )})`;
  }
}
