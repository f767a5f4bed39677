import { define, instancesOf } from '../../python/model/define.js';
import {
  isRaised,
  PyException,
  PythonError,
  pythonError,
  RuntimeError,
  StopAsyncIteration,
  StopIteration,
} from '../../python/model/exceptions.js';
import { type Code, UserFunction } from '../../python/model/function.js';
import { type Keywords, PyObject, type PyType } from '../../python/model/object.js';
import { awaitable, makeCoroutine } from '../../python/objects/awaiting.js';
import { asPythonError } from '../../python/objects/raise.js';
import { call } from '../../python/protocols/call.js';
import { isTrue } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { shownToExit } from '../../python/statements/exceptions.js';
import { ContextManager } from '../../python/statements/with.js';
import { updateWrapper } from '../functools/wrapping.js';
import { defineMixin, LibraryClass } from '../library-class.js';

export const ContextDecorator = new LibraryClass('contextlib', 'ContextDecorator');
const managerType = new LibraryClass('contextlib', '_GeneratorContextManager', [ContextDecorator]);
const asyncManagerType = new LibraryClass('contextlib', '_AsyncGeneratorContextManager');

function wrapping(wrapped: unknown, code: Code): unknown {
  return updateWrapper(new UserFunction('helper', '*args, **kwds', code), wrapped);
}

class GeneratorManager extends PyObject {
  readonly generator: unknown;

  constructor(
    readonly type: PyType,
    readonly start: () => unknown,
  ) {
    super();
    this.generator = start();
  }
}

function managerFactory(type: PyType) {
  return (generatorFunction: unknown) =>
    wrapping(
      generatorFunction,
      (args: unknown[], keywords: Keywords) =>
        new GeneratorManager(type, () => call(generatorFunction, [...args], keywords)),
    );
}

export const contextManager = managerFactory(managerType);
export const asyncContextManager = managerFactory(asyncManagerType);

function failedToEnter(error: unknown, stop: PyType): unknown {
  return isRaised(error, stop) ? pythonError(RuntimeError, "generator didn't yield") : error;
}

/** Whether the block's exception is suppressed, now that resuming the generator has thrown `error`. */
function verdict(error: unknown, stop: PyType, raised: unknown): boolean {
  if (!(error instanceof PythonError)) throw error;
  const { exception } = error;
  // A StopIteration from the block comes back as the cause of a RuntimeError (PEP 479).
  const isStop = raised instanceof PyException && [StopIteration, stop].some((type) => raised.type.isSubtypeOf(type));
  if (exception === raised || (isStop && exception.cause === raised)) return false;
  if (exception.type.isSubtypeOf(stop)) return raised !== null;
  throw error;
}

function neverStopped(raised: unknown, method: string): PythonError {
  return pythonError(RuntimeError, `generator didn't stop${raised === null ? '' : ` after ${method}()`}`);
}

define(managerType, instancesOf(GeneratorManager)).methods({
  '__enter__()': ({ generator }) => {
    try {
      return callMethod(generator, '__next__');
    } catch (error) {
      throw failedToEnter(error, StopIteration);
    }
  },
  '__exit__(typ, value, traceback)': ({ generator }, type, value) => {
    const raised = value ?? type;
    try {
      callMethod(generator, raised === null ? 'send' : 'throw', [raised]);
    } catch (error) {
      return verdict(error, StopIteration, raised);
    }
    callMethod(generator, 'close');
    throw neverStopped(raised, 'throw');
  },
  // A generator runs once, so each call of a decorated function needs its own.
  '_recreate_cm()': (self) => new GeneratorManager(self.type, self.start),
});

define(asyncManagerType, instancesOf(GeneratorManager)).methods({
  '__aenter__()': ({ generator }) =>
    makeCoroutine('__aenter__', async () => {
      try {
        return await awaitable(callMethod(generator, '__anext__'));
      } catch (error) {
        throw failedToEnter(error, StopAsyncIteration);
      }
    }),
  '__aexit__(typ, value, traceback)': ({ generator }, type, value) =>
    makeCoroutine('__aexit__', async () => {
      const raised = value ?? type;
      try {
        await awaitable(callMethod(generator, raised === null ? 'asend' : 'athrow', [raised]));
      } catch (error) {
        return verdict(error, StopAsyncIteration, raised);
      }
      await awaitable(callMethod(generator, 'aclose'));
      throw neverStopped(raised, 'athrow');
    }),
});

function callWithin(manager: ContextManager, action: () => unknown): unknown {
  manager.enter();
  let result: unknown;
  try {
    result = action();
  } catch (thrown) {
    const failure = asPythonError(thrown);
    try {
      if (isTrue(manager.exit(shownToExit(failure))) && failure instanceof PythonError) return null;
    } catch (later) {
      if (failure instanceof PythonError) throw later;
    }
    throw failure;
  }
  manager.exit();
  return result;
}

defineMixin(ContextDecorator).methods({
  '_recreate_cm()': (self) => self,
  '__call__(func)': (self, callee) =>
    wrapping(callee, (args: unknown[], keywords: Keywords) =>
      callWithin(new ContextManager(callMethod(self, '_recreate_cm'), false), () => call(callee, args, keywords)),
    ),
});
