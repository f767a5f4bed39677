import { Engine } from 'phml';
import { describe, expect, test } from 'vitest';
import { failureOf } from '../support/views.js';

const LEASE = `
from contextlib import ContextDecorator, ExitStack, contextmanager
class Lease(ContextDecorator):
    def __init__(self, ending): self.ending = ending
    def __enter__(self): pass
    def __exit__(self, kind, error, trace):
        log.append(kind.__name__)
        return self.ending()
@contextmanager
def leased(ending):
    try: yield
    except BaseException as error:
        log.append(type(error).__name__)
        ending()
`;

describe.each(['True', 'False', '1 / 0'])(
  'a failure that no except catches outlives an exit that gives %s',
  (ending) => {
    test.each([
      'with Lease(end): eval("")',
      'with leased(end): eval("")',
      'Lease(end)(lambda: eval(""))()',
      'with ExitStack() as stack: stack.enter_context(Lease(end)); eval("")',
      'with ExitStack() as stack: stack.enter_context(Lease(end)); stack.callback(lambda: eval(""))',
    ])('%s', async (code) => {
      const log = [];
      const page = `<python>${LEASE}end = lambda: ${ending}\n${code}\nlog.append("after")\n</python>`;
      const failure = await failureOf(() => new Engine().renderString(page, { log }));
      expect([failure.code, failure.line, log]).toEqual(['UNSUPPORTED_PYTHON', 16, ['GeneratorExit']]);
    });
  },
);
