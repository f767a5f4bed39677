// What both a Decimal and a Context can do, by the names that a Context has for them.

import { unsupported } from '../../failure.js';
import { NotImplemented, type PyType } from '../../python/model/object.js';
import { tuple } from '../../python/model/tuple.js';
import * as arithmetic from './arithmetic.js';
import { type Context, contextOr, currentContext } from './context.js';
import { asOperand, Decimal, expectOperand, resultType } from './decimal.js';
import { neighbour, normalize, quantize, scale, signalLosses, toIntegral } from './exponents.js';
import { fit, nanAmong } from './fit.js';
import { exp, logarithm, power, powerModulo, sqrt } from './powers.js';
import type { Rounding } from './rounding.js';
import { toEngineeringText, toText } from './text.js';
import { compare, Value, whole } from './value.js';

/** Declared as a method, so that each may name as many operands as it takes. */
type Compute = { compute(context: Context, ...operands: Value[]): unknown }['compute'];

export interface Operation {
  readonly arity: number;
  readonly compute: Compute;
}

const unary = (compute: (value: Value, context: Context) => unknown): Operation => ({
  arity: 1,
  compute: (context, value) => compute(value, context),
});

const binary = (compute: (a: Value, b: Value, context: Context) => unknown): Operation => ({
  arity: 2,
  compute: (context, a, b) => compute(a, b, context),
});

/** For one whose result is a NaN if an operand is. */
const numeric = ({ arity, compute }: Operation): Operation => ({
  arity,
  compute: (context, ...operands) => nanAmong(operands, context) ?? compute(context, ...operands),
});

function divmod(a: Value, b: Value, context: Context): Value[] {
  const nan = nanAmong([a, b], context);
  return nan ? [nan, nan] : arithmetic.divmod(a, b, context);
}

function fma(context: Context, a: Value, b: Value, c: Value): Value {
  const product = nanAmong([a, b], context) ?? arithmetic.exactProduct(a, b, context);
  return nanAmong([product, c], context) ?? arithmetic.add(product, c, context);
}

/** `max` or `min`. A number wins over a quiet NaN, and equal numbers are told apart by sign, then by exponent. */
const extreme = (wanted: number) =>
  binary((a, b, context) => {
    if (a.kind === 'NaN' && !b.isNaN) return fit(b, context);
    if (b.kind === 'NaN' && !a.isNaN) return fit(a, context);
    const nan = nanAmong([a, b], context);
    if (nan) return nan;
    const byExponent = Math.sign(a.exponent - b.exponent) * (a.isNegative ? -1 : 1);
    const order = compare(a, b) || Number(b.isNegative) - Number(a.isNegative) || byExponent;
    return fit(order === wanted ? a : b, context);
  });

/** Those that a Decimal has as operators. */
export const operators = {
  add: numeric(binary(arithmetic.add)),
  subtract: numeric(binary(arithmetic.subtract)),
  multiply: numeric(binary(arithmetic.multiply)),
  divide: numeric(binary(arithmetic.divide)),
  divide_int: numeric(binary(arithmetic.quotient)),
  remainder: numeric(binary(arithmetic.remainder)),
  divmod: binary(divmod),
  plus: numeric(unary(arithmetic.plus)),
  minus: numeric(unary(arithmetic.minus)),
  abs: numeric(unary((value, context) => arithmetic.plus(value.withSign(false), context))),
};

/** It takes a modulus as a third operand. */
export const raising = numeric({
  arity: 2,
  compute: (context, base, exponent, modulus?: Value) =>
    modulus ? powerModulo(base, exponent, modulus, context) : power(base, exponent, context),
});

export const markOf = ({ settings }: Context): string => (settings.capitals ? 'E' : 'e');
export const scientificText = unary((value, context) => toText(value, markOf(context)));

