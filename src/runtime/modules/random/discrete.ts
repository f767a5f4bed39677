// Integers and picks from sequences. Each draws from the twister exactly as CPython does, so that seeds carry over.

import { checkBits, checkItems } from '../../python/allowance.js';
import { IndexError, pythonError, typeError, valueError } from '../../python/model/exceptions.js';
import { asInt, type Int } from '../../python/model/numbers.js';
import { dictType, isInstance, typeOf } from '../../python/model/types.js';
import { add, floorDivide, multiply, subtract } from '../../python/numbers/int-arithmetic.js';
import { add as addValues } from '../../python/operators.js';
import { expectInt, expectReal, expectSize } from '../../python/protocols/expect.js';
import { getItem, setItem } from '../../python/protocols/items.js';
import { toList } from '../../python/protocols/iteration.js';
import { length } from '../../python/protocols/truth.js';
import type { Random } from './generator.js';
import type { Twister } from './twister.js';

export function randrange({ twister }: Random, first: unknown, second: unknown, third: unknown = 1): Int {
  const start = expectInt(first);
  if (second == null) {
    if (third !== 1) throw typeError('Missing a non-None stop argument');
    if (start <= 0) throw valueError('empty range for randrange()');
    return twister.below(start);
  }
  const [stop, step] = [expectInt(second), expectInt(third)];
  if (step === 0) throw valueError('zero step for randrange()');
  const count = subtract(0, floorDivide(subtract(start, stop), step));
  if (count <= 0) throw valueError(`empty range in randrange(${start}, ${stop}${step === 1 ? '' : `, ${step}`})`);
  return add(start, multiply(step, twister.below(count)));
}

export function randint({ twister }: Random, first: unknown, last: unknown): Int {
  const [low, high] = [expectInt(first), expectInt(last)];
  if (high < low) throw valueError(`empty range in randint(${low}, ${high})`);
  return add(low, twister.below(add(subtract(high, low), 1)));
}

export function choice({ twister }: Random, sequence: unknown): unknown {
  const size = length(sequence);
  if (size === 0) throw pythonError(IndexError, 'Cannot choose from an empty sequence');
  return getItem(sequence, twister.below(size));
}

export function shuffle({ twister }: Random, items: unknown): void {
  for (let index = length(items) - 1; index > 0; index--) {
    const other = twister.below(index + 1);
    const [moved, displaced] = [getItem(items, other), getItem(items, index)];
    setItem(items, index, moved);
    setItem(items, other, displaced);
  }
}

function runningTotals(amounts: unknown): unknown[] {
  let total: unknown = 0;
  return toList(amounts).map((amount) => (total = addValues(total, amount)));
}

/** The index of the first total that exceeds `point`, or else of the last. */
function bucketOf(totals: readonly number[], point: number): number {
  let [low, high] = [0, totals.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (point < (totals[middle] ?? 0)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function repeat<Item>(count: number, draw: (index: number) => Item): Item[] {
  checkItems(count);
  return Array.from({ length: count }, (_, index) => draw(index));
}

export function choices(
  { twister }: Random,
  population: unknown,
  weights: unknown,
  cumulative: unknown,
  k: unknown = 1,
): unknown[] {
  const size = length(population);
  if (weights == null && cumulative == null) {
    return repeat(expectSize(k), () => getItem(population, Math.floor(twister.fraction() * size)));
  }
  if (weights != null && cumulative != null) throw typeError('Cannot specify both weights and cumulative weights');
  if (asInt(weights) !== undefined) throw typeError(`The number of choices must be a keyword argument: k=${weights}`);
  const totals = (weights == null ? toList(cumulative) : runningTotals(weights)).map(expectReal);
  if (totals.length !== size) throw valueError('The number of weights does not match the population');
  const total = expectReal(getItem(totals, -1));
  if (total <= 0) throw valueError('Total of weights must be greater than zero');
  if (!Number.isFinite(total)) throw valueError('Total of weights must be finite');
  return repeat(expectSize(k), () => getItem(population, bucketOf(totals, twister.fraction() * total)));
}

/** From a small population, each pick leaves the pool. From a large one, a repeat is drawn again. */
function distinctIndices(twister: Twister, size: number, count: number): number[] {
  if (count < 0 || count > size) throw valueError('Sample larger than population or is negative');
  checkItems(count);
  const largestPool = 21 + (count > 5 ? 4 ** Math.ceil(Math.log2(count * 3) / 2) : 0);
  if (size > largestPool) {
    const picked = new Set<number>();
    while (picked.size < count) picked.add(Number(twister.below(size)));
    return [...picked];
  }
  const pool = Array.from({ length: size }, (_, index) => index);
  return repeat(count, () => {
    const place = Number(twister.below(pool.length));
    const picked = pool[place] ?? 0;
    pool.copyWithin(place, -1).pop();
    return picked;
  });
}

export function sample({ twister }: Random, population: unknown, k: unknown, counts: unknown): unknown[] {
  if (isInstance(population, dictType) || typeOf(population).lookup('__getitem__') == null) {
    throw typeError('Population must be a sequence.  For dicts or sets, use sorted(d).');
  }
  const size = length(population);
  if (counts == null) return distinctIndices(twister, size, expectSize(k)).map((index) => getItem(population, index));
  const totals = runningTotals(counts).map(expectSize);
  if (totals.length !== size) throw valueError('The number of counts does not match the population');
  const total = totals.at(-1) ?? 0;
  if (total < 0) throw valueError('Counts must be non-negative');
  return distinctIndices(twister, total, expectSize(k)).map((index) => getItem(population, bucketOf(totals, index)));
}

export function getrandbits({ twister }: Random, k: unknown): Int {
  const count = expectSize(k);
  if (count < 0) throw valueError('Cannot convert negative int');
  checkBits(count);
  return twister.bits(count);
}
