import { unsupported } from '../../failure.js';
import { NameError, pythonError, UnboundLocalError } from '../model/exceptions.js';

/** What a variable holds before it is assigned. Undefined will not do, as that is None. */
export const UNBOUND = Symbol('unbound');

export function unbound(name: string, kind: 'module' | 'local' | 'free'): never {
  if (kind === 'module') {
    refuseMissingBuiltin(name);
    const error = pythonError(NameError, `name '${name}' is not defined`);
    error.exception.setSlot('name', name);
    throw error;
  }
  const message = `cannot access ${kind} variable '${name}' where it is not associated with a value`;
  throw kind === 'local'
    ? pythonError(UnboundLocalError, message)
    : pythonError(NameError, `${message} in enclosing scope`);
}

/** They are refused when they are called, not when they are compiled, since `open` is a fine name for a prop. */
const MISSING_BUILTINS = new Set(
  `__import__ breakpoint compile eval exec exit globals help input locals open quit
  BaseExceptionGroup ExceptionGroup`.split(/\s+/),
);

export function refuseMissingBuiltin(name: string): void {
  if (MISSING_BUILTINS.has(name)) throw unsupported(`the builtin ${name}()`);
}
