// Decimals from Python's other values.

import { valueError } from '../../python/model/exceptions.js';
import { asFloat, asInt } from '../../python/model/numbers.js';
import { type PyType, unwrap } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { decompose, isNegative } from '../../python/numbers/binary.js';
import { toAscii } from '../../python/numbers/parse.js';
import { asStr } from '../../python/protocols/expect.js';
import { type Context, MOST } from './context.js';
import { asOperand, decimalType, expectOperand } from './decimal.js';
import { fit } from './fit.js';
import { ConversionSyntax, FloatOperation } from './signals.js';
import { parse, toCoefficient, toExponent } from './text.js';
import { infinity, NAN, Value } from './value.js';

/** `Decimal(source)`, which keeps every digit. */
export function exactly(source: unknown, type: PyType, context: Context): Value {
  const text = asStr(source);
  const value = read(text === undefined ? source : toAscii(text).trim().replaceAll('_', ''), type, context);
  return value.adjusted > MOST || value.exponent <= -2 * MOST ? context.invalid() : value;
}

/** `context.create_decimal(source)`. */
export function inContext(source: unknown, context: Context): Value {
  const text = asStr(source);
  const value = read(text === undefined ? source : toAscii(text), decimalType, context);
  const { prec, clamp } = context.settings;
  const isPayloadTooLong = value.isNaN && value.coefficient > 0n && value.digits.length > prec - clamp;
  return isPayloadTooLong ? context.invalid(ConversionSyntax) : fit(value, context);
}

function read(source: unknown, type: PyType, context: Context): Value {
  if (typeof source === 'string') return parse(source) ?? context.invalid(ConversionSyntax);
  const items = itemsOf(source);
  if (items) return fromParts(items);
  const float = asFloat(source);
  if (float === undefined) return expectOperand(source, type);
  const spelled = asOperand(source, type);
  if (!spelled) context.signal(FloatOperation);
  return spelled ?? fromFloat(float);
}

export function fromFloat(float: number): Value {
  if (!Number.isFinite(float)) return Number.isNaN(float) ? NAN : infinity(float < 0);
  const size = Math.abs(float);
  if (Number.isInteger(size)) return new Value(isNegative(float), BigInt(size));
  // Halving is multiplying by five and moving the point.
  const [significand, exponent] = decompose(size);
  return new Value(float < 0, significand * 5n ** BigInt(-exponent), exponent).nearExponent(0);
}

function itemsOf(value: unknown): readonly unknown[] | undefined {
  const native = unwrap(value);
  if (native instanceof Tuple) return native.items;
  return Array.isArray(native) ? native : undefined;
}

/** The reverse of `as_tuple()`. */
function fromParts(parts: readonly unknown[]): Value {
  if (parts.length !== 3) throw valueError('argument must be a sequence of length 3');
  const sign = asInt(parts[0]);
  if (sign !== 0 && sign !== 1) throw valueError('sign must be an integer with the value 0 or 1');
  const letter = asStr(parts[2]);
  const exponent = letter === undefined ? asInt(parts[2]) : 0;
  if (exponent === undefined) throw valueError('exponent must be an integer');
  if (letter !== undefined && !/^[FnN]$/.test(letter)) {
    throw valueError("string argument in the third position must be 'F', 'n' or 'N'");
  }
  const digits = itemsOf(parts[1])?.map(asInt);
  if (!digits?.every((digit) => digit !== undefined && digit >= 0 && digit <= 9)) {
    throw valueError('coefficient must be a tuple of digits');
  }
  if (letter === 'F') return infinity(sign === 1);
  const kind = letter === undefined ? 'finite' : letter === 'n' ? 'NaN' : 'sNaN';
  return new Value(sign === 1, toCoefficient(digits.join('')), toExponent(exponent), kind);
}
