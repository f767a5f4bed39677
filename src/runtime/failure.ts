import type { ErrorCode } from '../errors/codes.js';
import { origins, PhmlError } from '../errors/phml-error.js';
import type { Place } from '../errors/source.js';

/**
 * An error on its way out of generated code. Each function that it leaves adds its place, and the
 * render turns it into a `PhmlError` at the end. Python's `except` catches only a `PythonError`.
 */
export class Failure extends Error {
  readonly places: Place[] = [];

  constructor(
    readonly code: ErrorCode,
    message?: string,
  ) {
    super(message);
  }
}

/** For valid Python that phml cannot run. No `except` hides it, as the page would then differ in silence. */
export function unsupported(what: string): Failure {
  return new Failure('UNSUPPORTED_PYTHON', `phml does not support ${what}`);
}

/** Compiles or reads a file in the middle of a render. Its error then gains the chain of templates that led there. */
export function duringRender<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const origin = error instanceof PhmlError && origins.get(error);
    if (!origin) throw error;
    const failure = new Failure(error.code, origin.reason);
    failure.places.push(...origin.places);
    throw failure;
  }
}
