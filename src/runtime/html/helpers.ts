import { sortInPlace } from '../python/collections/sort.js';
import { functions } from '../python/model/define.js';
import { PyFunction } from '../python/model/function.js';
import { PyType } from '../python/model/object.js';
import { isInstance, jsObjectType } from '../python/model/types.js';
import { call, isCallable } from '../python/protocols/call.js';
import { equals } from '../python/protocols/compare.js';
import { asStr } from '../python/protocols/expect.js';
import { toList } from '../python/protocols/iteration.js';
import { findLength, isTrue } from '../python/protocols/truth.js';
import { getAttributeOrNone } from '../python/statements/attributes.js';
import { classnames } from './classnames.js';
import { textOf } from './text.js';
import { Safe } from './trusted.js';

/** What every template has in scope, beyond Python's builtins. */
export const helpers = functions({
  'safe(html)': (html) => new Safe(textOf(html)),
  'blank(x)': blank,
  'classnames(*parts)': classnames,
  'filter_sort(items, filter, key?)': filterSort,
});

function blank(value: unknown): boolean {
  if (value == null || value === false) return true;
  const text = asStr(value);
  if (text !== undefined) return text.trim() === '';
  return isInstance(value, jsObjectType) ? !isTrue(value) : findLength(value) === 0;
}

function filterSort(items: unknown, filter: unknown, key: unknown): unknown[] {
  const kept = toList(items ?? []).filter((item) => passes(item, filter));
  const field = asStr(key);
  sortInPlace(
    kept,
    field === undefined ? key : new PyFunction('key', 'item', (item) => getAttributeOrNone(item, field)),
    false,
  );
  return kept;
}

function passes(item: unknown, filter: unknown): boolean {
  if (filter instanceof PyType) return isInstance(item, filter);
  return isCallable(filter) ? isTrue(call(filter, [item])) : equals(item, filter);
}
