import { typeError } from '../model/exceptions.js';
import { typeName } from '../model/types.js';
import { findAsyncIterator } from '../objects/async-iteration.js';

/** The iterator of an `async for`. */
export function iterateAsync(iterable: unknown): AsyncIterator<unknown> {
  const iterator = findAsyncIterator(iterable);
  if (iterator) return iterator;
  throw typeError(`'async for' requires an object with __aiter__ method, got ${typeName(iterable)}`);
}
