import type { Failure } from '../../failure.js';
import { define, instancesOf } from '../../python/model/define.js';
import { PyException, type PythonError } from '../../python/model/exceptions.js';
import { type Keywords, PyObject, type PyType } from '../../python/model/object.js';
import { typeOf } from '../../python/model/types.js';
import { raise } from '../../python/objects/raise.js';
import { call, callSpecial } from '../../python/protocols/call.js';
import { isTrue } from '../../python/protocols/truth.js';
import { raisedWhileHandling, shownToExit } from '../../python/statements/exceptions.js';
import { ContextManager } from '../../python/statements/with.js';
import { defineMixin, LibraryClass } from '../library-class.js';

export const ExitStack = new LibraryClass('contextlib', 'ExitStack');

/** Gives a true value to suppress the error. */
type Exit = (error: PythonError | undefined) => unknown;

class Stack extends PyObject {
  constructor(readonly exits: Exit[] = []) {
    super();
  }

  get type(): PyType {
    return ExitStack;
  }

  /** Runs the exits as nested `with` blocks would, and says whether `received` is suppressed. */
  unwind(received: PythonError | undefined): boolean {
    let pending = received;
    let uncatchable: Failure | undefined;
    for (let exit = this.exits.pop(); exit; exit = this.exits.pop()) {
      try {
        if (isTrue(exit(pending))) pending = undefined;
      } catch (thrown) {
        const failure = raisedWhileHandling(thrown, pending);
        pending = shownToExit(failure);
        if (pending !== failure) uncatchable ??= failure;
      }
    }
    if (uncatchable) throw uncatchable;
    if (pending && pending !== received) throw pending;
    return pending !== received;
  }
}

defineMixin(ExitStack).methods({ '__enter__()': (self) => self });

define(ExitStack, instancesOf(Stack))
  .initialize(
    () => new Stack(),
    '',
    () => {},
  )
  .methods({
    'enter_context(cm)': (self, value) => {
      const manager = new ContextManager(value, false);
      const result = manager.enter();
      self.exits.push((error) => manager.exit(error));
      return result;
    },
    'push(exit)': (self, exit) => {
      const isManager = typeOf(exit).lookup('__exit__') != null;
      self.exits.push((error) => {
        const details = [error?.exception.type, error?.exception, null];
        return isManager ? callSpecial(exit, '__exit__', ...details) : call(exit, details);
      });
      return exit;
    },
    'callback(callback, /, *args, **kwds)': (self, callback, args: unknown[], keywords: Keywords) => {
      self.exits.push(() => void call(callback, args, keywords));
      return callback;
    },
    'pop_all()': (self) => new Stack(self.exits.splice(0)),
    'close()': (self) => void self.unwind(undefined),
    '__exit__(exc_type, exc_value, traceback, /)': (self, _type, value) =>
      self.unwind(value instanceof PyException ? (value.carrier ?? raise(value)) : undefined),
  });
