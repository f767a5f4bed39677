import { subscriptable } from '../../python/collections/receivers.js';
import { define, instancesOf } from '../../python/model/define.js';
import { Instance } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { add } from '../../python/operators.js';
import { call } from '../../python/protocols/call.js';
import { toList } from '../../python/protocols/iteration.js';
import { exhausted, type Pull, Pulled, pullFrom, tool } from './pulling.js';

function chain(iterables: unknown): Pull {
  const sources = pullFrom(iterables);
  let source = exhausted;
  return () => {
    for (;;) {
      const item = source();
      if (item !== undefined) return item;
      source = exhausted;
      const iterable = sources();
      if (iterable === undefined) return undefined;
      source = pullFrom(iterable);
    }
  };
}

function zipLongest(iterables: unknown[], filler: unknown = null): Pull {
  const sources = iterables.map(pullFrom);
  let active = sources.length;
  return () => {
    const items: unknown[] = [];
    for (const [index, source] of sources.entries()) {
      const item = source();
      if (item === undefined && source !== exhausted) {
        sources[index] = exhausted;
        active--;
      }
      items.push(item === undefined ? filler : item);
    }
    return active > 0 ? new Tuple(items) : undefined;
  };
}

function accumulate(iterable: unknown, combine: unknown, initial: unknown): Pull {
  const source = pullFrom(iterable);
  let total: unknown;
  return () => {
    const item = total === undefined && initial != null ? initial : source();
    if (item === undefined) return undefined;
    if (total === undefined) total = item;
    else total = (combine == null ? add(total, item) : call(combine, [total, item])) ?? null;
    return total;
  };
}

function starMap(callee: unknown, iterable: unknown): Pull {
  const source = pullFrom(iterable);
  return () => {
    const args = source();
    return args === undefined ? undefined : (call(callee, toList(args)) ?? null);
  };
}

export const chainType = tool('chain', '*iterables', chain);

define(chainType, instancesOf(Pulled)).classMethods({
  ...subscriptable,
  'from_iterable(iterable, /)': (cls, iterables) => {
    const iterator = new Pulled(chainType, chain(iterables));
    return cls === chainType ? iterator : new Instance(cls, iterator);
  },
});

export const combining = [
  chainType,
  tool('accumulate', 'iterable, func?, *, initial?', accumulate),
  tool('starmap', 'function, iterable, /', starMap),
  tool('zip_longest', '*iterables, fillvalue?', zipLongest),
];
