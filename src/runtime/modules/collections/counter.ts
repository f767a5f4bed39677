import { takeStep } from '../../python/allowance.js';
import { Dict } from '../../python/collections/dict.js';
import { updateMapping } from '../../python/collections/dict-update.js';
import { DictView, VALUES } from '../../python/collections/dict-views.js';
import { isGreater, isLess } from '../../python/collections/ordering.js';
import { sum } from '../../python/collections/reductions.js';
import { sortInPlace } from '../../python/collections/sort.js';
import { define } from '../../python/model/define.js';
import { PyTypeError, pythonError, unlessRaised } from '../../python/model/exceptions.js';
import { PyFunction } from '../../python/model/function.js';
import { PyIterator } from '../../python/model/iterator.js';
import { Instance, type Keywords, NotImplemented, PyType } from '../../python/model/object.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { dictType } from '../../python/model/types.js';
import { NotImplementedError } from '../../python/objects/exceptions.js';
import { add, neg, sub } from '../../python/operators.js';
import { call } from '../../python/protocols/call.js';
import { eq, ge, le } from '../../python/protocols/compare.js';
import { expectSize } from '../../python/protocols/expect.js';
import { getItem, setItem } from '../../python/protocols/items.js';
import { iterate } from '../../python/protocols/iteration.js';
import { repr } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { chainType } from '../itertools/combining.js';
import { isInheritedFromDict, isMapping, readEntries, type Subdict, subdicts } from './mappings.js';

type Combine = (own: unknown, other: unknown) => unknown;

export const counterType = new PyType('Counter', [dictType]);

const asCounter = subdicts(counterType, Dict);

/** Combines each count with the one that a mapping gives, or with 1 for each item of an iterable. */
function tally({ owner, storage }: Subdict, source: unknown, combine: Combine): void {
  const target = isInheritedFromDict(owner, '__setitem__') ? storage : owner;
  const read = isInheritedFromDict(owner, 'get')
    ? (key: unknown) => storage.get(key)
    : (key: unknown) => callMethod(owner, 'get', [key, 0]);
  const countOf = (key: unknown) => read(key) ?? 0;
  if (!isMapping(source)) {
    for (const key of iterate(source)) setItem(target, key, combine(countOf(key), 1));
    return;
  }
  for (const [key, count] of readEntries(source).entries()) setItem(target, key, combine(countOf(key), count));
}

function update(self: Subdict, source: unknown, keywords: Keywords): void {
  for (const counts of [source, keywords]) {
    if (counts == null) continue;
    // An empty counter takes a mapping's values as they are, whatever their type.
    if (self.storage.size === 0 && isMapping(counts)) updateMapping(self.storage, counts);
    else tally(self, counts, (own, count) => add(count, own));
  }
}

function mostCommon(counts: Dict): Tuple[] {
  const pairs = Array.from(counts.entries(), (entry) => new Tuple(entry));
  sortInPlace(pairs, countInPair, true);
  return pairs;
}

const countInPair = new PyFunction('count', 'pair', (pair: Tuple) => pair.items[1]);

function positiveCounter(entries: Iterable<readonly [unknown, unknown]>): Instance {
  return new Instance(counterType, new Dict([...entries].filter(([, count]) => isGreater(count, 0))));
}

function keysOfBoth(left: Dict, right: Dict): unknown[] {
  return [...left.keys(), ...[...right.keys()].filter((key) => left.get(key) === undefined)];
}

/** An operator between two counters, with its in-place form. Both keep only the positive counts. */
function multisetOperator(name: string, combine: Combine, combineInPlace = combine) {
  return {
    [`__${name}__(other, /)`]: ({ owner, storage }: Subdict, other: unknown) => {
      const right = asCounter(other);
      if (!right) return NotImplemented;
      const countOf = (key: unknown) =>
        name === 'add' && storage.get(key) === undefined
          ? getItem(other, key)
          : combine(getItem(owner, key), getItem(other, key));
      return positiveCounter(keysOfBoth(storage, right.storage).map((key) => [key, countOf(key)]));
    },
    [`__i${name}__(other, /)`]: ({ owner, storage }: Subdict, other: unknown) => {
      // An intersection visits its own keys, as it must drop those that the other lacks.
      const keys = name === 'and' ? storage.keys() : iterate(callMethod(other, 'keys'));
      for (const key of [...keys]) setItem(owner, key, combineInPlace(getItem(owner, key), getItem(other, key)));
      for (const [key, count] of [...storage.entries()]) if (!isGreater(count, 0)) storage.delete(key);
      return owner;
    },
  };
}

