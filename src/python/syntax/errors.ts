import { errorAt, type PhmlError } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';

export function syntaxError(source: Source, offset: number, reason: string, kind = 'SyntaxError'): PhmlError {
  return errorAt(source, offset, 'PYTHON_SYNTAX', `${kind}: ${reason}`);
}

export function unsupportedSyntax(source: Source, offset: number, what: string): PhmlError {
  return errorAt(source, offset, 'UNSUPPORTED_PYTHON', `phml does not support ${what}`);
}
