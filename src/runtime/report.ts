// A failure in generated code, as the app gets it.

import { origins, PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { withHint } from '../errors/suggest.js';
import { thrownAt } from '../errors/thrown-at.js';
import type { Failure } from './failure.js';
import { runtimeHint } from './hints/index.js';
import { toJs } from './python/host/to-js.js';
import { BaseException, isRaised, JsError, NameError, PythonError, unlessRaised } from './python/model/exceptions.js';
import { isError } from './python/model/realms.js';
import { findAttribute } from './python/protocols/attributes.js';
import type { Render } from './render.js';

export function errorFor(failure: Failure, variables: object): PhmlError {
  if (!(failure instanceof PythonError))
    return new PhmlError(failure.code, failure.message, failure.places, failure.cause);

  const cause = failure.exception.type === JsError ? failure.cause : failure;
  if (cause === failure) keepHttpFields(failure);
  const name = isError(cause) ? cause.name : failure.name;
  const reason = failure.message ? `${name}: ${failure.message}` : name;
  return new PhmlError(failure.code, withHint(reason, runtimeHint(failure, variables)), failure.places, cause);
}

/** A `PhmlError` takes these from its cause, and an exception made in Python has its attributes elsewhere. */
function keepHttpFields(error: PythonError): void {
  for (const name of ['status', 'headers', 'expose']) {
    const field = unlessRaised(BaseException, () => toJs(findAttribute(error.exception, name)));
    if (field != null) Object.assign(error, { [name]: field });
  }
}

/** For the error of a loop's iterable, when a fallback that does not read `_loop_fail_` takes the loop's place. */
export function hideLoopFailure(
  render: Render,
  failure: PythonError,
  source: Source,
  offset: number,
  strict: boolean,
): void {
  if (strict && isRaised(failure, NameError)) throw failure;
  const place = { source, offset };
  failure.places.push(place);
  const cause = errorFor(failure, render.variables);
  const where = failure.exception.type === JsError ? thrownAt(failure.cause) : undefined;
  const reason = `this loop failed, and its fallback hides the error: ${origins.get(cause)?.reason}${where ? ` (thrown at ${where})` : ''}`;
  render.warnings.add({ code: 'HIDDEN_ERROR', place, reason, cause });
}
