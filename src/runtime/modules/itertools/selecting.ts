import { valueError } from '../../python/model/exceptions.js';
import { call } from '../../python/protocols/call.js';
import { asIndex } from '../../python/protocols/expect.js';
import { isTrue } from '../../python/protocols/truth.js';
import { exhausted, type Pull, pullFrom, tool } from './pulling.js';

function filtered(iterable: unknown, keeps: (item: unknown) => boolean): Pull {
  const source = pullFrom(iterable);
  return () => {
    let item = source();
    while (item !== undefined && !keeps(item)) item = source();
    return item;
  };
}

function filterFalse(predicate: unknown, iterable: unknown): Pull {
  return filtered(iterable, (item) => !isTrue(predicate === null ? item : call(predicate, [item])));
}

function dropWhile(predicate: unknown, iterable: unknown): Pull {
  let hasStarted = false;
  return filtered(iterable, (item) => {
    hasStarted ||= !isTrue(call(predicate, [item]));
    return hasStarted;
  });
}

function takeWhile(predicate: unknown, iterable: unknown): Pull {
  let source = pullFrom(iterable);
  return () => {
    const item = source();
    if (item === undefined || isTrue(call(predicate, [item]))) return item;
    source = exhausted;
    return undefined;
  };
}

function compress(data: unknown, selectors: unknown): Pull {
  const [items, verdicts] = [pullFrom(data), pullFrom(selectors)];
  return () => {
    for (let item = items(); item !== undefined; item = items()) {
      const verdict = verdicts();
      if (verdict === undefined) break;
      if (isTrue(verdict)) return item;
    }
    return undefined;
  };
}

/** Undefined for None. */
function sliceArgument(value: unknown, least: number, complaint: string): number | undefined {
  if (value == null) return undefined;
  const index = asIndex(value);
  if (index === undefined || index < least || index >= 2 ** 63) throw valueError(complaint);
  return Number(index);
}

const BOUNDS = 'for islice() must be None or an integer: 0 <= x <= sys.maxsize.';

function slice(iterable: unknown, first: unknown, second: unknown, third: unknown): Pull {
  const [from, to] = second === undefined ? [null, first] : [first, second];
  const stop = sliceArgument(to, 0, `Stop argument ${BOUNDS}`) ?? Number.POSITIVE_INFINITY;
  let wanted = sliceArgument(from, 0, `Indices ${BOUNDS}`) ?? 0;
  const step = sliceArgument(third, 1, 'Step for islice() must be a positive integer or None.') ?? 1;
  let source = pullFrom(iterable);
  let taken = 0;
  return () => {
    // Items are skipped even when none is left to give: `islice(it, n, n)` is how one advances an iterator.
    while (taken < wanted && source() !== undefined) taken++;
    const item = taken === wanted && taken < stop ? source() : undefined;
    if (item === undefined) source = exhausted;
    taken++;
    wanted = Math.min(wanted + step, stop);
    return item;
  };
}

export const selecting = [
  tool('compress', 'data, selectors', compress),
  tool('dropwhile', 'predicate, iterable, /', dropWhile),
  tool('filterfalse', 'function, iterable, /', filterFalse),
  tool('islice', 'iterable, start, stop?, step?, /', slice),
  tool('takewhile', 'predicate, iterable, /', takeWhile),
];
