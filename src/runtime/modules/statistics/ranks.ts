// The statistics that go by the order of the data, or by how often each item comes.

import { checkItems } from '../../python/allowance.js';
import { Dict } from '../../python/collections/dict.js';
import { sortInPlace } from '../../python/collections/sort.js';
import { functions } from '../../python/model/define.js';
import { isRaised, typeError, ValueError, valueError } from '../../python/model/exceptions.js';
import { makeFloat } from '../../python/model/numbers.js';
import { toFloat } from '../../python/numbers/construct.js';
import { add, mul, truediv } from '../../python/operators.js';
import { equals } from '../../python/protocols/compare.js';
import { asStr, expectSize } from '../../python/protocols/expect.js';
import { iterate, toList } from '../../python/protocols/iteration.js';
import { repr } from '../../python/protocols/text.js';
import { statisticsError } from './error.js';

export function sorted(data: unknown): unknown[] {
  const items = [...toList(data)];
  sortInPlace(items, null, false);
  return items;
}

/** `pick` is given the two items in the middle, which for an odd count are one. */
function middle(pick: (low: unknown, high: unknown, items: readonly unknown[]) => unknown) {
  return (data: unknown) => {
    const items = sorted(data);
    if (items.length === 0) throw statisticsError('no median for empty data');
    return pick(items[(items.length - 1) >> 1], items[items.length >> 1], items);
  };
}

/** Each item stands for a class of this width around it, over which its count is spread evenly. */
function groupedMedian(data: unknown, interval: unknown = 1): unknown {
  return middle((_low, high, items) => {
    const before = items.findIndex((item) => equals(item, high));
    const count = items.findLastIndex((item) => equals(item, high)) + 1 - before;
    const [width, centre] = [expectFloat(interval), expectFloat(high)];
    return makeFloat(centre - width / 2 + (width * (items.length / 2 - before)) / count);
  })(data);
}

function expectFloat(value: unknown): number {
  try {
    return toFloat(value);
  } catch (error) {
    throw isRaised(error, ValueError) ? typeError('Value cannot be converted to a float') : error;
  }
}

function modes(data: unknown): unknown[] {
  const counts = new Dict();
  let most = 0;
  for (const item of iterate(data)) {
    const count = Number(counts.get(item) ?? 0) + 1;
    counts.set(item, count);
    most = Math.max(most, count);
  }
  return [...counts.keys()].filter((item) => counts.get(item) === most);
}

function mode(data: unknown): unknown {
  const found = modes(data);
  if (found.length === 0) throw statisticsError('no mode for empty data');
  return found[0];
}

function quantiles(data: unknown, n: unknown = 4, method: unknown = 'exclusive'): unknown[] {
  const parts = expectSize(n);
  if (parts < 1) throw statisticsError('n must be at least 1');
  checkItems(parts);
  const items = sorted(data);
  if (items.length === 0) throw statisticsError('must have at least one data point');
  if (items.length === 1) return Array(parts - 1).fill(items[0]);
  const name = asStr(method);
  if (name !== 'inclusive' && name !== 'exclusive') throw valueError(`Unknown method: ${repr(method)}`);

  return Array.from({ length: parts - 1 }, (_, index) => {
    // Where the cut is, in `parts` of the gap between two items. An exclusive one may lie beyond either end.
    const place = name === 'inclusive' ? (index + 1) * (items.length - 1) : (index + 1) * (items.length + 1) - parts;
    const below = Math.min(Math.max(Math.floor(place / parts), 0), items.length - 2);
    const past = place - below * parts;
    return truediv(add(mul(items[below], parts - past), mul(items[below + 1], past)), parts);
  });
}

export const rankFunctions = functions({
  'median(data)': middle((low, high, items) => (items.length % 2 === 1 ? low : truediv(add(low, high), 2))),
  'median_low(data)': middle((low) => low),
  'median_high(data)': middle((_low, high) => high),
  'median_grouped(data, interval?)': groupedMedian,
  'mode(data)': mode,
  'multimode(data)': modes,
  'quantiles(data, *, n?, method?)': quantiles,
});
