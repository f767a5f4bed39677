import { syntaxHint } from '../../errors/hints/syntax.js';
import { origins, PhmlError } from '../../errors/phml-error.js';
import { withHint } from '../../errors/suggest.js';

/** A syntax error with what to write instead, if the code looks like that of another language. */
export function explained(error: unknown): unknown {
  if (!(error instanceof PhmlError) || error.code !== 'PYTHON_SYNTAX') return error;
  const origin = origins.get(error);
  const hint = origin?.places[0] && syntaxHint(origin.places[0]);
  if (!origin || !hint) return error;
  // CPython's guess at a comma would only mislead beside a better one.
  const reason = origin.reason.replace(' Perhaps you forgot a comma?', '');
  return new PhmlError(error.code, withHint(reason, hint), origin.places);
}
