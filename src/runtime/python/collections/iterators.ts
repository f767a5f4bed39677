import { define, instancesOf } from '../model/define.js';
import { IndexError, StopIteration, typeError, unlessRaised, valueError } from '../model/exceptions.js';
import { defineIterator, PyIterator } from '../model/iterator.js';
import { type Int, makeInt } from '../model/numbers.js';
import { Tuple } from '../model/tuple.js';
import { typeName, typeOf } from '../model/types.js';
import { call, callMember } from '../protocols/call.js';
import { expectInt } from '../protocols/expect.js';
import { getItem } from '../protocols/items.js';
import { toList } from '../protocols/iteration.js';
import { isTrue, length } from '../protocols/truth.js';
import { backwards, Cursor, cursorOver, DONE, type Step } from './cursors.js';
import { subscriptable } from './receivers.js';

export const enumerateType = defineIterator('enumerate');
export const zipType = defineIterator('zip');
export const mapType = defineIterator('map');
export const filterType = defineIterator('filter');
export const reversedType = defineIterator('reversed');

class Enumerating extends Cursor {
  constructor(
    private readonly source: Iterator<unknown>,
    private count: Int,
  ) {
    super();
  }

  next(): Step {
    const step = this.source.next();
    if (step.done) return DONE;
    const { count } = this;
    this.count = typeof count === 'number' && count < Number.MAX_SAFE_INTEGER ? count + 1 : makeInt(BigInt(count) + 1n);
    return { value: new Tuple([count, step.value]), done: false };
  }
}

/** Takes an item from each source at a time, for `zip` and `map`. `combine` gives undefined to end the iteration. */
class Zipping extends Cursor {
  constructor(
    private readonly name: string,
    private readonly sources: readonly Iterator<unknown>[],
    private readonly strict: boolean,
    private readonly combine: (items: unknown[]) => unknown,
  ) {
    super();
  }

  next(): Step {
    const items: unknown[] = [];
    for (const source of this.sources) {
      const step = source.next();
      if (step.done) return this.#finish(items.length);
      items.push(step.value);
    }
    const value = items.length > 0 ? this.combine(items) : undefined;
    return value === undefined ? DONE : { value, done: false };
  }

  #finish(ended: number): Step {
    if (!this.strict) return DONE;
    const odd = ended > 0 ? ended : this.sources.findIndex((source, index) => index > 0 && !source.next().done);
    if (odd < 0) return DONE;
    const others = odd === 1 ? 'argument 1' : `arguments 1-${odd}`;
    throw valueError(`${this.name}() argument ${odd + 1} is ${ended > 0 ? 'shorter' : 'longer'} than ${others}`);
  }
}

class Filtering extends Cursor {
  constructor(
    private readonly source: Iterator<unknown>,
    private readonly predicate: unknown,
  ) {
    super();
  }

  next(): Step {
    for (let step = this.source.next(); !step.done; step = this.source.next()) {
      const verdict = this.predicate === null ? (step.value ?? null) : callUnlessStopped(this.predicate, [step.value]);
      if (verdict === undefined) break;
      if (isTrue(verdict)) return step;
    }
    return DONE;
  }
}

/** A StopIteration from a callback ends the iterator that called it, so this gives undefined. None is null. */
export function callUnlessStopped(callee: unknown, args: unknown[]): unknown {
  return unlessRaised(StopIteration, () => call(callee, args));
}

function reversed(sequence: unknown): unknown {
  if (typeof sequence === 'string') return new PyIterator(reversedType, toList(sequence).reverse());
  const type = typeOf(sequence);
  const own = type.lookup('__reversed__');
  if (own != null) return callMember(own, sequence, []);
  if (own === null || type.lookup('__getitem__') == null) {
    throw typeError(`'${typeName(sequence)}' object is not reversible`);
  }
  return backwards(reversedType, length(sequence), (index) => unlessRaised(IndexError, () => getItem(sequence, index)));
}

const asIterator = instancesOf(PyIterator);

define(reversedType, asIterator).construct('sequence, /', reversed);

define(enumerateType, asIterator)
  .classMethods(subscriptable)
  .construct('iterable, start?', (iterable, start = 0) => {
    const first = expectInt(start);
    return new PyIterator(enumerateType, new Enumerating(cursorOver(iterable), first));
  });

define(zipType, asIterator).construct('*iterables, strict?', (iterables: unknown[], strict) => {
  const cursor = new Zipping('zip', iterables.map(cursorOver), isTrue(strict), (items) => new Tuple(items));
  return new PyIterator(zipType, cursor);
});

define(mapType, asIterator).construct('*args, strict?', ([callee, ...iterables]: unknown[], strict) => {
  if (iterables.length === 0) throw typeError('map() must have at least two arguments.');
  const apply = (items: unknown[]) => callUnlessStopped(callee, items);
  return new PyIterator(mapType, new Zipping('map', iterables.map(cursorOver), isTrue(strict), apply));
});

define(filterType, asIterator).construct(
  'function, iterable, /',
  (predicate, iterable) => new PyIterator(filterType, new Filtering(cursorOver(iterable), predicate)),
);
