// Decimals as Python's objects, and what Python's other values are as operands.

import { isLenient } from '../../python/host/decimals.js';
import { typeError } from '../../python/model/exceptions.js';
import { asFloat, asInt } from '../../python/model/numbers.js';
import { PyObject, PyType, unwrap } from '../../python/model/object.js';
import { typeName, typeOf } from '../../python/model/types.js';
import { isDecimal } from '../../python/numbers/decimal-classes.js';
import { str } from '../../python/protocols/text.js';
import { parse } from './text.js';
import { toJsDecimal } from './to-js.js';
import { type Value, whole } from './value.js';

export const decimalType = new PyType('Decimal');

/**
 * Of a decimal from JavaScript, and of all that is worked out from one. It takes a float for the digits that it
 * prints as, since that is what JavaScript's libraries do: `price * 1.2` works, and `price * 2 == 19.98` is true.
 */
export const lenientType = new PyType('Decimal', [decimalType]);

export class Decimal extends PyObject {
  constructor(
    readonly value: Value,
    readonly type: PyType = decimalType,
  ) {
    super();
  }

  override toJs(): unknown {
    return toJsDecimal(this.value, str(this));
  }
}

export function asDecimal(value: unknown): Decimal | undefined {
  return value instanceof Decimal ? value : undefined;
}

/** The type of a result that is worked out from these. */
export function resultType(operands: readonly unknown[]): PyType {
  return operands.map(typeOf).some(isLenient) ? lenientType : decimalType;
}

/** Undefined for what a decimal of this type does not calculate with. */
export function asOperand(operand: unknown, type: PyType): Value | undefined {
  const native = unwrap(operand);
  if (native instanceof Decimal) return native.value;
  const int = asInt(native);
  if (int !== undefined) return whole(int);
  const isSpelled = asFloat(native) === undefined ? isDecimal(native) : type === lenientType;
  return isSpelled ? parse(str(native)) : undefined;
}

export function expectOperand(operand: unknown, type: PyType): Value {
  const value = asOperand(operand, type);
  if (value) return value;
  throw typeError(`conversion from ${typeName(operand)} to Decimal is not supported`);
}
