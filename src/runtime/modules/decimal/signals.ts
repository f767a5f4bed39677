import { ArithmeticError, PyTypeError, ZeroDivisionError } from '../../python/model/exceptions.js';
import type { PyType } from '../../python/model/object.js';
import { LibraryClass } from '../library-class.js';

const exception = (name: string, ...bases: PyType[]): PyType => new LibraryClass('decimal', name, bases);

const DecimalException = exception('DecimalException', ArithmeticError);
export const Clamped = exception('Clamped', DecimalException);
export const Rounded = exception('Rounded', DecimalException);
export const Inexact = exception('Inexact', DecimalException);
export const Subnormal = exception('Subnormal', DecimalException);
export const Underflow = exception('Underflow', Inexact, Rounded, Subnormal);
export const Overflow = exception('Overflow', Inexact, Rounded);
export const DivisionByZero = exception('DivisionByZero', DecimalException, ZeroDivisionError);
export const FloatOperation = exception('FloatOperation', DecimalException, PyTypeError);
export const InvalidOperation = exception('InvalidOperation', DecimalException);

// Conditions that are flagged, trapped and raised as `InvalidOperation`.
export const ConversionSyntax = exception('ConversionSyntax', InvalidOperation);
export const DivisionImpossible = exception('DivisionImpossible', InvalidOperation);
export const DivisionUndefined = exception('DivisionUndefined', InvalidOperation, ZeroDivisionError);
const InvalidContext = exception('InvalidContext', InvalidOperation);

/** What a context has a flag and a trap for. Of several that are trapped at once, the first is raised. */
export const SIGNALS = [
  InvalidOperation,
  FloatOperation,
  DivisionByZero,
  Overflow,
  Underflow,
  Subnormal,
  Inexact,
  Rounded,
  Clamped,
];

export const EXCEPTIONS = [
  DecimalException,
  ConversionSyntax,
  DivisionImpossible,
  DivisionUndefined,
  InvalidContext,
  ...SIGNALS,
];

export function signalFor(condition: PyType): PyType {
  return condition.bases[0] === InvalidOperation ? InvalidOperation : condition;
}
