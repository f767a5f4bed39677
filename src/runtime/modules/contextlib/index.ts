import { subscriptable } from '../../python/collections/receivers.js';
import { define, functions, instancesOf } from '../../python/model/define.js';
import { objectType, PyObject, type PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { awaitable, makeCoroutine } from '../../python/objects/awaiting.js';
import { isSubclassOf } from '../../python/objects/instance-checks.js';
import { callMethod } from '../../python/statements/calls.js';
import { abcMeta, declareAbstract, recognizeByMethods } from '../abc.js';
import { defineMixin, LibraryClass } from '../library-class.js';
import { ExitStack } from './exit-stack.js';
import { asyncContextManager, ContextDecorator, contextManager } from './generators.js';

const AbstractContextManager = new LibraryClass('contextlib', 'AbstractContextManager', [objectType], abcMeta);
defineMixin(AbstractContextManager)
  .classMethods(subscriptable)
  .methods({ '__enter__()': (self) => self });
declareAbstract(AbstractContextManager, ['__exit__']);
recognizeByMethods(AbstractContextManager, ['__enter__', '__exit__']);

const managerType = (name: string) => new LibraryClass('contextlib', name);
const suppress = managerType('suppress');
const nullcontext = managerType('nullcontext');
const closing = managerType('closing');
const aclosing = managerType('aclosing');

/** A manager that is made from one value. */
class Holder extends PyObject {
  constructor(
    readonly type: PyType,
    readonly held: unknown,
  ) {
    super();
  }
}

define(suppress, instancesOf(Holder))
  .construct('*exceptions', (exceptions: unknown[]) => new Holder(suppress, new Tuple(exceptions)))
  .methods({
    '__enter__()': () => null,
    '__exit__(exctype, excinst, exctb)': ({ held }, type) => (type === null ? null : isSubclassOf(type, held)),
  });

define(nullcontext, instancesOf(Holder))
  .construct('enter_result?', (result = null) => new Holder(nullcontext, result))
  .methods({
    '__enter__()': ({ held }) => held,
    '__exit__(*excinfo)': () => null,
    '__aenter__()': ({ held }) => makeCoroutine('__aenter__', async () => held),
    '__aexit__(*excinfo)': () => makeCoroutine('__aexit__', async () => null),
  });

define(closing, instancesOf(Holder))
  .construct('thing', (thing) => new Holder(closing, thing))
  .methods({ '__enter__()': ({ held }) => held, '__exit__(*exc_info)': ({ held }) => void callMethod(held, 'close') });

define(aclosing, instancesOf(Holder))
  .construct('thing', (thing) => new Holder(aclosing, thing))
  .methods({
    '__aenter__()': ({ held }) => makeCoroutine('__aenter__', async () => held),
    '__aexit__(*exc_info)': ({ held }) =>
      makeCoroutine('__aexit__', async () => void (await awaitable(callMethod(held, 'aclose')))),
  });

export const members: Record<string, unknown> = {
  AbstractContextManager,
  ContextDecorator,
  ExitStack,
  aclosing,
  closing,
  nullcontext,
  suppress,
  ...functions({ 'asynccontextmanager(func)': asyncContextManager, 'contextmanager(func)': contextManager }),
};
