import { pythonError, RuntimeError } from '../model/exceptions.js';
import { PyIterator } from '../model/iterator.js';
import type { PyType } from '../model/object.js';
import { iterate } from '../protocols/iteration.js';

export type Step = IteratorResult<unknown>;

export const DONE: Step = { value: undefined, done: true };

/** A JavaScript iterator over any Python iterable. */
export function cursorOver(iterable: unknown): Iterator<unknown> {
  return iterate(iterable)[Symbol.iterator]();
}

/** The base of iterators that are written as classes. Unlike a generator, one can go on after it has raised. */
export abstract class Cursor implements IterableIterator<unknown> {
  abstract next(): Step;

  [Symbol.iterator](): this {
    return this;
  }
}

/** Counts down from `length`, and stops early if `read` finds that the sequence has shrunk. */
export function backwards(type: PyType, length: number, read: (index: number) => unknown): PyIterator {
  return new PyIterator(type, new Countdown(length, read));
}

class Countdown extends Cursor {
  constructor(
    private index: number,
    private readonly read: (index: number) => unknown,
  ) {
    super();
  }

  next(): Step {
    const value = this.index > 0 ? this.read(--this.index) : undefined;
    if (value !== undefined) return { value, done: false };
    this.index = 0;
    return DONE;
  }
}

interface Sized {
  readonly size: number;
  readonly sizeStamp?: number;
}

/** Walks the keys of a dict or set, which must keep its size meanwhile, and gives what `read` makes of each. */
export class GuardedCursor extends Cursor {
  #keys: Iterator<unknown> | undefined;
  #remaining: number;
  #stamp: number;

  constructor(
    private readonly collection: Sized,
    keys: Iterable<unknown>,
    private readonly noun: 'dictionary' | 'Set',
    private readonly read?: (key: unknown) => unknown,
  ) {
    super();
    this.#keys = keys[Symbol.iterator]();
    this.#remaining = collection.size;
    this.#stamp = collection.sizeStamp ?? collection.size;
  }

  next(): Step {
    if (!this.#keys) return DONE;
    if ((this.collection.sizeStamp ?? this.collection.size) !== this.#stamp) {
      this.#stamp = Number.NaN;
      throw pythonError(RuntimeError, `${this.noun} changed size during iteration`);
    }
    const step = this.#keys.next();
    if (step.done) {
      this.#keys = undefined;
      return DONE;
    }
    if (this.#remaining-- === 0) throw keysChanged(this.noun);
    return this.read ? { value: this.read(step.value), done: false } : step;
  }
}

export function keysChanged(noun: string): Error {
  return pythonError(RuntimeError, `${noun} keys changed during iteration`);
}
