import { unsupported } from '../../failure.js';
import { pythonError, typeError } from '../../python/model/exceptions.js';
import { PyObject, PyType, unwrap } from '../../python/model/object.js';
import type { Task, TaskContext } from '../../python/model/task.js';
import { fullName } from '../../python/objects/names.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { expectSize } from '../../python/protocols/expect.js';
import { callMethod } from '../../python/statements/calls.js';
import { activeTask } from '../../python/tasks.js';
import { expectRounding, type Rounding } from './rounding.js';
import { DivisionByZero, InvalidOperation, Overflow, SIGNALS, signalFor } from './signals.js';
import { NAN, type Value } from './value.js';

/** `MAX_PREC` and `MAX_EMAX`, as a 32-bit CPython has them. Those of a 64-bit one are not safe integers. */
export const MOST = 425_000_000;

export interface Settings {
  readonly prec: number;
  readonly rounding: Rounding;
  readonly Emin: number;
  readonly Emax: number;
  readonly capitals: number;
  readonly clamp: number;
}

export const DEFAULTS: Settings = {
  prec: 28,
  rounding: 'ROUND_HALF_EVEN',
  Emin: -999_999,
  Emax: 999_999,
  capitals: 1,
  clamp: 0,
};

const DEFAULT_TRAPS = [InvalidOperation, DivisionByZero, Overflow];

export const contextType = new PyType('Context');

export class Context extends PyObject implements TaskContext {
  readonly traps: Set<PyType>;
  readonly flags: Set<PyType>;
  /** The render that made it. */
  readonly #home: Task = activeTask().origin;
  #isShared = false;

  constructor(
    public settings = DEFAULTS,
    traps: Iterable<PyType> = DEFAULT_TRAPS,
    flags: Iterable<PyType> = [],
  ) {
    super();
    this.traps = new Set(traps);
    this.flags = new Set(flags);
  }

  get type(): PyType {
    return contextType;
  }

  /** The least exponent of a result. */
  get tiny(): number {
    return this.settings.Emin - this.settings.prec + 1;
  }

  /** The greatest exponent of a result that has all its digits. */
  get top(): number {
    return this.settings.Emax - this.settings.prec + 1;
  }

  copy(): Context {
    return new Context(this.settings, this.traps, this.flags);
  }

  /** One that only notes what happens, for the steps on the way to a result. */
  quiet(changes: Partial<Settings>): Context {
    return new Context({ ...this.settings, ...changes }, []);
  }

  /** Notes the conditions of one operation, and raises if any is trapped. */
  signal(...conditions: PyType[]): void {
    if (!this.#isShared) for (const condition of conditions) this.flags.add(signalFor(condition));
    if (!conditions.some((condition) => this.traps.has(signalFor(condition)))) return;
    const trapped = SIGNALS.filter((signal) => this.traps.has(signal)).flatMap((signal) => [
      ...new Set(conditions.filter((condition) => signalFor(condition) === signal)),
    ]);
    throw pythonError(signalFor(trapped[0] ?? InvalidOperation), trapped);
  }

  /** The result of an operation that has none. */
  invalid(condition = InvalidOperation): Value {
    this.signal(condition);
    return NAN;
  }

  /** For what would let one render change another's page. */
  own(): this {
    if (!this.#isShared) return this;
    throw unsupported('the state of a decimal context that all renders share: use `getcontext()`, or a `copy()`');
  }

  share(): void {
    this.#isShared = true;
    this.flags.clear();
  }

  passOn(): void {
    const current = currentContext().own();
    const defaults = new Map(Object.entries(DEFAULTS));
    const changes = Object.entries(this.settings).filter(([name, value]) => value !== defaults.get(name));
    current.settings = { ...current.settings, ...Object.fromEntries(changes) };
    for (const signal of this.traps) if (!DEFAULT_TRAPS.includes(signal)) current.traps.add(signal);
    for (const signal of DEFAULT_TRAPS) if (!this.traps.has(signal)) current.traps.delete(signal);
  }

  /** One from a `.py` file is copied, or a change to `getcontext()` would reach every render. */
  makeCurrent(): void {
    const task = activeTask();
    task.decimalContext = this.#home === task.origin && !this.#isShared ? this : this.copy();
  }
}

export function currentContext(): Context {
  const task = activeTask();
  if (task.cpythonDecimal) return likeCPythons(callMethod(task.cpythonDecimal, 'getcontext'));
  if (task.decimalContext instanceof Context) return task.decimalContext;
  const context = new Context();
  task.decimalContext = context;
  return context;
}

export function asContext(value: unknown): Context | undefined {
  const native = unwrap(value);
  if (native instanceof Context) return native;
  return native instanceof PyObject && fullName(native.type) === 'decimal.Context' ? likeCPythons(native) : undefined;
}

/** For a `context` argument. */
export function contextOr(given: unknown): Context {
  const context = given == null ? currentContext() : asContext(given);
  if (!context) throw typeError('optional argument must be a context');
  return context;
}

/** With the `cpython` option, JavaScript's decimals are still worked out here, but `import decimal` is CPython's. */
function likeCPythons(context: unknown): Context {
  const prec = expectSize(getAttribute(context, 'prec'));
  return new Context({ ...DEFAULTS, prec, rounding: expectRounding(getAttribute(context, 'rounding')) });
}
