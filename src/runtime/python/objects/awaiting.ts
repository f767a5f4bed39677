import { unsupported } from '../../failure.js';
import { keepingAllowance } from '../allowance.js';
import { toJs } from '../host/to-js.js';
import { define, instancesOf } from '../model/define.js';
import { isRaised, pythonError, RuntimeError, StopIteration, typeError } from '../model/exceptions.js';
import { lastName } from '../model/function.js';
import { PyObject, PyType } from '../model/object.js';
import { refusePromise } from '../model/promises.js';
import { isThenable, typeName, typeOf } from '../model/types.js';
import { callSpecial } from '../protocols/call.js';
import { repr } from '../protocols/text.js';
import { Delegation, makeGenerator, strayStop } from './generator.js';
import { reprByAddress } from './names.js';
import { asPythonError } from './raise.js';

const coroutineType = new PyType('coroutine');

/** Unlike a promise, it does nothing until it is awaited. It has no `then`, so an `async def` can return one. */
class Coroutine extends PyObject {
  #start: (() => Promise<unknown>) | undefined;
  #promiseForJs: Promise<unknown> | undefined;

  constructor(
    readonly qualifiedName: string,
    start: () => Promise<unknown>,
  ) {
    super();
    this.#start = start;
  }

  get type(): PyType {
    return coroutineType;
  }

  async run(): Promise<unknown> {
    const start = this.#start;
    if (!start) throw pythonError(RuntimeError, 'cannot reuse already awaited coroutine');
    this.#start = undefined;
    try {
      return await start();
    } catch (error) {
      throw isRaised(error, StopIteration) ? strayStop(error, 'coroutine') : error;
    }
  }

  close(): void {
    this.#start = undefined;
  }

  /** The result is converted by itself, as `convert` remembers containers that may change before it arrives. */
  override toJs(): Promise<unknown> {
    this.#promiseForJs ??= this.run().then(toJs);
    return this.#promiseForJs;
  }
}

export function makeCoroutine(qualifiedName: string, start: () => Promise<unknown>): PyObject {
  return new Coroutine(qualifiedName, start);
}

/** What `await value` waits for. A value that is not awaitable is its own result, since a helper may be either. */
export function awaitable(value: unknown): PromiseLike<unknown> {
  if (value instanceof Coroutine) return value.run();
  if (isThenable(value)) return value;
  const iterator = value instanceof PyObject ? callSpecial(value, '__await__') : undefined;
  return iterator === undefined ? Promise.resolve(value) : drive(iterator);
}

/** A coroutine's `__await__` yields the coroutine, and is sent its result. A bare `yield` lets other work run. */
async function drive(iterator: unknown): Promise<unknown> {
  if (iterator instanceof Coroutine) throw typeError('__await__() returned a coroutine');
  if (typeOf(iterator).lookup('__next__') == null) {
    throw typeError(`__await__() returned non-iterator of type '${typeName(iterator)}'`);
  }
  const steps = new Delegation(iterator);
  let step = steps.next();
  while (!step.done) {
    const resumption = keepingAllowance(waitFor(step.value)).then(
      (result) => steps.next(result),
      (error) => steps.throw(asPythonError(error)),
    );
    step = await keepingAllowance(resumption);
  }
  return step.value;
}

async function waitFor(yielded: unknown): Promise<unknown> {
  if (yielded instanceof Coroutine) return yielded.run();
  if (yielded != null) throw pythonError(RuntimeError, `Task got bad yield: ${repr(yielded)}`);
  return null;
}

function* yieldToDriver(coroutine: Coroutine): Generator {
  return yield coroutine;
}

function refuseStepping(): never {
  throw unsupported('stepping through a coroutine: use `await`');
}

define(coroutineType, instancesOf(Coroutine))
  .getters({ __name__: (self) => lastName(self.qualifiedName), __qualname__: (self) => self.qualifiedName })
  .methods({
    '__repr__()': (self) => reprByAddress(`coroutine object ${self.qualifiedName}`, self),
    '__bool__()': refusePromise,
    '__await__()': (self) => makeGenerator(self.qualifiedName, yieldToDriver(self)),
    'close()': (self) => self.close(),
    'send(value, /)': refuseStepping,
    'throw(*args)': refuseStepping,
  });
