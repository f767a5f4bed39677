import { valueError } from '../model/exceptions.js';
import { WholeFloat } from '../model/numbers.js';
import { call } from '../protocols/call.js';
import { mergeSort } from './merge-sort.js';
import { isLess } from './ordering.js';

interface Keyed<Key> {
  readonly key: Key;
  readonly item: unknown;
}

/** `list.sort`. `key` is a Python callable or None. If the sort fails, the items stay as they were. */
export function sortInPlace(items: unknown[], key: unknown, reverse: boolean): void {
  // As in CPython, the list is empty meanwhile, which lets a change to it be noticed.
  let result = items.splice(0);
  try {
    const keyed: Keyed<unknown>[] = [];
    for (const item of result) keyed.push({ key: key == null ? item : call(key, [item]), item });
    // Reversing before and after keeps equal items in their order.
    const sorted = sortByKey(reverse ? keyed.reverse() : keyed).map(({ item }) => item);
    result = reverse ? sorted.reverse() : sorted;
    if (items.length > 0) throw valueError('list modified during sort');
  } finally {
    items.length = 0;
    for (const item of result) items.push(item);
  }
}

function sortByKey(keyed: Keyed<unknown>[]): Keyed<unknown>[] {
  if (keyed.every(hasNumberKey)) return mergeSort(keyed, (left, right) => left.key < right.key);
  if (keyed.every(hasSimpleStringKey)) return mergeSort(keyed, (left, right) => left.key < right.key);
  if (keyed.every(({ key }) => typeof key === 'number' || key instanceof WholeFloat)) {
    return sortByKey(keyed.map(({ key, item }) => ({ key: key instanceof WholeFloat ? key.value : key, item })));
  }
  return mergeSort(keyed, (left, right) => isLess(left.key, right.key));
}

function hasNumberKey(keyed: Keyed<unknown>): keyed is Keyed<number> {
  return typeof keyed.key === 'number';
}

const SURROGATE = /[\ud800-\udfff]/;

/** Without surrogates, JavaScript's order of code units is Python's order of code points. */
function hasSimpleStringKey(keyed: Keyed<unknown>): keyed is Keyed<string> {
  return typeof keyed.key === 'string' && !SURROGATE.test(keyed.key);
}
