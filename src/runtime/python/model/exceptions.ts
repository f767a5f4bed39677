import { Failure } from '../../failure.js';
import { Instance, objectType, PyObject, PyType, unwrap } from './object.js';
import { Tuple } from './tuple.js';

export class PyException extends Instance {
  cause: PyException | null = null;
  context: PyException | null = null;
  suppressContext = false;
  /** What carried this exception when it was last raised. It holds the places passed so far. */
  carrier: PythonError | undefined;
  /** What attributes such as `StopIteration.value` are read from. Assigning to `args` does not change them. */
  initialArgs: readonly unknown[];

  constructor(
    type: PyType,
    public args: Tuple,
  ) {
    super(type);
    this.initialArgs = args.items;
  }

  initialize(args: readonly unknown[]): void {
    this.args = new Tuple(args);
    this.initialArgs = args;
  }

  /** Makes `handled` the `__context__`, and cuts the link that would close a loop. */
  follow(handled: PyException): void {
    if (handled === this) return;
    // Only one that has been raised can be in a chain. Assigning to `__context__` can make a loop of any shape.
    const seen = new Set<PyException>();
    for (let link: PyException | null = handled; this.carrier && link && !seen.has(link); link = link.context) {
      seen.add(link);
      if (link.context === this) link.context = null;
    }
    this.context = handled;
  }

  /** JavaScript gets an `Error`, or the very value that it threw. */
  override toJs(): unknown {
    const carrier = this.carrier ?? new PythonError(this);
    return 'cause' in carrier ? carrier.cause : carrier;
  }
}

/** The error of the `except`, `finally` or `__exit__` that is running. Generated code keeps it up to date. */
export const handling: { error: PythonError | undefined } = { error: undefined };

const UNPRINTABLE = '<exception str() failed>';

/** What JavaScript throws when Python raises. */
export class PythonError extends Failure {
  /** For an error that CPython would not have raised, and that must not be handled in silence. */
  declare onCaught?: () => void;

  constructor(readonly exception: PyException) {
    super(exception.type === JsError ? 'JAVASCRIPT_EXCEPTION' : 'PYTHON_EXCEPTION');
    if (handling.error) exception.follow(handling.error.exception);
    exception.carrier = this;
  }

  override get name(): string {
    return this.exception.type.name;
  }

  /** Lazy, because `__str__` may be the user's code, and most exceptions are caught unread. */
  override get message(): string {
    try {
      const { exception } = this;
      const member = exception.type.lookup('__str__');
      const toText = member instanceof PyObject && member.bind?.(exception, exception.type);
      const text = toText instanceof PyObject && unwrap(toText.call?.([]));
      return typeof text === 'string' ? text : UNPRINTABLE;
    } catch {
      return UNPRINTABLE;
    }
  }
}

/** The exception types that are builtins, by name. */
export const exceptionTypes = new Map<string, PyType>();

export function builtinException(name: string, base: PyType): PyType {
  const type = new PyType(name, [base]);
  exceptionTypes.set(name, type);
  return type;
}

// Those that the runtime raises itself. `../objects/exceptions.ts` has the rest of the hierarchy.
export const BaseException = builtinException('BaseException', objectType);
export const Exception = builtinException('Exception', BaseException);
export const ArithmeticError = builtinException('ArithmeticError', Exception);
export const LookupError = builtinException('LookupError', Exception);
export const AssertionError = builtinException('AssertionError', Exception);
export const AttributeError = builtinException('AttributeError', Exception);
export const ImportError = builtinException('ImportError', Exception);
export const IndexError = builtinException('IndexError', LookupError);
export const KeyError = builtinException('KeyError', LookupError);
export const MemoryError = builtinException('MemoryError', Exception);
export const ModuleNotFoundError = builtinException('ModuleNotFoundError', ImportError);
export const NameError = builtinException('NameError', Exception);
export const OverflowError = builtinException('OverflowError', ArithmeticError);
export const RuntimeError = builtinException('RuntimeError', Exception);
export const RecursionError = builtinException('RecursionError', RuntimeError);
export const StopAsyncIteration = builtinException('StopAsyncIteration', Exception);
export const StopIteration = builtinException('StopIteration', Exception);
export const PyTypeError = builtinException('TypeError', Exception);
export const UnboundLocalError = builtinException('UnboundLocalError', NameError);
export const ValueError = builtinException('ValueError', Exception);
export const UnicodeError = builtinException('UnicodeError', ValueError);
export const UnicodeDecodeError = builtinException('UnicodeDecodeError', UnicodeError);
export const UnicodeEncodeError = builtinException('UnicodeEncodeError', UnicodeError);
export const ZeroDivisionError = builtinException('ZeroDivisionError', ArithmeticError);

/** What Python sees when JavaScript throws. The thrown value is its carrier's `cause`. */
export const JsError = new PyType('JsError', [Exception]);

/** `throw pythonError(KeyError, key)` is `raise KeyError(key)`. */
export function pythonError(type: PyType, ...args: unknown[]): PythonError {
  return new PythonError(new PyException(type, new Tuple(args)));
}

export const typeError = (message: string): PythonError => pythonError(PyTypeError, message);
export const valueError = (message: string): PythonError => pythonError(ValueError, message);

export function isRaised(error: unknown, type: PyType): error is PythonError {
  return error instanceof PythonError && error.exception.type.isSubtypeOf(type);
}

/** Runs `action`, and gives undefined if it raises `type`. None comes back as null. */
export function unlessRaised(type: PyType, action: () => unknown): unknown {
  try {
    return action() ?? null;
  } catch (error) {
    if (isRaised(error, type)) return undefined;
    throw error;
  }
}
