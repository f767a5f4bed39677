import { define } from '../model/define.js';
import { defineIterator, PyIterator } from '../model/iterator.js';
import { Slice } from '../model/slice.js';
import { Tuple, tupleType } from '../model/tuple.js';
import { toList } from '../protocols/iteration.js';
import { reprOnce } from '../protocols/text.js';
import { hashAsInt, hashTuple } from './hashing.js';
import { owned, subscriptable } from './receivers.js';
import { expectIndex, reprItems, sequenceMethods, sequenceOperators } from './sequences.js';
import { positionIn, sliceItems } from './slicing.js';

const tupleIteratorType = defineIterator('tuple_iterator');

function asItems(value: unknown): readonly unknown[] | undefined {
  return value instanceof Tuple ? value.items : undefined;
}

define(tupleType, asItems)
  .construct('iterable?, /', (iterable = []) => (iterable instanceof Tuple ? iterable : new Tuple(toList(iterable))))
  .classMethods(subscriptable)
  .methods({
    ...sequenceMethods('tuple', asItems),
    '__repr__()': (self) => reprOnce(self, '(...)', () => `(${reprItems(self)}${self.length === 1 ? ',' : ''})`),
    '__hash__()': (self) => hashAsInt(hashTuple(self)),
    '__iter__()': (self) => new PyIterator(tupleIteratorType, self),
    '__getitem__(key, /)': (self, key) =>
      key instanceof Slice
        ? new Tuple(sliceItems(self, key))
        : self[positionIn(self.length, expectIndex(key, 'tuple'), 'tuple index')],
    '__getnewargs__()': (self) => new Tuple([new Tuple(self)]),
  });

define(tupleType, owned(asItems)).methods(sequenceOperators('tuple', asItems, (items) => new Tuple(items)));
