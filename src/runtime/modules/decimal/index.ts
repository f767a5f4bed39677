import './decimal-type.js';
import './lenient-type.js';
import { functions } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import type { PyType } from '../../python/model/object.js';
import { asContext, Context, contextType, currentContext, DEFAULTS, MOST, type Settings } from './context.js';
import { CONTEXT_PARAMETERS, LocalContext } from './context-type.js';
import { DecimalTuple } from './conversions.js';
import { decimalType } from './decimal.js';
import { ROUNDINGS } from './rounding.js';
import { Clamped, DivisionByZero, EXCEPTIONS, InvalidOperation, Overflow, Underflow } from './signals.js';

function template(changes: Partial<Settings>, traps?: PyType[]): Context {
  const context = new Context({ ...DEFAULTS, ...changes }, traps);
  context.share();
  return context;
}

function setContext(given: unknown): void {
  const context = asContext(given);
  if (!context) throw typeError('argument must be a context');
  context.makeCurrent();
}

const BASIC_TRAPS = [Clamped, InvalidOperation, DivisionByZero, Overflow, Underflow];

export const members: Record<string, unknown> = {
  Decimal: decimalType,
  DecimalTuple,
  Context: contextType,
  DefaultContext: template({}),
  BasicContext: template({ prec: 9, rounding: 'ROUND_HALF_UP' }, BASIC_TRAPS),
  ExtendedContext: template({ prec: 9 }, []),
  MAX_PREC: MOST,
  MAX_EMAX: MOST,
  MIN_EMIN: -MOST,
  MIN_ETINY: 1 - 2 * MOST,
  ...Object.fromEntries(Object.keys(ROUNDINGS).map((name) => [name, name])),
  ...Object.fromEntries(EXCEPTIONS.map((type) => [type.name, type])),
  ...functions({
    'getcontext()': currentContext,
    'setcontext(context, /)': setContext,
    [`localcontext(ctx?, ${CONTEXT_PARAMETERS})`]: (model: unknown, ...changes: unknown[]) =>
      new LocalContext(model, changes),
  }),
};
