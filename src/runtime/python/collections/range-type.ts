import { define, instancesOf } from '../model/define.js';
import { IndexError, OverflowError, pythonError, valueError } from '../model/exceptions.js';
import { defineIterator, PyIterator } from '../model/iterator.js';
import { asFloat, asInt, type Int, makeInt } from '../model/numbers.js';
import { Instance, NotImplemented, PyObject } from '../model/object.js';
import { Slice } from '../model/slice.js';
import { expectInt } from '../protocols/expect.js';
import { hashAsInt, hashTuple } from './hashing.js';
import { areSame, isSame } from './ordering.js';
import { Range, rangeType } from './range.js';
import { countItem, expectIndex } from './sequences.js';
import { exactSliceIndices } from './slicing.js';

const rangeIteratorType = defineIterator('range_iterator');

function makeRange(first: unknown, second: unknown, third: unknown = 1): Range {
  if (second === undefined) return new Range(0, expectInt(first), 1);
  const [start, stop, step] = [expectInt(first), expectInt(second), expectInt(third)];
  if (step === 0) throw valueError('range() arg 3 must not be zero');
  return new Range(start, stop, step);
}

function subrange(range: Range, slice: Slice): Range {
  const [start, stop, step] = exactSliceIndices(slice, BigInt(range.size));
  return new Range(range.at(start), range.at(stop), makeInt(BigInt(range.step) * BigInt(step)));
}

function itemAt(range: Range, index: Int): Int {
  const position = index < 0 ? makeInt(BigInt(index) + BigInt(range.size)) : index;
  if (position < 0 || position >= range.size) throw pythonError(IndexError, 'range object index out of range');
  return range.at(position);
}

/** A plain number is found by arithmetic. An object may define its own equality, so the items are searched. */
function findPosition(range: Range, value: unknown): Int | undefined {
  if (!(value instanceof Instance)) {
    const float = asFloat(value);
    const int = asInt(float ?? value);
    if (int !== undefined) return range.positionOf(int);
    if (float !== undefined || !(value instanceof PyObject)) return undefined;
  }
  let position = 0;
  for (const item of range) {
    if (isSame(item, value)) return position;
    position++;
  }
  return undefined;
}

/** Ranges are equal if they have the same items, whatever their bounds. */
function essence({ size, start, step }: Range): unknown[] {
  return [size, size > 0 ? start : null, size > 1 ? step : null];
}

define(rangeType, instancesOf(Range))
  .construct('start, stop?, step?, /', makeRange)
  .getters({ start: (self) => self.start, stop: (self) => self.stop, step: (self) => self.step })
  .methods({
    '__repr__()': ({ start, stop, step }) => `range(${start}, ${stop}${step === 1 ? '' : `, ${step}`})`,
    '__bool__()': (self) => self.size > 0,
    '__len__()': ({ size }) => {
      if (size >= 2 ** 63) throw pythonError(OverflowError, 'Python int too large to convert to C ssize_t');
      return size;
    },
    '__iter__()': (self) => new PyIterator(rangeIteratorType, self),
    '__reversed__()': (self) => new PyIterator(rangeIteratorType, subrange(self, new Slice(null, null, -1))),
    '__getitem__(key, /)': (self, key) =>
      key instanceof Slice ? subrange(self, key) : itemAt(self, expectIndex(key, 'range')),
    '__contains__(key, /)': (self, value) => findPosition(self, value) !== undefined,
    '__eq__(value, /)': (self, other) =>
      other instanceof Range ? areSame(essence(self), essence(other)) : NotImplemented,
    '__hash__()': (self) => hashAsInt(hashTuple(essence(self))),
    'count(value, /)': (self, value) =>
      value instanceof Instance ? countItem(self, value) : Number(findPosition(self, value) !== undefined),
    'index(value, /)': (self, value) => {
      const position = findPosition(self, value);
      if (position === undefined) throw valueError('range.index(x): x not in range');
      return position;
    },
  });