/** A comparison of counters as multisets, in which a missing count is zero. */
function multisetComparison(holds: (all: (compare: Combine) => boolean) => boolean) {
  return ({ owner, storage }: Subdict, other: unknown) => {
    const right = asCounter(other);
    if (!right) return NotImplemented;
    const keys = keysOfBoth(storage, right.storage);
    return holds((compare) => keys.every((key) => isTrue(compare(getItem(owner, key), getItem(other, key)))));
  };
}

function* elements(counts: Iterable<readonly [unknown, unknown]>): Iterable<unknown> {
  for (const [key, count] of counts)
    for (let left = expectSize(count); left > 0; left--) {
      takeStep();
      yield key;
    }
}

define(counterType, asCounter)
  .constants({ __module__: 'collections' })
  .classMethods({
    'fromkeys(iterable, v?)': () => {
      throw pythonError(NotImplementedError, 'Counter.fromkeys() is undefined.  Use Counter(iterable) instead.');
    },
  })
  .methods({
    '__init__(iterable?, /, **keywords)': ({ owner }, source, keywords: Keywords) =>
      void callMethod(owner, 'update', [source], keywords),
    '__missing__(key)': () => 0,
    '__delitem__(key, /)': ({ storage }, key) => void storage.delete(key),
    'update(iterable?, /, **keywords)': update,
    'subtract(iterable?, /, **keywords)': (self, source, keywords: Keywords) => {
      if (source != null) tally(self, source, sub);
      tally(self, keywords, sub);
    },
    'total()': ({ storage }) => sum(new DictView(VALUES, storage)),
    'most_common(n?)': ({ storage }, most) =>
      most == null ? mostCommon(storage) : mostCommon(storage).slice(0, Math.max(0, expectSize(most))),
    'elements()': ({ storage }) => new PyIterator(chainType, elements(storage.entries())),
    'copy()': ({ owner }) => call(owner.type, [owner]),
    '__reduce__()': ({ owner, storage }) => tuple(owner.type, tuple(new Dict(storage.entries()))),
    '__repr__()': ({ owner, storage }) => {
      if (storage.size === 0) return `${owner.type.name}()`;
      const pairs = unlessRaised(PyTypeError, () => callMethod(owner, 'most_common'));
      return `${owner.type.name}(${repr(pairs === undefined ? storage : readEntries(pairs))})`;
    },
    ...multisetOperator('add', add),
    ...multisetOperator('sub', sub),
    ...multisetOperator('or', (own, other) => (isLess(own, other) ? other : own)),
    // The two forms differ in which of two equal counts they keep, as of 1 and 1.0.
    ...multisetOperator(
      'and',
      (own, other) => (isLess(own, other) ? own : other),
      (own, other) => (isLess(other, own) ? other : own),
    ),
    '__pos__()': ({ storage }) => positiveCounter(storage.entries()),
    '__neg__()': ({ storage }) => positiveCounter(Array.from(storage.entries(), ([key, count]) => [key, neg(count)])),
    '__eq__(other, /)': multisetComparison((all) => all(eq)),
    '__ne__(other, /)': multisetComparison((all) => !all(eq)),
    '__le__(other, /)': multisetComparison((all) => all(le)),
    '__ge__(other, /)': multisetComparison((all) => all(ge)),
    '__lt__(other, /)': multisetComparison((all) => all(le) && !all(eq)),
    '__gt__(other, /)': multisetComparison((all) => all(ge) && !all(eq)),
  });
