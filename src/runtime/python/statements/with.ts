import { type PythonError, pythonError, typeError } from '../model/exceptions.js';
import { typeName, typeOf } from '../model/types.js';
import { awaitable } from '../objects/awaiting.js';
import { GeneratorExit } from '../objects/exceptions.js';
import { callMember } from '../protocols/call.js';

/** One item of a `with` statement. */
export class ContextManager {
  readonly #manager: unknown;
  readonly #enter: unknown;
  readonly #exit: unknown;
  #entering: PromiseLike<unknown> | undefined;

  constructor(manager: unknown, isAsync: boolean) {
    const member = (name: string) => {
      const found = typeOf(manager).lookup(name);
      if (found != null) return found;
      const protocol = `${isAsync ? 'asynchronous ' : ''}context manager protocol`;
      throw typeError(`'${typeName(manager)}' object does not support the ${protocol} (missed ${name} method)`);
    };
    this.#manager = manager;
    this.#exit = member(isAsync ? '__aexit__' : '__exit__');
    this.#enter = member(isAsync ? '__aenter__' : '__enter__');
  }

  enter(): unknown {
    return callMember(this.#enter, this.#manager, []);
  }

  enterAsync(): PromiseLike<unknown> {
    this.#entering = Promise.resolve(awaitable(this.enter()));
    return this.#entering;
  }

  /** A render can be stopped while `__aenter__` goes on, and what that acquires must be released. No one hears how. */
  abandon(): void {
    this.#entering?.then(() => awaitable(this.exit(pythonError(GeneratorExit)))).then(undefined, () => {});
  }

  /** There are no traceback objects, so the third argument is always None. */
  exit(error?: PythonError): unknown {
    return callMember(this.#exit, this.#manager, [error?.exception.type, error?.exception, null]);
  }
}
