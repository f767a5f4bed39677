import { isLess } from '../python/collections/ordering.js';
import { valueError } from '../python/model/exceptions.js';
import { PyFunction } from '../python/model/function.js';
import { call } from '../python/protocols/call.js';
import { expectSize } from '../python/protocols/expect.js';
import { getItem } from '../python/protocols/items.js';
import { length } from '../python/protocols/truth.js';
import { callMethod } from '../python/statements/calls.js';

const PARAMETERS = 'a, x, lo?, hi?, *, key?';

/** The search and the insertion for one side. `goesAfter` says whether `wanted` belongs to the right of `met`. */
function bisection(side: string, goesAfter: (wanted: unknown, met: unknown) => boolean) {
  const search = (sequence: unknown, wanted: unknown, lo: unknown = 0, hi: unknown = null, key: unknown = null) => {
    let low = expectSize(lo);
    if (low < 0) throw valueError('lo must be non-negative');
    // CPython takes -1, like None, for the end.
    let high = hi === null || hi === -1 ? length(sequence) : expectSize(hi);
    while (low < high) {
      const middle = low + Math.floor((high - low) / 2);
      const item = getItem(sequence, middle);
      if (goesAfter(wanted, key === null ? item : call(key, [item]))) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const insert = (sequence: unknown, item: unknown, lo: unknown, hi: unknown, key: unknown) => {
    const index = search(sequence, key == null ? item : call(key, [item]), lo, hi, key);
    callMethod(sequence, 'insert', [index, item]);
  };
  return {
    search: new PyFunction(`bisect_${side}`, PARAMETERS, search),
    insert: new PyFunction(`insort_${side}`, PARAMETERS, insert),
  };
}

const left = bisection('left', (wanted, met) => isLess(met, wanted));
const right = bisection('right', (wanted, met) => !isLess(wanted, met));

export const members: Record<string, unknown> = {
  bisect: right.search,
  bisect_left: left.search,
  bisect_right: right.search,
  insort: right.insert,
  insort_left: left.insert,
  insort_right: right.insert,
};
