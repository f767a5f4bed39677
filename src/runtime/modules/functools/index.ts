import { functions } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { PyFunction } from '../../python/model/function.js';
import { call } from '../../python/protocols/call.js';
import { isIterable, iterate } from '../../python/protocols/iteration.js';
import { cachedPropertyType } from './cached-property.js';
import { cached, lruCache } from './lru-cache.js';
import { SortKey, totalOrdering } from './ordering.js';
import { partialMethodType, partialType, placeholder } from './partial.js';
import { singleDispatch } from './single-dispatch.js';
import { updateWrapper, WRAPPER_ASSIGNMENTS, WRAPPER_UPDATES } from './wrapping.js';

function reduce(combine: unknown, iterable: unknown, initial: unknown): unknown {
  if (!isIterable(iterable)) throw typeError('reduce() arg 2 must support iteration');
  let total = initial;
  for (const item of iterate(iterable)) total = (total === undefined ? item : call(combine, [total, item])) ?? null;
  if (total === undefined) throw typeError('reduce() of empty iterable with no initial value');
  return total;
}

export const members: Record<string, unknown> = {
  Placeholder: placeholder,
  WRAPPER_ASSIGNMENTS,
  WRAPPER_UPDATES,
  cached_property: cachedPropertyType,
  partial: partialType,
  partialmethod: partialMethodType,
  ...functions({
    'cache(user_function, /)': (callee) => cached(callee, null),
    'cmp_to_key(mycmp)': (compare) => new SortKey(compare),
    'lru_cache(maxsize?, typed?)': lruCache,
    'reduce(function, iterable, /, initial?)': reduce,
    'singledispatch(func)': singleDispatch,
    'total_ordering(cls)': totalOrdering,
    'update_wrapper(wrapper, wrapped, assigned?, updated?)': updateWrapper,
    'wraps(wrapped, assigned?, updated?)': (wrapped, assigned, updated) =>
      new PyFunction('wraps', 'wrapper', (wrapper) => updateWrapper(wrapper, wrapped, assigned, updated)),
  }),
};
