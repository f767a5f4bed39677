import { checkCharacters } from '../allowance.js';
import { positionIn, sliceIndices } from '../collections/slicing.js';
import { define } from '../model/define.js';
import { typeError, valueError } from '../model/exceptions.js';
import { defineIterator, PyIterator } from '../model/iterator.js';
import { Slice } from '../model/slice.js';
import { bytesType, typeName } from '../model/types.js';
import { callSpecial } from '../protocols/call.js';
import { comparisons } from '../protocols/compare.js';
import { asIndex, asStr, expectSize } from '../protocols/expect.js';
import { isIterable, iterate } from '../protocols/iteration.js';
import { decode, encode } from './codecs/index.js';
import { hashText } from './hash.js';
import { asBytes, bytesKind, expectByte, fromUnits } from './kinds.js';
import { quoteBytes } from './quote.js';

const bytesIteratorType = defineIterator('bytes_iterator');

function construct(source: unknown, encoding: unknown, errors: unknown): Uint8Array {
  const text = asStr(source);
  if (text !== undefined && encoding !== undefined) return encode('bytes', text, encoding, errors);
  if (encoding !== undefined) throw typeError('encoding without a string argument');
  if (errors !== undefined && text === undefined) throw typeError('errors without a string argument');
  return source === undefined ? new Uint8Array() : convert(source);
}

function convert(source: unknown): Uint8Array {
  const own = callSpecial(source, '__bytes__');
  if (own !== undefined) {
    const bytes = asBytes(own);
    if (!bytes) throw typeError(`__bytes__ returned non-bytes (type ${typeName(own)})`);
    return bytes;
  }
  if (asStr(source) !== undefined) throw typeError('string argument without an encoding');
  const count = asIndex(source);
  if (count !== undefined) return zeros(expectSize(count));
  if (!isIterable(source)) throw typeError(`cannot convert '${typeName(source)}' object to bytes`);
  return new Uint8Array(
    Array.from(iterate(source), (item, index) => {
      checkCharacters(index + 1, 1);
      return expectByte(item);
    }),
  );
}

function zeros(count: number): Uint8Array {
  if (count < 0) throw valueError('negative count');
  checkCharacters(count);
  return new Uint8Array(count);
}

function subscript(bytes: Uint8Array, key: unknown): unknown {
  if (key instanceof Slice) {
    const { start, step, count } = sliceIndices(key, bytes.length);
    if (step === 1) return new Uint8Array(bytes.subarray(start, start + count));
    return new Uint8Array(count).map((_, taken) => bytes[start + taken * step] ?? 0);
  }
  const index = asIndex(key);
  if (index === undefined) throw typeError(`byte indices must be integers or slices, not ${typeName(key)}`);
  return bytes[positionIn(bytes.length, index, 'index')];
}

function compareBytes(self: Uint8Array, value: unknown): number | undefined {
  const other = asBytes(value);
  if (!other) return undefined;
  const differs = self.findIndex((byte, index) => byte !== other[index]);
  return differs < 0 ? self.length - other.length : (self[differs] ?? 0) - (other[differs] ?? -1);
}

define(bytesType, asBytes)
  .construct('source?, encoding?, errors?', construct)
  .methods({
    ...comparisons(compareBytes),
    '__bytes__()': (self) => self,
    '__repr__()': (self) => quoteBytes(fromUnits(self)),
    '__str__()': (self) => quoteBytes(fromUnits(self)),
    '__hash__()': (self) => hashText(fromUnits(self)),
    '__len__()': (self) => self.length,
    '__getitem__(key, /)': subscript,
    '__iter__()': (self) => new PyIterator(bytesIteratorType, self),
    '__contains__(key, /)': (self, key) => fromUnits(self).includes(bytesKind.expectPart(key, 'the left operand')),
    'decode(encoding?, errors?)': (self, encoding, errors) => decode('decode', self, encoding, errors),
  });
