import { enumerateType } from './python/collections/iterators.js';
import { Tuple } from './python/model/tuple.js';
import { findAsyncIterator } from './python/objects/async-iteration.js';
import { call } from './python/protocols/call.js';
import { iterate } from './python/protocols/iteration.js';
import type { Render } from './render.js';

interface Cursor {
  readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  readonly isAsync: boolean;
}

/** What a loop in markup walks. */
export function openLoop(render: Render, iterable: unknown): readonly unknown[] | Cursor {
  if (Array.isArray(iterable)) return iterable;
  return iterable instanceof Tuple ? iterable.items : cursorOver(render, iterable);
}

/** For `callee(iterable, start)`, where `callee` is called `enumerate`: a list for the loop to count, or a cursor of pairs. */
export function openCountedLoop(
  render: Render,
  callee: unknown,
  iterable: unknown,
  start: number | undefined,
): readonly unknown[] | Cursor {
  if (callee === enumerateType && Array.isArray(iterable)) return iterable;
  return cursorOver(render, call(callee, start === undefined ? [iterable] : [iterable, start]));
}

/** None is empty. */
function cursorOver(render: Render, iterable: unknown): Cursor {
  const iterator = iterable == null ? undefined : findAsyncIterator(iterable);
  if (!iterator) return { iterator: iterate(iterable ?? [])[Symbol.iterator](), isAsync: false };
  render.openIterators.push(iterator);
  return { iterator, isAsync: true };
}
