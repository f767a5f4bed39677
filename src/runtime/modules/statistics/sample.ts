// Data as exact fractions, and results as the data's own type.

import { unsupported } from '../../failure.js';
import { isLenient } from '../../python/host/decimals.js';
import { OverflowError, pythonError, typeError } from '../../python/model/exceptions.js';
import { asFloat, asInt, makeFloat, makeInt } from '../../python/model/numbers.js';
import type { PyType } from '../../python/model/object.js';
import { boolType, intType, typeName, typeOf } from '../../python/model/types.js';
import { bitLength, integerRoot, nearestDouble } from '../../python/numbers/binary.js';
import { isDecimal, isDecimalType } from '../../python/numbers/decimal-classes.js';
import { add, truediv } from '../../python/operators.js';
import { probeAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { expectInt } from '../../python/protocols/expect.js';
import { unpack } from '../../python/protocols/iteration.js';
import { isTrue } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { Ratio } from './ratio.js';

export class Sample {
  readonly ratios: Ratio[] = [];
  /** The sum of the infinities and NaNs, if there are any. Nothing finite counts beside it. */
  readonly unbounded: unknown;
  readonly type: PyType;

  constructor(data: readonly unknown[]) {
    // A decimal from JavaScript mixes with floats.
    const lenient = data.map(typeOf).find(isLenient);
    const isNumber = (item: unknown) => isDecimal(item) || asFloat(item) !== undefined;
    const items = lenient ? data.map((item) => (isNumber(item) ? call(lenient, [item]) : item)) : data;
    for (const item of items) {
      if (isFiniteNumber(item)) this.ratios.push(ratioOf(item));
      else this.unbounded = add(this.unbounded ?? 0, item);
    }
    this.type = [...new Set(items.map(typeOf))].reduce(commonType, intType);
  }

  /** An int that is not whole becomes a float. */
  convert(result: Ratio): unknown {
    const { type } = this;
    const [top, bottom] = [makeInt(result.top), makeInt(result.bottom)];
    if (isDecimalType(type)) return truediv(call(type, [top]), call(type, [bottom]));
    if (!type.isSubtypeOf(intType)) return call(type, [truediv(top, bottom)]);
    return result.top % result.bottom === 0n ? call(type, [makeInt(result.top / result.bottom)]) : truediv(top, bottom);
  }

  /** The square root, rounded once. */
  convertRoot(square: Ratio): unknown {
    return isDecimalType(this.type) ? decimalRoot(square, this.convert(square)) : makeFloat(floatRoot(square));
  }
}

function isFiniteNumber(item: unknown): boolean {
  const float = asFloat(item);
  if (float !== undefined) return Number.isFinite(float);
  return !isDecimal(item) || isTrue(callMethod(item, 'is_finite'));
}

export function ratioOf(item: unknown): Ratio {
  const int = asInt(item);
  if (int !== undefined) return new Ratio(BigInt(int));
  if (asFloat(item) === undefined && !isDecimal(item)) {
    const isRational = (probeAttribute(item, 'as_integer_ratio') ?? probeAttribute(item, 'numerator')) !== undefined;
    if (isRational) throw unsupported(`statistics of '${typeName(item)}' objects: convert them to float or Decimal`);
    throw typeError(`can't convert type '${typeName(item)}' to numerator/denominator`);
  }
  const [top, bottom] = unpack(callMethod(item, 'as_integer_ratio'), 2);
  return new Ratio(BigInt(expectInt(top)), BigInt(expectInt(bottom)));
}

/** Ints give way to all else, and a class to its subclass. */
function commonType(a: PyType, b: PyType): PyType {
  if (b === boolType || a.isSubtypeOf(b)) return a;
  if (b.isSubtypeOf(a) || a.isSubtypeOf(intType)) return b;
  if (b.isSubtypeOf(intType)) return a;
  throw typeError(`don't know how to coerce ${a.name} and ${b.name}`);
}

/** More than twice a double's, so that the root has some to spare. */
const SQUARE_BITS = 120;

export function floatRoot({ top, bottom }: Ratio): number {
  const shift = Math.max(Math.ceil((SQUARE_BITS + bitLength(bottom) - bitLength(top)) / 2), 0);
  const scaled = top << BigInt(2 * shift);
  const root = integerRoot(scaled / bottom);
  // One more bit says whether the root goes on, which is all that rounding needs to know of the rest.
  const float = nearestDouble(2n * root + BigInt(root * root * bottom !== scaled), 1n, -shift - 1);
  if (!Number.isFinite(float)) throw pythonError(OverflowError, 'integer division result too large for a float');
  return float;
}

/** The root of the rounded square has been rounded twice, so one of its neighbours may be nearer. */
function decimalRoot(square: Ratio, rounded: unknown): unknown {
  if (square.top === 0n) return call(typeOf(rounded), ['0.0']);
  const root = callMethod(rounded, 'sqrt');
  const pastHalfWayTo = (other: unknown) => square.minus(ratioOf(root).plus(ratioOf(other)).over(2).squared()).top;
  const [above, below] = [callMethod(root, 'next_plus'), callMethod(root, 'next_minus')];
  if (pastHalfWayTo(above) > 0n) return above;
  return pastHalfWayTo(below) < 0n ? below : root;
}
