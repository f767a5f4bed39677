import type { Source } from '../../../errors/source.js';
import type { Failure } from '../../failure.js';
import { AssertionError, type PyException, PythonError, pythonError } from '../model/exceptions.js';
import { asPythonError } from '../objects/raise.js';

/** Enough for the chain of templates in a message. An endless recursion passes thousands. */
const MOST_PLACES = 1000;

/** Notes that an error is leaving a generated function from this offset. */
export function trace(thrown: unknown, source: Source, offset: number): Failure {
  const failure = asPythonError(thrown);
  if (failure.places.length < MOST_PLACES) failure.places.push({ source, offset });
  return failure;
}

/** What `except` and `with` get to see. phml's own failures, such as a limit, pass them by. */
export function catchable(thrown: unknown): PythonError {
  const failure = asPythonError(thrown);
  if (failure instanceof PythonError) return failure;
  throw failure;
}

/** Sets `__context__` on what an `except` or `finally` block, or an `__exit__`, raises. */
export function raisedWhileHandling(thrown: unknown, handled: PythonError | undefined): Failure {
  const failure = asPythonError(thrown);
  if (handled && failure instanceof PythonError && !leadsTo(handled.exception, failure.exception)) {
    failure.exception.context ??= handled.exception;
  }
  return failure;
}

function leadsTo(exception: PyException | null, other: PyException): boolean {
  return exception !== null && (exception === other || leadsTo(exception.context, other));
}

export function assertionError(args: unknown[]): PythonError {
  return pythonError(AssertionError, ...args);
}