/** The methods of a Decimal that take no context. */
export const plainMethods = {
  copy_abs: unary((value) => value.withSign(false)),
  copy_negate: unary((value) => value.withSign(!value.isNegative)),
  is_canonical: unary(() => true),
  is_finite: unary((value) => value.isFinite),
  is_infinite: unary((value) => value.isInfinite),
  is_nan: unary((value) => value.isNaN),
  is_qnan: unary((value) => value.kind === 'NaN'),
  is_snan: unary((value) => value.kind === 'sNaN'),
  is_signed: unary((value) => value.isNegative),
  is_zero: unary((value) => value.isZero),
};

const isSubnormal = (value: Value, { settings }: Context) => value.adjusted < settings.Emin;

export const contextualMethods = {
  compare: numeric(binary((a, b) => whole(compare(a, b)))),
  copy_sign: binary((a, b) => a.withSign(b.isNegative)),
  exp: numeric(unary(exp)),
  fma: { arity: 3, compute: fma },
  is_normal: unary((value, context) => value.isFinite && !value.isZero && !isSubnormal(value, context)),
  is_subnormal: unary((value, context) => value.isFinite && !value.isZero && isSubnormal(value, context)),
  ln: numeric(unary((value, context) => logarithm('ln', value, context))),
  log10: numeric(unary((value, context) => logarithm('log10', value, context))),
  max: extreme(1),
  min: extreme(-1),
  next_minus: numeric(unary((value, context) => neighbour(value, true, context))),
  next_plus: numeric(unary((value, context) => neighbour(value, false, context))),
  normalize: numeric(unary(normalize)),
  same_quantum: binary((a, b) => (a.isNaN && b.isNaN) || (a.kind === b.kind && a.exponent === b.exponent)),
  scaleb: numeric(binary(scale)),
  sqrt: numeric(unary(sqrt)),
  to_eng_string: unary((value, context) => toEngineeringText(value, markOf(context))),
};

/** The methods of a Decimal that may be told to round otherwise than the context does. */
export function roundingMethods(rounding?: Rounding) {
  const integral = (value: Value, { settings }: Context) => toIntegral(value, rounding ?? settings.rounding);
  return {
    quantize: numeric(binary((a, b, context) => quantize(a, b, context, rounding ?? context.settings.rounding))),
    to_integral: numeric(unary(integral)),
    to_integral_value: numeric(unary(integral)),
    to_integral_exact: numeric(
      unary((value, context) => {
        signalLosses(value, 0, context);
        return integral(value, context);
      }),
    ),
  };
}

/** The result as Python sees it. Any decimal in it has this type. */
function perform({ compute }: Operation, operands: Value[], context: Context, type: PyType): unknown {
  const result = compute(context, ...operands);
  if (Array.isArray(result)) return tuple(...result.map((value) => new Decimal(value, type)));
  return result instanceof Value ? new Decimal(result, type) : result;
}

/** As an operator, which leaves an operand of a foreign type to that type. */
export function operate(operation: Operation, ...operands: unknown[]): unknown {
  const type = resultType(operands);
  const values = operands.map((operand) => asOperand(operand, type));
  return values.every((value) => value !== undefined)
    ? perform(operation, values, currentContext(), type)
    : NotImplemented;
}

/** As a method. */
export function invoke(operation: Operation, operands: unknown[], context?: unknown): unknown {
  const type = resultType(operands);
  const values = operands.map((operand) => expectOperand(operand, type));
  return perform(operation, values, contextOr(context), type);
}

const LEFT_OUT = `canonical compare_signal compare_total compare_total_mag logb logical_and logical_invert logical_or
  logical_xor max_mag min_mag next_toward number_class radix remainder_near rotate shift`.split(/\s+/);

/** They are there to be refused, since an `except AttributeError` could hide their absence. */
export const refusedMethods = Object.fromEntries(
  LEFT_OUT.map((name) => [
    `${name}(*args, **keywords)`,
    () => {
      throw unsupported(`the method ${name}() of the module decimal`);
    },
  ]),
);
