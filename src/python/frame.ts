import { block, type Js, lines, sequence } from './js.js';
import type { Unit } from './unit.js';

/**
 * How a frame waits. Markup yields its promises to the render, so that a page that meets none stays
 * synchronous; an `async def` is a JavaScript async function.
 */
type Waiting = 'never' | 'yield' | 'await';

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
  /** For each handler around the code being compiled, the variables for its error and for the one that it hides. */
  readonly #handlers: { readonly error: Js; readonly outer: Js }[] = [];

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
    const suspension = this.suspend(this.waiting, promise);
    return this.waiting === 'yield' ? sequence('out = output.offer(out)', suspension) : suspension;
  }

  /** Waits for a call of a nested frame that waits in the same way. */
  waitWithin(call: Js): Js {
    this.waits = true;
    return this.suspend(this.waiting === 'yield' ? 'yield*' : 'await', call);
  }

  /** Other code runs while a frame is suspended, and must not see the error that the frame is handling. */
  suspend(operator: string, given: Js): Js {
    const operand = operator === 'await' ? `${this.unit.helper('keepingAllowance')}(${given})` : given;
    const [outermost, innermost] = [this.#handlers[0], this.#handlers.at(-1)];
    if (!outermost || !innermost) return `(${operator} ${operand})`;
    const { outer } = outermost;
    return this.withTemporary((value) =>
      sequence(
        `${value} = ${operand}, ${this.#handled} = ${outer}, ${outer} = undefined`,
        `${value} = ${operator} ${value}`,
        `${outer} = ${this.#handled}, ${this.#handled} = ${innermost.error}, ${value}`,
      ),
    );
  }

  /**
   * Makes `error` the one being handled while `statements` run. It is put back by plain assignment, which,
   * unlike a call, cannot fail when the stack is full.
   */
  whileHandling(error: Js, statements: () => Js): Js {
    const outer = this.unit.uniqueName('outer');
    this.#handlers.push({ error, outer });
    const body = statements();
    this.#handlers.pop();
    return lines(
      `let ${outer} = ${this.#handled};`,
      `${this.#handled} = ${error};`,
      `try ${block(body)} catch (later) ${block(`throw ${this.unit.helper('raisedWhileHandling')}(later, ${error});`)}`,
      `finally ${block(`${this.#handled} = ${outer};`)}`,
    );
  }

  get #handled(): Js {
    return `${this.unit.helper('handling')}.error`;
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
