// The operations that choose the exponent of their result. No operand is a NaN.

import { add } from './arithmetic.js';
import type { Context } from './context.js';
import { fit, largest } from './fit.js';
import { losesDigits, type Rounding, roundTo } from './rounding.js';
import { Inexact, Rounded } from './signals.js';
import { compare, Value } from './value.js';

export function quantize(value: Value, model: Value, context: Context, rounding: Rounding): Value {
  if (value.isInfinite || model.isInfinite) return value.kind === model.kind ? value : context.invalid();
  const { exponent } = model;
  const { prec, Emax } = context.settings;
  const isTooLong = ({ isZero, adjusted }: Value) => !isZero && adjusted - exponent >= prec;
  if (exponent > Emax || exponent < context.tiny || isTooLong(value)) return context.invalid();
  const rounded = roundTo(value, exponent, rounding);
  if (isTooLong(rounded) || rounded.adjusted > Emax) return context.invalid();
  signalLosses(value, exponent, context);
  return fit(rounded, context);
}

export function signalLosses(value: Value, exponent: number, context: Context): void {
  if (losesDigits(value, exponent)) context.signal(Inexact, Rounded);
  else if (value.exponent < exponent && !value.isZero) context.signal(Rounded);
}

export function toIntegral(value: Value, rounding: Rounding): Value {
  return value.exponent < 0 ? roundTo(value, 0, rounding) : value;
}

export function normalize(value: Value, context: Context): Value {
  const fitted = fit(value, context);
  if (!fitted.isFinite) return fitted;
  return fitted.nearExponent(fitted.isZero ? 0 : context.settings.clamp ? context.top : context.settings.Emax);
}

export function scale(value: Value, by: Value, context: Context): Value {
  const { prec, Emax } = context.settings;
  if (!by.isFinite || by.exponent !== 0 || by.coefficient > 2 * (Emax + prec)) return context.invalid();
  if (value.isInfinite) return value;
  return fit(new Value(value.isNegative, value.coefficient, value.exponent + Number(by.signedUnitsOf(0))), context);
}

/** The nearest number that the context can hold, below this one or above it. */
export function neighbour(value: Value, isBelow: boolean, context: Context): Value {
  if (value.isInfinite) return value.isNegative === isBelow ? value : largest(value.isNegative, context);
  const directed = context.quiet({ rounding: isBelow ? 'ROUND_FLOOR' : 'ROUND_CEILING' });
  const fitted = fit(value, directed);
  return compare(fitted, value) === 0 ? add(value, new Value(isBelow, 1n, context.tiny - 1), directed) : fitted;
}
