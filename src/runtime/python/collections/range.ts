import { checkItems, takeStep } from '../allowance.js';
import { type Int, makeInt } from '../model/numbers.js';
import { PyObject, PyType } from '../model/object.js';

export const rangeType = new PyType('range');

/** Its bounds are ints as `asInt` gives them, and its step is not zero. */
export class Range extends PyObject implements Iterable<Int> {
  readonly size: Int;

  constructor(
    readonly start: Int,
    readonly stop: Int,
    readonly step: Int,
  ) {
    super();
    this.size = countSteps(start, stop, step);
  }

  get type(): PyType {
    return rangeType;
  }

  /** The item at a position, which is not checked and may lie outside the range. */
  at(position: Int): Int {
    const { start, step } = this;
    if (typeof start === 'number' && typeof step === 'number' && typeof position === 'number') {
      const offset = position * step;
      if (Number.isSafeInteger(offset) && Number.isSafeInteger(start + offset)) return start + offset;
    }
    return makeInt(BigInt(start) + BigInt(position) * BigInt(step));
  }

  positionOf(item: Int): Int | undefined {
    const offset = BigInt(item) - BigInt(this.start);
    const position = offset / BigInt(this.step);
    return position * BigInt(this.step) === offset && position >= 0 && position < this.size
      ? makeInt(position)
      : undefined;
  }

  [Symbol.iterator](): Iterator<Int> {
    const { start, stop, step, size } = this;
    const isSafe = typeof start === 'number' && typeof stop === 'number' && typeof step === 'number';
    return isSafe ? new Counter(start, step, Number(size)) : this.#hugeItems();
  }

  override toJs(): Int[] {
    checkItems(this.size);
    return [...this];
  }

  *#hugeItems(): Iterator<Int> {
    for (let position = 0; position < this.size; position++) {
      takeStep();
      yield this.at(position);
    }
  }
}

function countSteps(start: Int, stop: Int, step: Int): Int {
  if (typeof start === 'number' && typeof stop === 'number' && typeof step === 'number') {
    if (Number.isSafeInteger(stop - start)) return Math.max(0, Math.ceil((stop - start) / step));
  }
  const stride = BigInt(step);
  const count = (BigInt(stop) - BigInt(start) + stride - (stride > 0 ? 1n : -1n)) / stride;
  return count > 0 ? makeInt(count) : 0;
}

class Counter implements Iterator<number> {
  constructor(
    private upcoming: number,
    private readonly step: number,
    private remaining: number,
  ) {}

  // With a single result literal, V8 does not allocate it once the call is inlined.
  next(): IteratorResult<number> {
    const done = this.remaining-- <= 0;
    if (!done) takeStep();
    const value = done ? undefined : this.upcoming;
    this.upcoming += this.step;
    return { value, done } as IteratorResult<number>;
  }
}
