import { unsupported } from '../../failure.js';
import { define, instancesOf, requireSubtype } from '../model/define.js';
import {
  ArithmeticError,
  AttributeError,
  BaseException,
  builtinException,
  Exception,
  ImportError,
  JsError,
  KeyError,
  NameError,
  PyException,
  RuntimeError,
  StopIteration,
  typeError,
} from '../model/exceptions.js';
import type { Keywords, PyType } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { typeName } from '../model/types.js';
import { getAttribute, noSuchAttribute, probeAttribute, setAttribute } from '../protocols/attributes.js';
import { call } from '../protocols/call.js';
import { expectStr } from '../protocols/expect.js';
import { findJsMember } from '../protocols/host-members.js';
import { toList } from '../protocols/iteration.js';
import { repr, str } from '../protocols/text.js';
import { joinTexts } from '../text/building.js';
import { Slot } from './slots.js';

export const GeneratorExit = builtinException('GeneratorExit', BaseException);
export const NotImplementedError = builtinException('NotImplementedError', RuntimeError);
const SystemExit = builtinException('SystemExit', BaseException);
const PySyntaxError = builtinException('SyntaxError', Exception);

function derive(base: PyType, names: string): void {
  for (const name of names.split(/\s+/)) builtinException(name, base);
}

derive(BaseException, 'KeyboardInterrupt');
derive(Exception, 'BufferError EOFError ReferenceError SystemError');
derive(ArithmeticError, 'FloatingPointError');
derive(RuntimeError, 'PythonFinalizationError');
derive(builtinException('IndentationError', PySyntaxError), 'TabError');
derive(
  builtinException('Warning', Exception),
  `BytesWarning DeprecationWarning EncodingWarning FutureWarning ImportWarning PendingDeprecationWarning
   ResourceWarning RuntimeWarning SyntaxWarning UnicodeWarning UserWarning`,
);

export const asException = instancesOf(PyException);

/** Attributes that follow from the arguments until they are assigned, so that raising need not run `__init__`. */
export function defineFields(type: PyType, fields: Record<string, (args: readonly unknown[]) => unknown>): void {
  for (const [name, read] of Object.entries(fields)) {
    type.members.set(name, new Slot(type, name, (self) => read(asException(self)?.initialArgs ?? [])));
  }
}

export function allocateException(cls: unknown, args: unknown[]): PyException {
  requireSubtype(cls, BaseException);
  const exception = new PyException(cls, new Tuple(args));
  exception.initialArgs = [];
  return exception;
}

export function refuseKeywords(self: PyException, keywords: Keywords): void {
  if (keywords.size > 0) throw typeError(`${self.type.name}() takes no keyword arguments`);
}

export function describeArguments({ args }: PyException): string {
  if (args.items.length === 0) return '';
  return str(args.items.length === 1 ? args.items[0] : args);
}

function expectLink(value: unknown, link: 'cause' | 'context'): PyException | null {
  if (value === null || value instanceof PyException) return value;
  throw typeError(`exception ${link} must be None or derive from BaseException`);
}

function expectTraceback(value: unknown): void {
  if (value !== null) throw typeError('__traceback__ must be a traceback or None');
}

function addNote(self: PyException, note: unknown): void {
  expectStr(note, 'add_note() argument');
  if (probeAttribute(self, '__notes__') === undefined) setAttribute(self, '__notes__', []);
  call(getAttribute(getAttribute(self, '__notes__'), 'append'), [note]);
}

define(BaseException, asException)
  .staticMethods({ '__new__(cls, /, *args, **keywords)': allocateException })
  .accessors({
    args: {
      get: (self) => self.args,
      set: (self, args) => {
        self.args = new Tuple(toList(args));
      },
    },
    __cause__: {
      get: (self) => self.cause,
      set: (self, cause) => {
        self.cause = expectLink(cause, 'cause');
        self.suppressContext = true;
      },
    },
    __context__: {
      get: (self) => self.context,
      set: (self, context) => {
        self.context = expectLink(context, 'context');
      },
    },
    __suppress_context__: {
      get: (self) => self.suppressContext,
      set: (self, suppress) => {
        if (typeof suppress !== 'boolean') throw typeError('attribute value type must be bool');
        self.suppressContext = suppress;
      },
    },
    __traceback__: { get: () => null, set: (_self, traceback) => expectTraceback(traceback) },
  })
  .methods({
    '__init__(*args, **keywords)': (self, args: unknown[], keywords: Keywords) => {
      refuseKeywords(self, keywords);
      self.initialize(args);
    },
    '__str__()': describeArguments,
    '__repr__()': (self) => `${typeName(self)}(${joinTexts(self.args.items, ', ', (arg) => repr(arg))})`,
    'with_traceback(tb, /)': (self, traceback) => {
      expectTraceback(traceback);
      return self;
    },
    'add_note(note, /)': addNote,
  });

define(KeyError, asException).methods({
  '__str__()': (self) => (self.args.items.length === 1 ? repr(self.args.items[0]) : describeArguments(self)),
});

define(PySyntaxError, asException).methods({
  '__str__()': (self) => {
    if (self.args.items.length === 2) throw unsupported('the position of a `SyntaxError`');
    return str(getAttribute(self, 'msg'));
  },
});

define(JsError, asException).methods({
  '__getattr__(name, /)': (self, name: string) => {
    const member = findJsMember(self.carrier?.cause, name);
    if (member === undefined) throw noSuchAttribute(self, name);
    return member;
  },
});

/** For an exception that takes some of its attributes as keyword arguments. */
function defineKeywordFields(type: PyType, names: readonly string[]): void {
  defineFields(type, Object.fromEntries(names.map((name) => [name, () => null])));
  define(type, asException).methods({
    '__init__(*args, **keywords)': (self, args: unknown[], keywords: Keywords) => {
      self.initialize(args);
      for (const [name, value] of keywords) {
        if (!names.includes(name)) throw typeError(`${type.name}() got an unexpected keyword argument '${name}'`);
        self.setSlot(name, value);
      }
    },
  });
}

defineKeywordFields(AttributeError, ['name', 'obj']);
defineKeywordFields(NameError, ['name']);
defineKeywordFields(ImportError, ['name', 'path']);
defineFields(ImportError, { msg: (args) => (args.length === 1 ? args[0] : null) });
defineFields(PySyntaxError, { msg: (args) => args[0] });
defineFields(StopIteration, { value: (args) => args[0] });
defineFields(SystemExit, { code: (args) => (args.length > 1 ? new Tuple(args) : args[0]) });
