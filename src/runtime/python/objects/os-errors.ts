import { define } from '../model/define.js';
import { builtinException, Exception, exceptionTypes, type PyException } from '../model/exceptions.js';
import type { Keywords, PyType } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { getAttribute } from '../protocols/attributes.js';
import { repr, str } from '../protocols/text.js';
import { allocateException, asException, defineFields, describeArguments, refuseKeywords } from './exceptions.js';

const OSError = builtinException('OSError', Exception);
const ConnectionError = builtinException('ConnectionError', OSError);
exceptionTypes.set('IOError', OSError).set('EnvironmentError', OSError);

/** `OSError(2, ...)` makes a `FileNotFoundError`. The numbers are Linux's on every platform. */
const subclassByErrno = new Map<unknown, PyType>();

function derive(base: PyType, errnosByName: Record<string, readonly number[]>): void {
  for (const [name, errnos] of Object.entries(errnosByName)) {
    const type = builtinException(name, base);
    for (const errno of errnos) subclassByErrno.set(errno, type);
  }
}

derive(OSError, {
  BlockingIOError: [11, 114, 115],
  ChildProcessError: [10],
  FileExistsError: [17],
  FileNotFoundError: [2],
  InterruptedError: [4],
  IsADirectoryError: [21],
  NotADirectoryError: [20],
  PermissionError: [1, 13],
  ProcessLookupError: [3],
  TimeoutError: [110],
});
derive(ConnectionError, {
  BrokenPipeError: [32, 108],
  ConnectionAbortedError: [103],
  ConnectionRefusedError: [111],
  ConnectionResetError: [104],
});

function hasErrno(args: readonly unknown[]): boolean {
  return args.length >= 2 && args.length <= 5;
}

function initialize(self: PyException, args: unknown[], keywords: Keywords): void {
  refuseKeywords(self, keywords);
  self.initialize(args);
  if (!hasErrno(args)) return;
  const [errno, strerror, filename, , filename2] = args;
  self.setSlot('errno', errno);
  self.setSlot('strerror', strerror);
  if (filename == null) return;
  self.setSlot('filename', filename);
  self.setSlot('filename2', filename2);
  self.args = new Tuple([errno, strerror]);
}

function describe(self: PyException): string {
  const filenames = [getAttribute(self, 'filename'), getAttribute(self, 'filename2')].filter((name) => name !== null);
  if (filenames.length === 0 && !(self.slots?.has('errno') && self.slots.has('strerror')))
    return describeArguments(self);
  const problem = `[Errno ${str(getAttribute(self, 'errno'))}] ${str(getAttribute(self, 'strerror'))}`;
  return filenames.length === 0 ? problem : `${problem}: ${filenames.map((name) => repr(name)).join(' -> ')}`;
}

const none = () => null;
defineFields(OSError, { errno: none, strerror: none, filename: none, filename2: none });

define(OSError, asException)
  .staticMethods({
    '__new__(cls, /, *args, **keywords)': (cls, args: unknown[]) =>
      allocateException((cls === OSError && hasErrno(args) && subclassByErrno.get(args[0])) || cls, args),
  })
  .methods({ '__init__(*args, **keywords)': initialize, '__str__()': describe });
