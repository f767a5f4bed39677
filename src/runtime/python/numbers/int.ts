import { defineFormat } from '../formatting/format-method.js';
import { define } from '../model/define.js';
import { asInt, type Int, makeFloat } from '../model/numbers.js';
import { NotImplemented } from '../model/object.js';
import { tuple } from '../model/tuple.js';
import { intType } from '../model/types.js';
import { comparisons } from '../protocols/compare.js';
import { expectInt } from '../protocols/expect.js';
import { bitLength } from './binary.js';
import { asInstanceOf, toInt } from './construct.js';
import { intToFloat } from './conversions.js';
import { formatInt } from './format.js';
import { hashInt } from './hash.js';
import { absolute, modularPower, negate, subtract } from './int-arithmetic.js';
import { intFromBytes, intToBytes } from './int-bytes.js';
import { compareNumbers, intOperations, operatorMethods } from './operations.js';
import { intRepr } from './repr.js';
import { roundInt } from './round.js';

const itself = (self: Int): Int => self;

function powerWithModulus(base: Int, exponent: Int, modulus: unknown): unknown {
  const divisor = asInt(modulus);
  return divisor === undefined ? NotImplemented : modularPower(base, exponent, divisor);
}

define(intType, asInt)
  .construct('x?, /, base?', toInt)
  .methods(operatorMethods(intOperations, asInt, powerWithModulus))
  .methods(comparisons((self: Int, other) => compareNumbers(self, asInt(other))))
  .methods({
    '__neg__()': negate,
    '__pos__()': itself,
    '__abs__()': absolute,
    '__invert__()': (self) => subtract(-1, self),
    '__bool__()': (self) => self !== 0,
    '__int__()': itself,
    '__index__()': itself,
    '__float__()': (self) => makeFloat(intToFloat(self)),
    '__trunc__()': itself,
    '__floor__()': itself,
    '__ceil__()': itself,
    '__round__(ndigits?, /)': (self, places) => (places == null ? self : roundInt(self, expectInt(places))),
    '__hash__()': hashInt,
    '__repr__()': intRepr,
    '__getnewargs__()': (self) => tuple(self),
    'conjugate()': itself,
    'is_integer()': () => true,
    'as_integer_ratio()': (self) => tuple(self, 1),
    'bit_length()': (self) => bitLength(BigInt(self)),
    'bit_count()': (self) => absolute(self).toString(2).replaceAll('0', '').length,
    'to_bytes(length?, byteorder?, *, signed?)': intToBytes,
  })
  .classMethods({
    'from_bytes(bytes, byteorder?, *, signed?)': (type, bytes, byteorder, signed) =>
      asInstanceOf(type, intFromBytes(bytes, byteorder, signed)),
  })
  .getters({ real: itself, imag: () => 0, numerator: itself, denominator: () => 1 });

defineFormat(intType, asInt, formatInt);
