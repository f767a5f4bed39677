// The last step of every operation, which brings its exact result within a context.

import type { Context } from './context.js';
import { losesDigits, ROUNDINGS, type Rounding, roundTo, roundToDigits } from './rounding.js';
import { Clamped, Inexact, InvalidOperation, Overflow, Rounded, Subnormal, Underflow } from './signals.js';
import { infinity, tenTo, Value } from './value.js';

export function fit(value: Value, context: Context, rounding = context.settings.rounding): Value {
  if (!value.isFinite) return value;
  const { prec, Emin, Emax, clamp } = context.settings;
  const greatest = clamp ? context.top : Emax;
  if (value.isZero) return clamped(value, Math.min(Math.max(value.exponent, context.tiny), greatest), context);
  if (value.adjusted < Emin) return subnormal(value, context, rounding);

  const rounded = roundToDigits(value, prec, rounding);
  if (rounded.adjusted > Emax) return overflowed(value, context, rounding);
  if (rounded === value) return clamped(value, Math.min(value.exponent, greatest), context);
  if (losesDigits(value, rounded.exponent)) context.signal(Inexact, Rounded);
  else context.signal(Rounded);
  return rounded;
}

function clamped(value: Value, exponent: number, context: Context): Value {
  if (exponent !== value.exponent) context.signal(Clamped);
  return value.nearExponent(exponent);
}

function subnormal(value: Value, context: Context, rounding: Rounding): Value {
  const { tiny, top, settings } = context;
  if (value.exponent >= tiny) {
    context.signal(Subnormal);
    return settings.clamp ? clamped(value, Math.min(value.exponent, top), context) : value;
  }
  const rounded = roundTo(value, tiny, rounding);
  const losses = losesDigits(value, tiny) ? [Underflow, Inexact] : [];
  context.signal(Subnormal, Rounded, ...losses, ...(rounded.isZero ? [Clamped] : []));
  return rounded;
}

function overflowed({ isNegative }: Value, context: Context, rounding: Rounding): Value {
  context.signal(Overflow, Inexact, Rounded);
  return ROUNDINGS[rounding]({ isNegative, kept: 9n, half: 1 }) ? infinity(isNegative) : largest(isNegative, context);
}

export function largest(isNegative: boolean, context: Context): Value {
  return new Value(isNegative, tenTo(context.settings.prec) - 1n, context.top);
}

/** The result of an operation on these, if any is a NaN. */
export function nanAmong(operands: readonly Value[], context: Context): Value | undefined {
  const nan = operands.find(({ kind }) => kind === 'sNaN') ?? operands.find(({ isNaN: isQuiet }) => isQuiet);
  if (!nan) return undefined;
  if (nan.kind === 'sNaN') context.signal(InvalidOperation);
  const room = context.settings.prec - context.settings.clamp;
  return new Value(
    nan.isNegative,
    nan.digits.length > room ? nan.coefficient % tenTo(room) : nan.coefficient,
    0,
    'NaN',
  );
}
