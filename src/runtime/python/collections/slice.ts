import { define, instancesOf } from '../model/define.js';
import { valueError } from '../model/exceptions.js';
import { Slice, sliceType } from '../model/slice.js';
import { Tuple } from '../model/tuple.js';
import { expectInt } from '../protocols/expect.js';
import { hashAsInt, mixHashes } from './hashing.js';
import { reprItems, sequenceComparisons } from './sequences.js';
import { exactSliceIndices } from './slicing.js';

function asParts(value: unknown): readonly unknown[] | undefined {
  return value instanceof Slice ? [value.start, value.stop, value.step] : undefined;
}

define(sliceType, asParts).methods({
  ...sequenceComparisons(asParts),
  '__repr__()': (parts) => `slice(${reprItems(parts)})`,
  '__hash__()': (parts) => hashAsInt(mixHashes(parts)),
});

define(sliceType, instancesOf(Slice))
  .construct('start, stop?, step?, /', (start, stop, step = null) =>
    stop === undefined ? new Slice(null, start, null) : new Slice(start, stop, step),
  )
  .getters({ start: (self) => self.start, stop: (self) => self.stop, step: (self) => self.step })
  .methods({
    'indices(length, /)': (self, length) => {
      const size = BigInt(expectInt(length));
      if (size < 0) throw valueError('length should not be negative');
      return new Tuple(exactSliceIndices(self, size));
    },
  });
