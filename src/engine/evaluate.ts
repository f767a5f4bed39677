import { errorAt } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { reserve } from '../heap.js';
import type { Generated } from '../python/unit.js';
import type { RenderFunction } from '../runtime/compiled.js';
import * as runtime from '../runtime/index.js';

/** Callers hold this rather than the function, so that components can use each other in a cycle. */
export interface Link {
  render?: RenderFunction;
}

type Origin = Generated & { readonly links: readonly Link[] };

/** V8 keeps the text of a function, so a copy of the code is not kept beside it. */
const origins = new WeakMap<object, Omit<Origin, 'code'> & { readonly maker: CallableFunction }>();

/** For each character of code: its copy in the function, and its bytecode. */
const BYTES_PER_CHARACTER = 2;

/** Runs generated code, which gives the function for its file. */
export function evaluate<Result extends object>(generated: Generated, links: readonly Link[] = []): Result {
  const { source, imports } = generated;
  const maker = functionOf(generated);
  const result: Result = maker(runtime, source, links);
  origins.set(result, { source, imports, links, maker });
  return result;
}

function functionOf({ source, code }: Generated) {
  reserve(code.length * BYTES_PER_CHARACTER, source);
  try {
    return new Function('runtime', 'source', 'links', code);
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    const reason =
      'this process forbids `new Function`, so it cannot compile a template. Use only precompiled views (the `precompiled` option), or allow code generation';
    throw errorAt(source, 0, 'UNAVAILABLE', reason);
  }
}

/** What a function was made from, which is all that precompiling needs of it. */
export function originOf(compiled: object): Origin {
  const origin = origins.get(compiled);
  if (!origin) throw new TypeError('this function was not made by the compiler');
  const { maker, ...rest } = origin;
  const text = String(maker);
  return { ...rest, code: text.slice(text.indexOf('{\n') + '{\n'.length, -'\n}'.length) };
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
      'this file, or the chain of components that leads to it, nests too deeply for the stack to compile it',
    );
  }
}
