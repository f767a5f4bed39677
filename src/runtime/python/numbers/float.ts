import { defineFormat } from '../formatting/format-method.js';
import { define } from '../model/define.js';
import { OverflowError, pythonError, typeError, valueError } from '../model/exceptions.js';
import { asFloat, asInt, type Int, makeFloat, makeInt } from '../model/numbers.js';
import { type Tuple, tuple } from '../model/tuple.js';
import { floatType } from '../model/types.js';
import { comparisons } from '../protocols/compare.js';
import { expectInt, expectReal, expectStr } from '../protocols/expect.js';
import { bitLength, decompose } from './binary.js';
import { asInstanceOf, toFloat } from './construct.js';
import { asFloatOperand, wholeToInt } from './conversions.js';
import { floatFromHex, floatToHex } from './float-hex.js';
import { formatFloat } from './format.js';
import { hashFloat } from './hash.js';
import { compareNumbers, floatOperations, operatorMethods } from './operations.js';
import { floatRepr } from './repr.js';
import { roundFloat, roundHalfEven } from './round.js';

const truncate = (self: number): Int => wholeToInt(Math.trunc(self));

export function refuseModulus(): never {
  throw typeError('pow() 3rd argument not allowed unless all arguments are integers');
}

function integerRatio(value: number): Tuple {
  if (Number.isNaN(value)) throw valueError('cannot convert NaN to integer ratio');
  if (!Number.isFinite(value)) throw pythonError(OverflowError, 'cannot convert Infinity to integer ratio');
  if (Number.isInteger(value)) return tuple(wholeToInt(value), 1);
  const [significand, exponent] = decompose(value);
  const lowestBit = significand & -significand;
  return tuple(makeInt(significand / lowestBit), makeInt(1n << BigInt(1 - exponent - bitLength(lowestBit))));
}

define(floatType, asFloat)
  .construct('x?, /', (value) => makeFloat(toFloat(value)))
  .methods(operatorMethods(floatOperations, asFloatOperand, refuseModulus))
  .methods(comparisons((self: number, other) => compareNumbers(self, asFloat(other) ?? asInt(other))))
  .methods({
    '__neg__()': (self) => makeFloat(-self),
    '__pos__()': makeFloat,
    '__abs__()': (self) => makeFloat(Math.abs(self)),
    '__bool__()': (self) => self !== 0,
    '__int__()': truncate,
    '__float__()': makeFloat,
    '__trunc__()': truncate,
    '__floor__()': (self) => wholeToInt(Math.floor(self)),
    '__ceil__()': (self) => wholeToInt(Math.ceil(self)),
    '__round__(ndigits?, /)': (self, places) =>
      places == null ? wholeToInt(roundHalfEven(self)) : makeFloat(roundFloat(self, Number(expectInt(places)))),
    '__hash__()': hashFloat,
    '__repr__()': floatRepr,
    '__getnewargs__()': (self) => tuple(makeFloat(self)),
    'conjugate()': makeFloat,
    'is_integer()': Number.isInteger,
    'as_integer_ratio()': integerRatio,
    'hex()': floatToHex,
  })
  .classMethods({
    'fromhex(string, /)': (type, text) =>
      asInstanceOf(type, makeFloat(floatFromHex(expectStr(text, 'fromhex() argument')))),
    'from_number(number, /)': (type, number) => asInstanceOf(type, makeFloat(expectReal(number))),
  })
  .getters({ real: makeFloat, imag: () => makeFloat(0) });

defineFormat(floatType, asFloat, formatFloat);
