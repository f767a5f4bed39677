// Python's other values from decimals.

import { checkItems } from '../../python/allowance.js';
import { OverflowError, pythonError, typeError, valueError } from '../../python/model/exceptions.js';
import { type Float, type Int, makeFloat, makeInt } from '../../python/model/numbers.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { hashFloat, hashScaled } from '../../python/numbers/hash.js';
import { call } from '../../python/protocols/call.js';
import { identityOf } from '../../python/protocols/hash.js';
import { namedTupleType } from '../collections/namedtuple.js';
import { toIntegral } from './exponents.js';
import type { Rounding } from './rounding.js';
import { toText } from './text.js';
import { tenTo, type Value } from './value.js';

function expectFinite(value: Value, target: string): void {
  if (value.isNaN) throw valueError(`cannot convert NaN to ${target}`);
  if (value.isInfinite) throw pythonError(OverflowError, `cannot convert Infinity to ${target}`);
}

export function toInt(value: Value, rounding: Rounding): Int {
  expectFinite(value, 'integer');
  return makeInt(toIntegral(value, rounding).signedUnitsOf(0));
}

export function toFloat(value: Value): Float {
  if (value.kind === 'sNaN') throw valueError('cannot convert signaling NaN to float');
  return makeFloat(Number(toText(value)));
}

export function toRatio(value: Value): Tuple {
  expectFinite(value, 'integer ratio');
  const exponent = Math.min(value.nearExponent(Math.max(value.exponent, 0)).exponent, 0);
  let [top, bottom] = [value.signedUnitsOf(exponent), tenTo(-exponent)];
  // A power of ten has no other factors. Great powers go first, as there may be thousands.
  for (const factor of [2n ** 256n, 2n, 5n ** 256n, 5n]) {
    while (bottom % factor === 0n && top % factor === 0n) [top, bottom] = [top / factor, bottom / factor];
  }
  return tuple(makeInt(top), makeInt(bottom));
}

export function toHash(value: Value): Int {
  if (value.kind === 'sNaN') throw typeError('Cannot hash a signaling NaN value');
  if (value.isNaN) return identityOf(value);
  if (value.isInfinite) return hashFloat(Number(toText(value)));
  return hashScaled(value.signedUnitsOf(value.exponent), value.exponent);
}

export const DecimalTuple = namedTupleType('DecimalTuple', ['sign', 'digits', 'exponent']);
DecimalTuple.members.set('__module__', 'decimal');

const LETTERS = { Infinity: 'F', NaN: 'n', sNaN: 'N' };

export function toParts({ isNegative, coefficient, digits, exponent, kind, isNaN: hasPayload }: Value): unknown {
  checkItems(digits.length);
  const items = hasPayload && coefficient === 0n ? [] : Array.from(digits, Number);
  return call(DecimalTuple, [Number(isNegative), new Tuple(items), kind === 'finite' ? exponent : LETTERS[kind]]);
}
