import { checkItems } from '../../python/allowance.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { asInt } from '../../python/model/numbers.js';
import { Tuple } from '../../python/model/tuple.js';
import { expectSize } from '../../python/protocols/expect.js';
import { toList } from '../../python/protocols/iteration.js';
import { exhausted, type Pull, tool } from './pulling.js';

type Pool = readonly unknown[];

/** Gives what `read` makes of some positions, then again after each time that `advance` succeeds in changing them. */
function odometer(read: () => unknown[], advance: () => boolean): Pull {
  let state: 'new' | 'running' | 'done' = 'new';
  return () => {
    state = state === 'new' || (state === 'running' && advance()) ? 'running' : 'done';
    if (state === 'done') return undefined;
    const items = read();
    checkItems(items.length);
    return new Tuple(items);
  };
}

function positions(length: number, initial: (place: number) => number): number[] {
  checkItems(length);
  return Array.from({ length }, (_, place) => initial(place));
}

function expectLength(r: unknown): number {
  const length = expectSize(r);
  if (length < 0) throw valueError('r must be non-negative');
  return length;
}

function product(iterables: unknown[], repeat: unknown = 1): Pull {
  const times = expectSize(repeat);
  if (times < 0) throw valueError('repeat argument cannot be negative');
  const given = times === 0 ? [] : iterables.map(toList);
  const pools = positions(given.length * times, (place) => place % given.length).map((index) => given[index] ?? []);
  if (pools.some((pool) => pool.length === 0)) return exhausted;
  const wheels = pools.map((pool) => ({ pool, index: 0 }));
  return odometer(
    () => wheels.map(({ pool, index }) => pool[index]),
    () => {
      const turning = wheels.findLast((wheel) => {
        wheel.index = (wheel.index + 1) % wheel.pool.length;
        return wheel.index > 0;
      });
      return turning !== undefined;
    },
  );
}

/** Ascending choices from a pool, in which each position is at least `gap` past the one before. */
function choices(pool: Pool, length: number, gap: 0 | 1): Pull {
  if (length > 0 && (length - 1) * gap >= pool.length) return exhausted;
  const chosen = positions(length, (place) => place * gap);
  return odometer(
    () => chosen.map((index) => pool[index]),
    () => {
      const first = chosen.findLastIndex((index, place) => index < pool.length - 1 - (length - 1 - place) * gap);
      const index = chosen[first];
      if (index === undefined) return false;
      for (let place = first; place < length; place++) chosen[place] = index + 1 + (place - first) * gap;
      return true;
    },
  );
}

function permutations(iterable: unknown, r: unknown): Pull {
  const pool = toList(iterable);
  if (r != null && asInt(r) === undefined) throw typeError('Expected int as r');
  const length = r == null ? pool.length : expectLength(r);
  if (length > pool.length) return exhausted;
  const chosen = positions(length, (place) => place);
  const isTaken = pool.map((_, index) => index < length);

  /** Takes the first free position after `index`. */
  const takeAfter = (index: number) => {
    const free = isTaken.indexOf(false, index + 1);
    if (free >= 0) isTaken[free] = true;
    return free;
  };
  return odometer(
    () => chosen.map((index) => pool[index]),
    () => {
      for (let last = chosen.pop(); last !== undefined; last = chosen.pop()) {
        isTaken[last] = false;
        const next = takeAfter(last);
        if (next < 0) continue;
        chosen.push(next);
        for (let free = -1; chosen.length < length; chosen.push(free)) free = takeAfter(free);
        return true;
      }
      return false;
    },
  );
}

export const combinatorics = [
  tool('combinations', 'iterable, r', (iterable, r) => choices(toList(iterable), expectLength(r), 1)),
  tool('combinations_with_replacement', 'iterable, r', (iterable, r) => choices(toList(iterable), expectLength(r), 0)),
  tool('permutations', 'iterable, r?', permutations),
  tool('product', '*iterables, repeat?', product),
];
