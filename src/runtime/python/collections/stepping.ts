import { takeStep } from '../allowance.js';
import { StopIteration, typeError, unlessRaised } from '../model/exceptions.js';
import { defineIterator, PyIterator } from '../model/iterator.js';
import { typeName, typeOf } from '../model/types.js';
import { callMember, isCallable } from '../protocols/call.js';
import { Cursor, DONE, type Step } from './cursors.js';
import { callUnlessStopped } from './iterators.js';
import { isSame } from './ordering.js';

const callableIteratorType = defineIterator('callable_iterator');

class Calling extends Cursor {
  #isDone = false;

  constructor(
    private readonly callable: unknown,
    private readonly sentinel: unknown,
  ) {
    super();
  }

  next(): Step {
    takeStep();
    const value = this.#isDone ? undefined : callUnlessStopped(this.callable, []);
    this.#isDone = value === undefined || isSame(this.sentinel, value);
    return this.#isDone ? DONE : { value, done: false };
  }
}

/** `iter(callable, sentinel)`. */
export function callUntil(callable: unknown, sentinel: unknown): PyIterator {
  if (!isCallable(callable)) throw typeError('iter(v, w): v must be callable');
  return new PyIterator(callableIteratorType, new Calling(callable, sentinel));
}

export function next(iterator: unknown, fallback?: unknown): unknown {
  // Raising costs a stack trace, which `next(matches, None)` need not pay.
  if (fallback !== undefined && iterator instanceof PyIterator) {
    const step = iterator.next();
    return step.done ? fallback : step.value;
  }
  const method = typeOf(iterator).lookup('__next__');
  if (method == null) throw typeError(`'${typeName(iterator)}' object is not an iterator`);
  if (fallback === undefined) return callMember(method, iterator, []);
  const item = unlessRaised(StopIteration, () => callMember(method, iterator, []));
  return item === undefined ? fallback : item;
}
