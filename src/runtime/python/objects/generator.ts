import { define, instancesOf } from '../model/define.js';
import {
  isRaised,
  PyException,
  PythonError,
  pythonError,
  RuntimeError,
  StopIteration,
  typeError,
  valueError,
} from '../model/exceptions.js';
import { lastName } from '../model/function.js';
import { defineIterator, PyIterator } from '../model/iterator.js';
import { Tuple } from '../model/tuple.js';
import { typeName } from '../model/types.js';
import { getAttribute, probeAttribute } from '../protocols/attributes.js';
import { call, callSpecial } from '../protocols/call.js';
import { iter } from '../protocols/iteration.js';
import { GeneratorExit } from './exceptions.js';
import { itemOf } from './iterators.js';
import { reprByAddress } from './names.js';
import { isExceptionClass, raise } from './raise.js';

const generatorType = defineIterator('generator');

export type GeneratorState = 'created' | 'running' | 'suspended' | 'closed';

class PyGenerator extends PyIterator {
  state: GeneratorState = 'created';
  readonly #body: Generator;

  constructor(
    readonly qualifiedName: string,
    body: Generator,
  ) {
    super(generatorType, body);
    this.#body = body;
  }

  override next(): IteratorResult<unknown> {
    return this.resume(null, undefined);
  }

  /** Runs on to the next `yield`. The one at which the body waits gives `sent`, or raises `thrown`. */
  resume(sent: unknown, thrown: PythonError | undefined): IteratorResult<unknown> {
    if (this.state === 'running') throw valueError('generator already executing');
    if (this.state === 'closed' && thrown) throw thrown;
    this.state = 'running';
    try {
      const step = thrown ? this.#body.throw(thrown) : this.#body.next(sent);
      this.state = step.done ? 'closed' : 'suspended';
      return step;
    } catch (error) {
      this.state = 'closed';
      throw isRaised(error, StopIteration) ? strayStop(error, 'generator') : error;
    }
  }

  send(value: unknown): IteratorResult<unknown> {
    if (value != null && this.state === 'created')
      throw typeError("can't send non-None value to a just-started generator");
    return this.resume(value ?? null, undefined);
  }

  close(): unknown {
    let step: IteratorResult<unknown>;
    try {
      step = this.resume(null, pythonError(GeneratorExit));
    } catch (error) {
      if (isRaised(error, GeneratorExit)) return null;
      throw error;
    }
    if (!step.done) throw pythonError(RuntimeError, 'generator ignored GeneratorExit');
    return step.value;
  }
}

/** `body` is the JavaScript generator that the compiled function made, not yet run. */
export function makeGenerator(qualifiedName: string, body: Generator): PyIterator {
  return new PyGenerator(qualifiedName, body);
}

/** A stop that escapes from a body would pass for its normal end, so it becomes a RuntimeError (PEP 479). */
export function strayStop(stop: PythonError, source: string): PythonError {
  const error = pythonError(RuntimeError, `${source} raised ${stop.exception.type.name}`);
  error.exception.cause = stop.exception;
  error.exception.context = stop.exception;
  error.exception.suppressContext = true;
  error.places.push(...stop.places);
  return error;
}

/** The exception that the arguments of `throw` or `athrow` stand for. */
export function errorToThrow(exception: unknown, value: unknown): PythonError {
  if (isExceptionClass(exception)) {
    if (value instanceof PyException && value.type.isSubtypeOf(exception)) return raise(value);
    if (value == null) return raise(exception);
    return raise(call(exception, value instanceof Tuple ? [...value.items] : [value]));
  }
  if (!(exception instanceof PyException)) {
    throw typeError(`exceptions must be classes or instances deriving from BaseException, not ${typeName(exception)}`);
  }
  if (value != null) throw typeError('instance exception may not have a separate value');
  return raise(exception);
}

/** `yield* delegate(value)` is `yield from value`. */
export function delegate(value: unknown): Iterable<unknown> {
  return new Delegation(iter(value));
}

/** Passes on to a Python iterator what JavaScript's `yield*` is sent and thrown (PEP 380). */
export class Delegation implements IterableIterator<unknown> {
  constructor(private readonly iterator: unknown) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(sent?: unknown): IteratorResult<unknown> {
    const { iterator } = this;
    if (iterator instanceof PyGenerator) return iterator.send(sent);
    if (sent != null) return stepOf(() => call(getAttribute(iterator, 'send'), [sent]));
    return iterator instanceof PyIterator ? iterator.next() : stepOf(() => callSpecial(iterator, '__next__'));
  }

  throw(error: unknown): IteratorResult<unknown> {
    if (!(error instanceof PythonError)) throw error;
    const isClosing = error.exception.type.isSubtypeOf(GeneratorExit);
    const method = probeAttribute(this.iterator, isClosing ? 'close' : 'throw');
    if (method === undefined) throw error;
    if (!isClosing) return stepOf(() => call(method, [error.exception]));
    call(method, []);
    throw error;
  }
}

function stepOf(advance: () => unknown): IteratorResult<unknown> {
  try {
    return { done: false, value: advance() };
  } catch (error) {
    if (!isRaised(error, StopIteration)) throw error;
    return { done: true, value: getAttribute(error.exception, 'value') };
  }
}

define(generatorType, instancesOf(PyGenerator))
  .getters({
    __name__: (self) => lastName(self.qualifiedName),
    __qualname__: (self) => self.qualifiedName,
    gi_running: (self) => self.state === 'running',
    gi_suspended: (self) => self.state === 'suspended',
  })
  .methods({
    '__repr__()': (self) => reprByAddress(`generator object ${self.qualifiedName}`, self),
    'send(value, /)': (self, value) => itemOf(self.send(value)),
    'throw(type, value?, traceback?, /)': (self, type, value) => itemOf(self.resume(null, errorToThrow(type, value))),
    'close()': (self) => self.close(),
  });
