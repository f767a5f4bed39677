import { takeStep } from '../../python/allowance.js';
import { Cursor, cursorOver, DONE, type Step } from '../../python/collections/cursors.js';
import { define, instancesOf } from '../../python/model/define.js';
import { isRaised, StopIteration } from '../../python/model/exceptions.js';
import { defineIterator, PyIterator } from '../../python/model/iterator.js';
import type { PyType } from '../../python/model/object.js';

/** Gives the next item, or undefined at the end. None is null. Unlike a generator, it can go on after it has raised. */
export type Pull = () => unknown;

export const exhausted: Pull = () => undefined;

export function pullFrom(iterable: unknown): Pull {
  const cursor = cursorOver(iterable);
  return () => {
    const step = cursor.next();
    return step.done ? undefined : (step.value ?? null);
  };
}

class Pulling extends Cursor {
  constructor(private readonly pull: Pull) {
    super();
  }

  next(): Step {
    takeStep();
    try {
      const value = this.pull();
      return value === undefined ? DONE : { value, done: false };
    } catch (error) {
      // A StopIteration from a callback ends the iterator that called it.
      if (isRaised(error, StopIteration)) return DONE;
      throw error;
    }
  }
}

export class Pulled extends PyIterator {
  constructor(type: PyType, pull: Pull) {
    super(type, new Pulling(pull));
  }
}

export function toolType(name: string): PyType {
  const type = defineIterator(name);
  type.members.set('__module__', 'itertools');
  return type;
}

/** An iterator type. `start` takes the arguments of a call to it, and is declared as a method to narrow `*rest`. */
export function tool(name: string, notation: string, start: { code(...args: unknown[]): Pull }['code']): PyType {
  const type = toolType(name);
  define(type, instancesOf(PyIterator)).construct(notation, (...args) => new Pulled(type, start(...args)));
  return type;
}
