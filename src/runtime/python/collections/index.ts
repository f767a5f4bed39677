import { toList } from '../protocols/iteration.js';
import './dict-type.js';
import './list.js';
import './range-type.js';
import './set-types.js';
import './slice.js';
import './tuple.js';
import './view-algebra.js';
import { functions } from '../model/define.js';
import { sliceType } from '../model/slice.js';
import { tupleType } from '../model/tuple.js';
import { dictType, isPlainObject, listType, setType } from '../model/types.js';
import { callSpecial } from '../protocols/call.js';
import { expectInt } from '../protocols/expect.js';
import { iter } from '../protocols/iteration.js';
import { isTrue, length } from '../protocols/truth.js';
import { enumerateType, filterType, mapType, reversedType, zipType } from './iterators.js';
import { isGreater, isLess } from './ordering.js';
import { rangeType } from './range.js';
import { extreme, hasTruth, sum } from './reductions.js';
import { frozensetType } from './set.js';
import { sortInPlace } from './sort.js';
import { callUntil, next } from './stepping.js';

export const builtins: Record<string, unknown> = {
  list: listType,
  tuple: tupleType,
  dict: dictType,
  set: setType,
  frozenset: frozensetType,
  range: rangeType,
  slice: sliceType,
  enumerate: enumerateType,
  zip: zipType,
  map: mapType,
  filter: filterType,
  reversed: reversedType,
  ...functions({
    'len(obj, /)': (value) => {
      const size = !Array.isArray(value) && isPlainObject(value) ? Object.keys(value).length : length(value);
      // A range can be longer than a JavaScript number counts exactly.
      return Number.isSafeInteger(size) ? size : expectInt(callSpecial(value, '__len__'));
    },
    'sorted(iterable, /, *, key?, reverse?)': (iterable, key, reverse) => {
      const items = toList(iterable);
      sortInPlace(items, key, isTrue(reverse));
      return items;
    },
    'sum(iterable, /, start?)': sum,
    'min(*args, key?, default?)': extreme('min', isLess),
    'max(*args, key?, default?)': extreme('max', isGreater),
    'any(iterable, /)': (iterable) => hasTruth(iterable, true),
    'all(iterable, /)': (iterable) => !hasTruth(iterable, false),
    'iter(object, sentinel?, /)': (value, sentinel) =>
      sentinel === undefined ? iter(value) : callUntil(value, sentinel),
    'next(iterator, default?, /)': next,
  }),
};
