import type { Source } from '../../../errors/source.js';
import type { Failure } from '../../failure.js';
import { AssertionError, handling, PythonError, pythonError, RuntimeError } from '../model/exceptions.js';
import { GeneratorExit } from '../objects/exceptions.js';
import { asPythonError } from '../objects/raise.js';

/** Enough for the chain of templates in a message. An endless recursion passes thousands. */
const MOST_PLACES = 1000;

/** The offset of a function that is only passing on the error of a part of itself. */
export const UNPLACED = -1;

/** Notes that an error is leaving a generated function from this offset. */
export function trace(thrown: unknown, source: Source, offset: number): Failure {
  const failure = asPythonError(thrown);
  if (offset !== UNPLACED && failure.places.length < MOST_PLACES) failure.places.push({ source, offset });
  return failure;
}

/** What `except` gets to see. phml's own failures, such as a limit, pass it by. */
export function catchable(thrown: unknown): PythonError {
  const failure = asPythonError(thrown);
  if (failure instanceof PythonError) return caught(failure);
  throw failure;
}

function caught(error: PythonError): PythonError {
  const { onCaught } = error;
  error.onCaught = undefined;
  onCaught?.();
  return error;
}

/** What `__exit__` gets to see. It must release its resource on phml's own failures too, which no `except` may name. */
export function shownToExit(failure: Failure): PythonError {
  return failure instanceof PythonError ? caught(failure) : pythonError(GeneratorExit);
}

/** The error that a `finally` block handles: the one passing through it, or else that of a handler around it. */
export function handledInFinally(pending: Failure | undefined): PythonError | undefined {
  return pending instanceof PythonError ? pending : handling.error;
}

/** Sets `__context__` on what could not know it when it was raised, such as the error of an awaited coroutine. */
export function raisedWhileHandling(thrown: unknown, handled: PythonError | undefined): Failure {
  const failure = asPythonError(thrown);
  if (handled && failure instanceof PythonError && !failure.exception.context)
    failure.exception.follow(handled.exception);
  return failure;
}

/** A bare `raise` that is not within an `except` block of its own function. */
export function reraise(): PythonError {
  return handling.error ?? pythonError(RuntimeError, 'No active exception to reraise');
}

export function assertionError(args: unknown[]): PythonError {
  return pythonError(AssertionError, ...args);
}
