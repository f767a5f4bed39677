import { Failure } from './failure.js';
import type { Modules } from './imports/modules.js';
import type { Limits } from './limits.js';
import { Tuple } from './python/model/tuple.js';
import { findAsyncIterator } from './python/objects/coroutine.js';
import { iterate } from './python/protocols/iteration.js';

/** Has no properties, so that `constructor` is not a variable. Unlike a null prototype, it keeps objects fast. */
const NOTHING: object = Object.freeze(Object.create(null));

/** The state of one render, which every template in it shares and no other render sees. */
export class Render {
  /** The exposed variables. */
  readonly variables: object;
  readonly outputLimit: number;
  /** The asynchronous iterators of loops, to be closed if the render fails: one may hold a database cursor. */
  readonly openIterators = new Set<AsyncIterator<unknown>>();

  constructor(
    globals: object,
    locals: object,
    readonly limits: Limits,
    readonly modules: Modules,
  ) {
    this.variables = Object.assign(Object.create(NOTHING), globals, locals);
    this.outputLimit = limits.output;
  }
}

export function tooMuchOutput({ outputLimit }: Render): Failure {
  return new Failure('LIMIT_EXCEEDED', `the output has grown past limits.output (${outputLimit} characters)`);
}

/** The depth of a component that is about to be called. */
export function descend(render: Render, out: string, depth: number, component: string): number {
  if (out.length > render.outputLimit) throw tooMuchOutput(render);
  if (depth < render.limits.depth) return depth + 1;
  const reason = `components nest past limits.depth (${render.limits.depth}): does <${component}> use itself without end?`;
  throw new Failure('LIMIT_EXCEEDED', reason);
}

interface Cursor {
  readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  readonly isAsync: boolean;
}

/** What a loop in markup walks. None is empty. */
export function openLoop(render: Render, iterable: unknown): readonly unknown[] | Cursor {
  if (Array.isArray(iterable)) return iterable;
  if (iterable == null) return [];
  if (iterable instanceof Tuple) return iterable.items;
  const iterator = findAsyncIterator(iterable);
  if (!iterator) return { iterator: iterate(iterable)[Symbol.iterator](), isAsync: false };
  render.openIterators.add(iterator);
  return { iterator, isAsync: true };
}
