import { Failure } from '../../failure.js';
import {
  BaseException,
  JsError,
  MemoryError,
  PyException,
  PythonError,
  pythonError,
  RecursionError,
  typeError,
} from '../model/exceptions.js';
import { PyType } from '../model/object.js';
import { isError } from '../model/realms.js';
import { Tuple } from '../model/tuple.js';
import { typeOf } from '../model/types.js';
import { call } from '../protocols/call.js';
import { repr } from '../protocols/text.js';
import { asJsClass } from './instance-checks.js';

/** `throw raise(exception, cause)` is `raise exception from cause`. With no `from`, `cause` is undefined. */
export function raise(exception: unknown, cause?: unknown): PythonError {
  const raised = toException(exception, 'exceptions');
  if (cause !== undefined) {
    raised.cause = cause === null ? null : toException(cause, 'exception causes');
    raised.suppressContext = true;
  }
  const earlier = raised.carrier;
  const carrier = new PythonError(raised);
  if (earlier && 'cause' in earlier) carrier.cause = earlier.cause;
  return carrier;
}

/** A JavaScript `Error` may be raised too, as in `raise http_error(404)`. */
function toException(value: unknown, what: string): PyException {
  if (value instanceof PyException) return value;
  if (isError(value)) return (value instanceof PythonError ? value : wrapThrown(value)).exception;
  if (!isExceptionClass(value)) throw typeError(`${what} must derive from BaseException`);
  const instance = call(value, []);
  if (instance instanceof PyException) return instance;
  throw typeError(
    `calling ${repr(value)} should have returned an instance of BaseException, not ${repr(typeOf(instance))}`,
  );
}

export function isExceptionClass(value: unknown): value is PyType {
  return value instanceof PyType && value.isSubtypeOf(BaseException);
}

/** Whether `except classes:` catches the exception. A JavaScript class catches the instances that JavaScript throws. */
export function exceptionMatches(exception: PyException, classes: unknown): boolean {
  if (!(classes instanceof Tuple)) return matchesClass(exception, classes);
  // Every class is checked, even after a match.
  return classes.items.map((item) => matchesClass(exception, item)).includes(true);
}

function matchesClass(exception: PyException, cls: unknown): boolean {
  if (isExceptionClass(cls)) return exception.type.isSubtypeOf(cls);
  const jsClass = asJsClass(cls);
  if (!jsClass) throw typeError('catching classes that do not inherit from BaseException is not allowed');
  return exception.carrier?.cause instanceof jsClass;
}

// V8 tells its own limits apart by message alone.
const STACK_OVERFLOW = 'Maximum call stack size exceeded';
const TOO_LARGE =
  /^(Invalid (string|array|typed array) length|Maximum BigInt size exceeded|Array buffer allocation failed|(Map|Set) maximum size exceeded)/;

/** Whatever a `catch` in generated code caught, as Python sees it. */
export function asPythonError(thrown: unknown): Failure {
  if (thrown instanceof Failure) return thrown;
  if (thrown instanceof RangeError) {
    if (thrown.message === STACK_OVERFLOW) return pythonError(RecursionError, 'maximum recursion depth exceeded');
    if (TOO_LARGE.test(thrown.message)) return pythonError(MemoryError);
  }
  return wrapThrown(thrown);
}

function wrapThrown(thrown: unknown): PythonError {
  const error = pythonError(JsError, messageOf(thrown));
  error.cause = thrown;
  return error;
}

function messageOf(thrown: unknown): string {
  try {
    const { message }: { message?: unknown } = Object(thrown);
    return typeof message === 'string' ? message : String(thrown);
  } catch {
    return 'JavaScript threw a value that has no text';
  }
}
