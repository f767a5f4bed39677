import { errorAt } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import * as runtime from '../runtime/index.js';

/** Runs generated code, which gives the function for its file. */
export function evaluate<Result>(source: Source, code: string, links: readonly object[] = []): Result {
  return new Function('runtime', 'source', 'links', code)(runtime, source, links);
}

/** The compiler recurses, and so does V8's. */
export function withinStack<Result>(source: Source, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw errorAt(
      source,
      0,
      'LIMIT_EXCEEDED',
      'this file nests too deeply to compile: it is past the limit of the stack',
    );
  }
}
