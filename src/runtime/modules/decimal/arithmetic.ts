// No operand here is a NaN: `operations.ts` deals with those.

import { checkDigits } from '../../python/allowance.js';
import type { Context } from './context.js';
import { fit } from './fit.js';
import { Clamped, DivisionByZero, DivisionImpossible, DivisionUndefined, InvalidOperation } from './signals.js';
import { infinity, justAbove, NAN, Value } from './value.js';

export function add(a: Value, b: Value, context: Context): Value {
  if (a.isInfinite && b.isInfinite && a.isNegative !== b.isNegative) return context.invalid();
  if (a.isInfinite || b.isInfinite) return a.isInfinite ? a : b;
  const { prec, rounding } = context.settings;
  const left = broughtNear(a, b, prec);
  const right = broughtNear(b, a, prec);
  const exponent = Math.min(left.exponent, right.exponent);
  const sum = left.signedUnitsOf(exponent) + right.signedUnitsOf(exponent);
  if (sum !== 0n) return fit(new Value(sum < 0n, sum < 0n ? -sum : sum, exponent), context);
  const isNegative = a.isNegative === b.isNegative ? a.isNegative : rounding === 'ROUND_FLOOR';
  return fit(new Value(isNegative, 0n, exponent), context);
}

/** A term that is far below the last digit of the sum can only tip its rounding, so a nearer one will do. */
function broughtNear(term: Value, other: Value, prec: number): Value {
  const floor = Math.min(other.exponent, other.adjusted - prec) - 2;
  return other.isZero || term.adjusted >= floor ? term : new Value(term.isNegative, term.isZero ? 0n : 1n, floor);
}

export function subtract(a: Value, b: Value, context: Context): Value {
  return add(a, b.withSign(!b.isNegative), context);
}

/** Unary plus, which is a sum with zero. */
export function plus(value: Value, context: Context): Value {
  return fit(value.isZero && context.settings.rounding !== 'ROUND_FLOOR' ? value.withSign(false) : value, context);
}

export function minus(value: Value, context: Context): Value {
  return plus(value.withSign(!value.isNegative), context);
}

export function multiply(a: Value, b: Value, context: Context): Value {
  return fit(exactProduct(a, b, context), context);
}

export function exactProduct(a: Value, b: Value, context: Context): Value {
  const isNegative = a.isNegative !== b.isNegative;
  if (a.isInfinite || b.isInfinite) return a.isZero || b.isZero ? context.invalid() : infinity(isNegative);
  checkDigits(a.digits.length + b.digits.length);
  return new Value(isNegative, a.coefficient * b.coefficient, a.exponent + b.exponent);
}

export function divide(a: Value, b: Value, context: Context): Value {
  const isNegative = a.isNegative !== b.isNegative;
  if (a.isInfinite || b.isZero) return boundlessQuotient(a, b, context);
  if (b.isInfinite) {
    context.signal(Clamped);
    return new Value(isNegative, 0n, context.tiny);
  }
  const ideal = a.exponent - b.exponent;
  const needed = Math.max(context.settings.prec + 1 + b.digits.length - a.digits.length, 0);
  // A quotient that ends has done so within a place for each bit of the divisor, however great the precision.
  const enough = Math.min(needed, 4 * b.digits.length);
  const shifted = a.unitsOf(a.exponent - enough);
  if (shifted % b.coefficient === 0n) {
    return fit(new Value(isNegative, shifted / b.coefficient, ideal - enough).nearExponent(ideal), context);
  }
  return fit(justAbove(isNegative, a.unitsOf(a.exponent - needed) / b.coefficient, ideal - needed), context);
}

/** For an infinite dividend, or a divisor of zero. */
function boundlessQuotient(a: Value, b: Value, context: Context): Value {
  if (b.isInfinite) return context.invalid();
  if (a.isZero) return context.invalid(DivisionUndefined);
  if (a.isFinite) context.signal(DivisionByZero);
  return infinity(a.isNegative !== b.isNegative);
}

/** The whole quotient, cut towards zero, and what is left, both exact. Undefined if the quotient is too long. */
function divideWholly(a: Value, b: Value, { settings: { prec } }: Context): [Value, Value] | undefined {
  const isNegative = a.isNegative !== b.isNegative;
  if (b.isInfinite) return [new Value(isNegative, 0n), a];
  const exponent = Math.min(a.exponent, b.exponent);
  if (a.isZero || a.adjusted < b.adjusted) return [new Value(isNegative, 0n), a.nearExponent(exponent)];
  if (a.adjusted - b.adjusted > prec) return undefined;
  const [dividend, divisor] = [a.unitsOf(exponent), b.unitsOf(exponent)];
  const quotient = new Value(isNegative, dividend / divisor);
  return quotient.digits.length > prec ? undefined : [quotient, new Value(a.isNegative, dividend % divisor, exponent)];
}

export function quotient(a: Value, b: Value, context: Context): Value {
  if (a.isInfinite || b.isZero) return boundlessQuotient(a, b, context);
  const parts = divideWholly(a, b, context);
  return parts ? fit(parts[0], context) : context.invalid(DivisionImpossible);
}

export function remainder(a: Value, b: Value, context: Context): Value {
  if (a.isInfinite || b.isZero) return context.invalid(a.isZero ? DivisionUndefined : InvalidOperation);
  const parts = divideWholly(a, b, context);
  return parts ? fit(parts[1], context) : context.invalid(DivisionImpossible);
}

export function divmod(a: Value, b: Value, context: Context): [Value, Value] {
  if (b.isZero && a.isFinite && !a.isZero) context.signal(DivisionByZero, InvalidOperation);
  const times = quotient(a, b, context);
  return [times, times.isNaN ? NAN : remainder(a, b, context)];
}
