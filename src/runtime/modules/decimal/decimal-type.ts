import { owned } from '../../python/collections/receivers.js';
import { define } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { asFloat, asInt } from '../../python/model/numbers.js';
import type { PyType } from '../../python/model/object.js';
import { tuple } from '../../python/model/tuple.js';
import { typeOf } from '../../python/model/types.js';
import { isDecimal } from '../../python/numbers/decimal-classes.js';
import { call } from '../../python/protocols/call.js';
import { expectStr } from '../../python/protocols/expect.js';
import { comparisonMethods } from './comparisons.js';
import { exactly, fromFloat } from './construct.js';
import { contextOr, currentContext } from './context.js';
import { toFloat, toHash, toInt, toParts, toRatio } from './conversions.js';
import { asDecimal, asOperand, Decimal, decimalType, resultType } from './decimal.js';
import { formatValue } from './format.js';
import {
  contextualMethods,
  invoke,
  markOf,
  operate,
  operators,
  plainMethods,
  raising,
  refusedMethods,
  roundingMethods,
} from './operations.js';
import { expectRounding } from './rounding.js';
import { toText } from './text.js';
import { Value, whole } from './value.js';

type Methods = Record<string, (self: Decimal, ...args: unknown[]) => unknown>;

function operatorMethods(): Methods {
  const {
    add,
    subtract: sub,
    multiply: mul,
    divide: truediv,
    divide_int: floordiv,
    remainder: mod,
    divmod,
  } = operators;
  const methods: Methods = {};
  for (const [name, operation] of Object.entries({ add, sub, mul, truediv, floordiv, mod, divmod, pow: raising })) {
    const parameters = name === 'pow' ? 'value, mod?, /' : 'value, /';
    const apply = (a: unknown, b: unknown, modulus: unknown) =>
      modulus == null ? operate(operation, a, b) : operate(operation, a, b, modulus);
    methods[`__${name}__(${parameters})`] = apply;
    methods[`__r${name}__(${parameters})`] = (self, other, modulus) => apply(other, self, modulus);
  }
  return methods;
}

function namedMethods(): Methods {
  const methods: Methods = {};
  for (const [name, operation] of Object.entries(plainMethods))
    methods[`${name}()`] = (self) => invoke(operation, [self]);
  for (const [name, operation] of Object.entries(contextualMethods)) {
    const others = ['other', 'third'].slice(0, operation.arity - 1);
    methods[`${name}(${[...others, 'context?'].join(', ')})`] = (...args) =>
      invoke(operation, args.slice(0, operation.arity), args[operation.arity]);
  }
  for (const name of ['to_integral', 'to_integral_value', 'to_integral_exact'] as const) {
    methods[`${name}(rounding?, context?)`] = (self, rounding, context) =>
      invoke(rounded(rounding)[name], [self], context);
  }
  return methods;
}

function rounded(rounding: unknown) {
  return roundingMethods(rounding == null ? undefined : expectRounding(rounding));
}

function round(self: Decimal, places: unknown): unknown {
  if (places === undefined) return toInt(self.value, 'ROUND_HALF_EVEN');
  const count = asInt(places);
  if (count === undefined) throw typeError('optional arg must be an integer');
  return invoke(rounded(null).quantize, [self, new Decimal(new Value(false, 1n, 0 - Number(count)))]);
}

function fromNumber(cls: PyType, number: unknown, wanted: string): unknown {
  const float = asFloat(number);
  const value = float === undefined ? asOperand(number, decimalType) : fromFloat(float);
  if (!value) throw typeError(wanted);
  return call(cls, [new Decimal(value)]);
}

const show = ({ value }: Decimal) => toText(value, markOf(currentContext()));

define(decimalType, asDecimal)
  .construct('value?, context?', (source = 0, context) => {
    const type = resultType([source]);
    return new Decimal(exactly(source, type, contextOr(context)), type);
  })
  .constants({ __module__: 'decimal' })
  .classMethods({
    'from_float(f, /)': (cls, number) =>
      fromNumber(cls, isDecimal(number) ? null : number, 'argument must be int or float'),
    'from_number(number, /)': (cls, number) =>
      fromNumber(cls, number, `conversion from ${typeOf(number).name} to Decimal is not supported`),
  })
  .getters({ real: (self) => self, imag: () => new Decimal(whole(0)) })
  .methods({
    ...operatorMethods(),
    ...namedMethods(),
    ...refusedMethods,
    ...comparisonMethods,
    '__pos__()': (self) => operate(operators.plus, self),
    '__neg__()': (self) => operate(operators.minus, self),
    '__abs__()': (self) => operate(operators.abs, self),
    '__bool__()': ({ value }) => !value.isZero,
    '__hash__()': ({ value }) => toHash(value),
    '__float__()': ({ value }) => toFloat(value),
    '__int__()': ({ value }) => toInt(value, 'ROUND_DOWN'),
    '__trunc__()': ({ value }) => toInt(value, 'ROUND_DOWN'),
    '__floor__()': ({ value }) => toInt(value, 'ROUND_FLOOR'),
    '__ceil__()': ({ value }) => toInt(value, 'ROUND_CEILING'),
    '__round__(ndigits?, /)': round,
    '__str__()': show,
    '__repr__()': (self) => `Decimal('${show(self)}')`,
    '__format__(format_spec, /)': ({ value }, spec) =>
      formatValue(value, expectStr(spec, '__format__() argument'), currentContext().settings),
    'quantize(exp, rounding?, context?)': (self, exp, rounding, context) =>
      invoke(rounded(rounding).quantize, [self, exp], context),
    'adjusted()': ({ value }) => (value.isFinite ? value.adjusted : 0),
    'as_tuple()': ({ value }) => toParts(value),
    'as_integer_ratio()': ({ value }) => toRatio(value),
    'conjugate()': (self) => self,
  });

define(decimalType, owned(asDecimal)).methods({
  '__copy__()': ({ owner }) => owner,
  '__deepcopy__(memo, /)': ({ owner }) => owner,
  '__reduce__()': ({ owner, storage }) => tuple(typeOf(owner), tuple(show(storage))),
});
