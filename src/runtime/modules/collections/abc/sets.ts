import { KeyError, pythonError, unlessRaised } from '../../../python/model/exceptions.js';
import { NotImplemented } from '../../../python/model/object.js';
import { makeGenerator } from '../../../python/objects/generator.js';
import { isInstanceOf } from '../../../python/objects/instance-checks.js';
import { or, sub } from '../../../python/operators.js';
import { call } from '../../../python/protocols/call.js';
import { isIn } from '../../../python/protocols/items.js';
import { iterate, toList } from '../../../python/protocols/iteration.js';
import { length } from '../../../python/protocols/truth.js';
import { callMethod } from '../../../python/statements/calls.js';
import { defineMixin } from '../../library-class.js';
import { Collection, Iterable } from './basics.js';
import { abstractClass, nominal } from './classes.js';

export const AbstractSet = abstractClass('Set', Collection);

type Operation = (self: unknown, other: unknown) => unknown;

function* inside(items: unknown, set: unknown): Generator {
  for (const item of iterate(items)) if (isIn(item, set)) yield item;
}

function* outside(items: unknown, set: unknown): Generator {
  for (const item of iterate(items)) if (!isIn(item, set)) yield item;
}

function* chained(first: unknown, second: unknown): Generator {
  yield* iterate(first);
  yield* iterate(second);
}

function isWithin(inner: unknown, outer: unknown): boolean {
  return length(inner) <= length(outer) && outside(inner, outer).next().done === true;
}

function build(self: unknown, items: Generator): unknown {
  return callMethod(self, '_from_iterable', [makeGenerator('<genexpr>', items)]);
}

function asSet(self: unknown, other: unknown): unknown {
  return isInstanceOf(other, AbstractSet) ? other : callMethod(self, '_from_iterable', [other]);
}

const withSet =
  (operation: Operation): Operation =>
  (self, other) =>
    isInstanceOf(other, AbstractSet) ? operation(self, other) : NotImplemented;
const withIterable =
  (operation: Operation): Operation =>
  (self, other) =>
    isInstanceOf(other, Iterable) ? operation(self, other) : NotImplemented;

const intersection = withIterable((self, other) => build(self, inside(other, self)));
const union = withIterable((self, other) => build(self, chained(self, other)));
const symmetricDifference = withIterable((self, other) => {
  const set = asSet(self, other);
  return or(sub(self, set), sub(set, self));
});

defineMixin(AbstractSet)
  .constants({ __hash__: null })
  .classMethods({ '_from_iterable(it)': (cls, items) => call(cls, [items]) })
  .methods({
    '__eq__(other)': withSet((self, other) => length(self) === length(other) && isWithin(self, other)),
    '__le__(other)': withSet(isWithin),
    '__ge__(other)': withSet((self, other) => isWithin(other, self)),
    '__lt__(other)': withSet((self, other) => length(self) < length(other) && isWithin(self, other)),
    '__gt__(other)': withSet((self, other) => length(self) > length(other) && isWithin(other, self)),
    '__and__(other)': intersection,
    '__rand__(other)': intersection,
    '__or__(other)': union,
    '__ror__(other)': union,
    '__xor__(other)': symmetricDifference,
    '__rxor__(other)': symmetricDifference,
    '__sub__(other)': withIterable((self, other) => build(self, outside(self, asSet(self, other)))),
    '__rsub__(other)': withIterable((self, other) => build(self, outside(asSet(self, other), self))),
    'isdisjoint(other)': (self, other) => inside(other, self).next().done === true,
  });
nominal(AbstractSet, [], ['set', 'frozenset', 'dict_keys', 'dict_items']);

/** Applies to each item the method that `choose` names. The items are read first, as they may be the set's own. */
function update(self: unknown, items: unknown, choose: (item: unknown) => string): unknown {
  for (const item of toList(items)) callMethod(self, choose(item), [item]);
  return self;
}

export const MutableSet = abstractClass('MutableSet', AbstractSet);
defineMixin(MutableSet).methods({
  'remove(value)': (self, value) => {
    if (!isIn(value, self)) throw pythonError(KeyError, value);
    callMethod(self, 'discard', [value]);
  },
  'pop()': (self) => {
    for (const item of iterate(self)) {
      callMethod(self, 'discard', [item]);
      return item;
    }
    throw pythonError(KeyError);
  },
  'clear()': (self) => {
    while (unlessRaised(KeyError, () => callMethod(self, 'pop')) !== undefined);
  },
  '__ior__(it)': (self, other) => update(self, other, () => 'add'),
  '__isub__(it)': (self, other) => update(self, other, () => 'discard'),
  '__iand__(it)': (self, other) => update(self, sub(self, other), () => 'discard'),
  '__ixor__(it)': (self, other) => update(self, asSet(self, other), (item) => (isIn(item, self) ? 'discard' : 'add')),
});
nominal(MutableSet, ['add', 'discard'], ['set']);
