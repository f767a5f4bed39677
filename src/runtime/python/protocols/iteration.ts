import { append, checkItems, takeStep } from '../allowance.js';
import { IndexError, StopIteration, typeError, unlessRaised, valueError } from '../model/exceptions.js';
import { iteratorType, PyIterator } from '../model/iterator.js';
import { Tuple } from '../model/tuple.js';
import { typeName, typeOf } from '../model/types.js';
import { callSpecial } from './call.js';

/** Python's `iter(value)`: a `PyIterator`, or an object with `__next__`. */
export function iter(value: unknown): unknown {
  const iterator = callSpecial(value, '__iter__');
  if (iterator === undefined) {
    if (!isIterable(value)) throw typeError(`'${typeName(value)}' object is not iterable`);
    return new PyIterator(iteratorType, byIndex(value));
  }
  if (iterator instanceof PyIterator || typeOf(iterator).lookup('__next__') != null) return iterator;
  throw typeError(`iter() returned non-iterator of type '${typeName(iterator)}'`);
}

export function isIterable(value: unknown): boolean {
  const type = typeOf(value);
  const member = type.lookup('__iter__');
  return member === undefined ? type.lookup('__getitem__') != null : member !== null;
}

/** Any Python iterable, for a JavaScript loop. Like `iter`, it fails at once if the value is not iterable. */
export function iterate(value: unknown): Iterable<unknown> {
  if (Array.isArray(value) || typeof value === 'string' || value instanceof PyIterator) return value;
  if (value instanceof Tuple) return value.items;
  const iterator = iter(value);
  return iterator instanceof PyIterator ? iterator : byNext(iterator);
}

/** The items in a new array. */
export function toList(value: unknown): unknown[] {
  const iterable = iterate(value);
  if (Array.isArray(iterable)) {
    checkItems(iterable.length);
    return [...iterable];
  }
  const items: unknown[] = [];
  for (const item of iterable) append(items, item);
  return items;
}

function* byIndex(sequence: unknown): Iterable<unknown> {
  for (let index = 0; ; index++) {
    takeStep();
    const item = unlessRaised(IndexError, () => callSpecial(sequence, '__getitem__', index));
    if (item === undefined) return;
    yield item;
  }
}

function* byNext(iterator: unknown): Iterable<unknown> {
  for (;;) {
    takeStep();
    const item = unlessRaised(StopIteration, () => callSpecial(iterator, '__next__'));
    if (item === undefined) return;
    yield item;
  }
}

/** The values for `count` assignment targets. */
export function unpack(value: unknown, count: number): readonly unknown[] {
  if (value instanceof Tuple && value.items.length === count) return value.items;
  const items: unknown[] = [];
  for (const item of iterate(expectUnpackable(value))) {
    if (items.push(item) <= count) continue;
    const size = Array.isArray(value) ? value.length : value instanceof Tuple ? value.items.length : undefined;
    throw valueError(`too many values to unpack (expected ${count}${size === undefined ? '' : `, got ${size}`})`);
  }
  if (items.length < count) throw valueError(`not enough values to unpack (expected ${count}, got ${items.length})`);
  return items;
}

/** The values for `count` targets, of which the one at `star` takes a list of the rest. */
export function unpackWithStar(value: unknown, count: number, star: number): readonly unknown[] {
  const items = toList(expectUnpackable(value));
  const spare = items.length - (count - 1);
  if (spare < 0) throw valueError(`not enough values to unpack (expected at least ${count - 1}, got ${items.length})`);
  return [...items.slice(0, star), items.slice(star, star + spare), ...items.slice(star + spare)];
}

function expectUnpackable(value: unknown): unknown {
  if (!isIterable(value)) throw typeError(`cannot unpack non-iterable ${typeName(value)} object`);
  return value;
}
