import { define, instancesOf } from '../../python/model/define.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { asFloat, asInt } from '../../python/model/numbers.js';
import { PyObject, PyType } from '../../python/model/object.js';
import { fromFloat, inContext } from './construct.js';
import { Context, contextOr, contextType, currentContext, DEFAULTS, MOST, type Settings } from './context.js';
import { Decimal, decimalType, expectOperand, resultType } from './decimal.js';
import { fit } from './fit.js';
import {
  contextualMethods,
  invoke,
  operators,
  plainMethods,
  raising,
  refusedMethods,
  roundingMethods,
  scientificText,
} from './operations.js';
import { expectRounding } from './rounding.js';
import { SignalDict, signalsIn } from './signal-dict.js';
import { whole } from './value.js';

const within = (least: number, most: number, complaint: string) => (given: unknown) => {
  const int = asInt(given);
  if (int === undefined) throw typeError('an integer is required');
  if (int < least || int > most) throw valueError(complaint);
  return Number(int);
};

function setting<Name extends keyof Settings>(name: Name, check: (given: unknown) => Settings[Name]) {
  return {
    get: ({ settings }: Context) => settings[name],
    set: (self: Context, given: unknown) => {
      self.own().settings = { ...self.settings, [name]: check(given) };
    },
  };
}

function replace(signals: Set<PyType>, given: unknown): void {
  const chosen = signalsIn(given);
  signals.clear();
  for (const signal of chosen) signals.add(signal);
}

/** In the order of the parameters of `Context`. */
const attributes = {
  prec: setting('prec', within(1, MOST, 'valid range for prec is [1, MAX_PREC]')),
  rounding: setting('rounding', expectRounding),
  Emin: setting('Emin', within(-MOST, 0, 'valid range for Emin is [MIN_EMIN, 0]')),
  Emax: setting('Emax', within(0, MOST, 'valid range for Emax is [0, MAX_EMAX]')),
  capitals: setting('capitals', within(0, 1, 'valid values for capitals are 0 or 1')),
  clamp: setting('clamp', within(0, 1, 'valid values for clamp are 0 or 1')),
  flags: {
    get: (self: Context) => new SignalDict(self, self.own().flags),
    set: (self: Context, given: unknown) => replace(self.own().flags, given),
  },
  traps: {
    get: (self: Context) => new SignalDict(self, self.traps),
    set: (self: Context, given: unknown) => replace(self.own().traps, given),
  },
};

export const CONTEXT_PARAMETERS = Object.keys(attributes)
  .map((name) => `${name}?`)
  .join(', ');

function configure(context: Context, ...values: unknown[]): void {
  for (const [index, { set }] of Object.values(attributes).entries()) {
    if (values[index] != null) set(context, values[index]);
  }
}

const operations = {
  ...operators,
  ...plainMethods,
  ...contextualMethods,
  ...roundingMethods(),
  to_sci_string: scientificText,
};

const operationMethods = Object.fromEntries(
  Object.entries(operations).map(([name, operation]) => [
    `${name}(${['a', 'b', 'c'].slice(0, operation.arity).join(', ')}, /)`,
    (self: Context, ...operands: unknown[]) => invoke(operation, operands, self),
  ]),
);

/** As a repr lists them. */
const LISTED = 'Clamped InvalidOperation DivisionByZero Inexact FloatOperation Overflow Rounded Subnormal Underflow';

function describe({ settings, flags, traps }: Context): string {
  const list = (signals: Set<PyType>) =>
    LISTED.split(' ')
      .filter((name) => [...signals].some((signal) => signal.name === name))
      .join(', ');
  const fields = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  return `Context(${fields.join(', ')}, flags=[${list(flags)}], traps=[${list(traps)}])`;
}

function createFromFloat(self: Context, number: unknown): Decimal {
  const [float, int] = [asFloat(number), asInt(number)];
  if (int !== undefined) return new Decimal(fit(whole(int), self));
  if (float === undefined) throw typeError('argument must be int or float');
  return new Decimal(fit(fromFloat(float), self));
}

define(contextType, instancesOf(Context))
  .initialize(() => new Context(DEFAULTS), CONTEXT_PARAMETERS, configure)
  .constants({ __module__: 'decimal' })
  .accessors(attributes)
  .methods({
    ...operationMethods,
    ...refusedMethods,
    'power(a, b, modulo?)': (self, a, b, modulo) => invoke(raising, modulo == null ? [a, b] : [a, b, modulo], self),
    'create_decimal(num?, /)': (self, source = 0) => new Decimal(inContext(source, self), resultType([source])),
    'create_decimal_from_float(f, /)': createFromFloat,
    'copy_decimal(a, /)': (_self, operand) => new Decimal(expectOperand(operand, decimalType), resultType([operand])),
    'Etiny()': (self) => self.tiny,
    'Etop()': (self) => self.top,
    'clear_flags()': (self) => self.flags.clear(),
    'clear_traps()': (self) => self.own().traps.clear(),
    'copy()': (self) => self.copy(),
    '__copy__()': (self) => self.copy(),
    '__deepcopy__(memo, /)': (self) => self.copy(),
    '__repr__()': describe,
  });

const managerType = new PyType('ContextManager');

/** What `localcontext()` gives. */
export class LocalContext extends PyObject {
  readonly outer = currentContext();
  readonly inner: Context;

  constructor(model: unknown, changes: unknown[]) {
    super();
    this.inner = contextOr(model).copy();
    configure(this.inner, ...changes);
  }

  get type(): PyType {
    return managerType;
  }
}

define(managerType, instancesOf(LocalContext))
  .constants({ __module__: 'decimal' })
  .methods({
    '__enter__()': ({ inner }) => {
      inner.makeCurrent();
      return currentContext();
    },
    '__exit__(*args)': ({ outer }) => outer.makeCurrent(),
  });
