import { toJs } from '../host/to-js.js';
import { define, instancesOf } from '../model/define.js';
import {
  isRaised,
  type PythonError,
  pythonError,
  RuntimeError,
  StopAsyncIteration,
  StopIteration,
  typeError,
} from '../model/exceptions.js';
import { lastName } from '../model/function.js';
import { PyObject, PyType } from '../model/object.js';
import { makeCoroutine } from './awaiting.js';
import { GeneratorExit } from './exceptions.js';
import { errorToThrow, type GeneratorState, strayStop } from './generator.js';
import { reprByAddress } from './names.js';

const asyncGeneratorType = new PyType('async_generator');

export class PyAsyncGenerator extends PyObject implements AsyncIterator<unknown> {
  state: GeneratorState = 'created';
  readonly #body: AsyncGenerator;

  constructor(
    readonly qualifiedName: string,
    body: AsyncGenerator,
  ) {
    super();
    this.#body = body;
  }

  get type(): PyType {
    return asyncGeneratorType;
  }

  next(): Promise<IteratorResult<unknown>> {
    return this.resume(null, undefined);
  }

  /** Runs on to the next `yield`. The one at which the body waits gives `sent`, or raises `thrown`. */
  async resume(sent: unknown, thrown: PythonError | undefined): Promise<IteratorResult<unknown>> {
    if (this.state === 'running') throw pythonError(RuntimeError, 'asynchronous generator is already running');
    if (this.state === 'created' && sent !== null) {
      throw typeError("can't send non-None value to a just-started async generator");
    }
    this.state = 'running';
    try {
      const step = await (thrown ? this.#body.throw(thrown) : this.#body.next(sent));
      this.state = step.done ? 'closed' : 'suspended';
      return step;
    } catch (error) {
      this.state = 'closed';
      const isStop = isRaised(error, StopIteration) || isRaised(error, StopAsyncIteration);
      throw isStop ? strayStop(error, 'async generator') : error;
    }
  }

  async close(): Promise<void> {
    try {
      const step = await this.resume(null, pythonError(GeneratorExit));
      if (!step.done) throw pythonError(RuntimeError, 'async generator ignored GeneratorExit');
    } catch (error) {
      if (!isRaised(error, GeneratorExit)) throw error;
    }
  }

  /** Leaving a JavaScript loop closes what it loops over. */
  override async *toJs(): AsyncIterable<unknown> {
    try {
      for (let step = await this.next(); !step.done; step = await this.next()) yield toJs(step.value);
    } finally {
      await this.close();
    }
  }
}

/** `body` is the JavaScript generator that the compiled function made, not yet run. */
export function makeAsyncGenerator(qualifiedName: string, body: AsyncGenerator): PyObject {
  return new PyAsyncGenerator(qualifiedName, body);
}

/** A coroutine that takes one step, and gives its item or raises StopAsyncIteration. */
export function awaitItem(name: string, advance: () => Promise<IteratorResult<unknown>>): PyObject {
  return makeCoroutine(name, async () => {
    const step = await advance();
    if (step.done) throw pythonError(StopAsyncIteration);
    return step.value;
  });
}

define(asyncGeneratorType, instancesOf(PyAsyncGenerator))
  .getters({
    __name__: (self) => lastName(self.qualifiedName),
    __qualname__: (self) => self.qualifiedName,
    ag_running: (self) => self.state === 'running',
  })
  .methods({
    '__repr__()': (self) => reprByAddress(`async_generator object ${self.qualifiedName}`, self),
    '__aiter__()': (self) => self,
    '__anext__()': (self) => awaitItem('__anext__', () => self.next()),
    'asend(value, /)': (self, value) => awaitItem('asend', () => self.resume(value, undefined)),
    'athrow(type, value?, traceback?, /)': (self, type, value) =>
      awaitItem('athrow', async () =>
        self.state === 'closed' ? { done: false, value: null } : self.resume(null, errorToThrow(type, value)),
      ),
    'aclose()': (self) => makeCoroutine('aclose', () => self.close()),
  });
