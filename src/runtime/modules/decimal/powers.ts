// Roots, powers and logarithms. decimal.js works out those whose digits do not end. No operand is a NaN.

import { Decimal as DecimalJs } from 'decimal.js';
import { unsupported } from '../../failure.js';
import { checkDigits } from '../../python/allowance.js';
import { makeInt } from '../../python/model/numbers.js';
import { integerRoot } from '../../python/numbers/binary.js';
import { modularPower } from '../../python/numbers/int-arithmetic.js';
import { divide, multiply } from './arithmetic.js';
import { type Context, MOST } from './context.js';
import { fit } from './fit.js';
import { Inexact, Rounded } from './signals.js';
import { parse, toText } from './text.js';
import { compare, infinity, justAbove, ONE, Value, whole } from './value.js';

/** Roots and logarithms round this way in every context. */
const NEAREST = 'ROUND_HALF_EVEN';

export function sqrt(value: Value, context: Context): Value {
  if (value.isNegative && !value.isZero) return context.invalid();
  if (value.isInfinite) return value;
  const ideal = Math.floor(value.exponent / 2);
  const square = value.unitsOf(2 * ideal);
  const root = integerRoot(square);
  if (root * root === square) return fit(new Value(value.isNegative, root, ideal), context, NEAREST);
  const exponent = Math.min(ideal, Math.floor(value.adjusted / 2) - context.settings.prec);
  return fit(justAbove(false, integerRoot(value.unitsOf(2 * exponent)), exponent), context, NEAREST);
}

export function exp(value: Value, context: Context): Value {
  if (value.isInfinite) return value.isNegative ? whole(0) : value;
  if (value.isZero) return ONE;
  return fit(approximate('exp', [value], context), context, NEAREST);
}

export function logarithm(name: 'ln' | 'log10', value: Value, context: Context): Value {
  if (value.isZero) return infinity(true);
  if (value.isNegative) return context.invalid();
  if (value.isInfinite) return value;
  const isPowerOfTen = /^10*$/.test(value.digits);
  if (isPowerOfTen && value.adjusted === 0) return whole(0);
  const isExact = isPowerOfTen && name === 'log10';
  return fit(isExact ? whole(value.adjusted) : approximate(name, [value], context), context, NEAREST);
}

export function power(base: Value, exponent: Value, context: Context): Value {
  if (exponent.isZero) return base.isZero ? context.invalid() : ONE;
  if (base.isNegative && !base.isZero && !exponent.isWhole) return context.invalid();
  const isOdd = exponent.isWhole && exponent.exponent <= 0 && exponent.unitsOf(0) % 2n === 1n;
  const isNegative = base.isNegative && isOdd;
  const side = compare(base.withSign(false), ONE);
  if (side === 0) return powerOfOne(base.withSign(isNegative), exponent, context);
  if (base.isZero || base.isInfinite || exponent.isInfinite) {
    return side > 0 === exponent.isNegative ? new Value(isNegative, 0n) : infinity(isNegative);
  }
  return fit(
    exponent.isWhole ? wholePower(base, exponent, context) : approximate('pow', [base, exponent], context),
    context,
  );
}

/** Only its zeros are in question. */
function powerOfOne(one: Value, exponent: Value, context: Context): Value {
  const most = context.settings.prec - 1;
  if (!exponent.isWhole) {
    context.signal(Inexact, Rounded);
    return one.nearExponent(-most);
  }
  const zeros = exponent.isNegative || one.exponent === 0 ? 0 : -one.exponent * Number(toText(exponent));
  if (zeros > most) context.signal(Rounded);
  return one.nearExponent(0 - Math.min(zeros, most));
}

/** By repeated squaring, with as many spare digits as CPython takes, so that even the last digit is the same. */
function wholePower(base: Value, exponent: Value, context: Context): Value {
  const prec = context.settings.prec + exponent.adjusted + (exponent.isNegative ? 4 : 3);
  const working = context.quiet({ prec, rounding: NEAREST, clamp: 0, Emin: -4 * MOST, Emax: 4 * MOST });
  const factor = exponent.isNegative ? divide(ONE, base, working) : base;
  let result = factor;
  let work = 0;
  for (const bit of exponent.unitsOf(0).toString(2).slice(1)) {
    work += result.digits.length;
    checkDigits(work);
    result = multiply(result, result, working);
    if (bit === '1') result = multiply(result, factor, working);
    if (Math.abs(result.adjusted) > 2 * MOST || result.isInfinite) {
      const isNegative = base.isNegative && exponent.unitsOf(0) % 2n === 1n;
      return outOfRange(isNegative, result.adjusted >= 0);
    }
  }
  if (working.flags.has(Inexact) && result.trailingZeros >= prec - context.settings.prec)
    context.signal(Inexact, Rounded);
  return result;
}

/** A number that overflows or underflows in every context. */
function outOfRange(isNegative: boolean, isLarge: boolean): Value {
  return new Value(isNegative, 1n, (isLarge ? 3 : -3) * MOST);
}

export function powerModulo(base: Value, exponent: Value, modulus: Value, context: Context): Value {
  const isDefined = base.isWhole && exponent.isWhole && modulus.isWhole && !modulus.isZero;
  const hasPower = exponent.isZero ? !base.isZero : !exponent.isNegative;
  if (!isDefined || !hasPower || modulus.adjusted >= context.settings.prec) return context.invalid();
  const times = exponent.unitsOf(0);
  // Each digit of the exponent costs a few products of the size of the modulus.
  checkDigits((exponent.adjusted + 1) * (modulus.adjusted + 1));
  const residue = modularPower(makeInt(base.unitsOf(0)), makeInt(times), makeInt(modulus.unitsOf(0)));
  return new Value(base.isNegative && times % 2n === 1n, BigInt(residue));
}

/** decimal.js knows the logarithm of 10 to about a thousand digits, and needs some to spare. */
const MOST_APPROXIMATED = 500;

/** A class of its own, so that an app's settings for decimal.js and these never meet. */
const Truncating = DecimalJs.clone({ defaults: true, rounding: DecimalJs.ROUND_DOWN });

/** A result that is known not to end, with enough digits to be rounded in any way. */
function approximate(name: 'exp' | 'ln' | 'log10' | 'pow', operands: readonly Value[], context: Context): Value {
  const precision = context.settings.prec + 2;
  const most = Math.max(context.settings.prec, ...operands.map(({ digits }) => digits.length));
  checkDigits(most);
  if (most > MOST_APPROXIMATED) throw unsupported(`${name}() of a Decimal with over ${MOST_APPROXIMATED} digits`);
  const [x = '', y = ''] = operands.map((operand) => toText(operand));
  Truncating.set({ precision });
  const result = name === 'pow' ? Truncating.pow(x, y) : Truncating[name](x);
  const value = parse(result.toExponential());
  if (!value?.isFinite || value.isZero) return outOfRange(false, !result.isZero());
  const last = value.adjusted - precision + 1;
  return justAbove(value.isNegative, value.unitsOf(last), last);
}
