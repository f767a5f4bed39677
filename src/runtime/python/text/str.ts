import { positionIn, sliceIndices } from '../collections/slicing.js';
import { defineFormat } from '../formatting/format-method.js';
import { type FormatSpec, pad, quoteFormatType } from '../formatting/spec.js';
import { define } from '../model/define.js';
import { typeError, valueError } from '../model/exceptions.js';
import { defineIterator, PyIterator } from '../model/iterator.js';
import { Slice } from '../model/slice.js';
import { strType, typeName } from '../model/types.js';
import { comparisons } from '../protocols/compare.js';
import { asIndex, asStr } from '../protocols/expect.js';
import { str } from '../protocols/text.js';
import { checkedText, concatenate } from './building.js';
import { codePointLength, compareStrings, findFirst, sliceCodePoints } from './code-points.js';
import { decode, encode } from './codecs/index.js';
import { hashText } from './hash.js';
import { asBytes } from './kinds.js';
import { isAscii } from './predicates.js';
import { quoteStr } from './quote.js';

const asciiIteratorType = defineIterator('str_ascii_iterator');
const strIteratorType = defineIterator('str_iterator');

function construct(object: unknown, encoding: unknown, errors: unknown): string {
  if (object === undefined) return '';
  if (encoding === undefined && errors === undefined) return str(object);
  const bytes = asBytes(object);
  if (bytes) return decode('str', bytes, encoding, errors);
  if (asStr(object) !== undefined) throw typeError('decoding str is not supported');
  throw typeError(`decoding to str: need a bytes-like object, ${typeName(object)} found`);
}

function subscript(text: string, key: unknown): string {
  if (key instanceof Slice) return sliceText(text, key);
  const index = asIndex(key);
  if (index === undefined) throw typeError(`string indices must be integers, not '${typeName(key)}'`);
  const size = codePointLength(text);
  const position = positionIn(size, index, 'string index');
  return size === text.length ? text.charAt(position) : sliceCodePoints(text, position, position + 1);
}

function sliceText(text: string, slice: Slice): string {
  const size = codePointLength(text);
  const { start, step, count } = sliceIndices(slice, size);
  if (step === 1) return sliceCodePoints(text, start, start + count);
  let picked = '';
  for (let taken = 0, index = start; taken < count; taken++, index += step) {
    picked = concatenate(picked, size === text.length ? text.charAt(index) : sliceCodePoints(text, index, index + 1));
  }
  return picked;
}

/** `name` is that of the value's type, for errors. */
function formatText(text: string, spec: FormatSpec, name: string): string {
  const { type, grouping, sign, precision } = spec;
  if (type === '' && grouping) throw valueError(`Cannot specify '${grouping}' with 's'.`);
  if (type !== '' && type !== 's') {
    throw valueError(`Unknown format code ${quoteFormatType(type)} for object of type '${name}'`);
  }
  if (sign) throw notAllowed(sign === ' ' ? 'Space' : 'Sign');
  if (spec.noNegativeZero) throw notAllowed('Negative zero coercion (z)');
  if (spec.alternate) throw notAllowed('Alternate form (#)');
  if (spec.align === '=') throw notAllowed("'=' alignment");
  return pad(precision === undefined ? text : sliceCodePoints(text, 0, precision), spec, '<');
}

function notAllowed(option: string): Error {
  return valueError(`${option} not allowed in string format specifier`);
}

define(strType, asStr)
  .construct('object?, encoding?, errors?', construct)
  .methods({
    ...comparisons((self: string, other) => {
      const text = asStr(other);
      return text === undefined ? undefined : compareStrings(self, text);
    }),
    '__str__()': (self) => self,
    '__repr__()': (self) => checkedText(quoteStr(self)),
    '__hash__()': hashText,
    '__len__()': codePointLength,
    '__getitem__(key, /)': subscript,
    '__iter__()': (self) => new PyIterator(isAscii(self) ? asciiIteratorType : strIteratorType, self),
    '__contains__(key, /)': (self, key) => {
      const part = asStr(key);
      if (part === undefined) throw typeError(`'in <string>' requires string as left operand, not ${typeName(key)}`);
      return findFirst(self, part) >= 0;
    },
    'encode(encoding?, errors?)': (self, encoding, errors) => encode('encode', self, encoding, errors),
  });

defineFormat(strType, asStr, formatText);
