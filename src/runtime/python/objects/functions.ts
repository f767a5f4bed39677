import { unsupported } from '../../failure.js';
import { Dict } from '../collections/dict.js';
import { define, instancesOf } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import {
  BoundMethod,
  builtinFunctionType,
  functionType,
  Method,
  methodDescriptorType,
  methodType,
  PyFunction,
  UserFunction,
} from '../model/function.js';
import { type Keywords, NotImplemented, type PyObject, PyType } from '../model/object.js';
import { Tuple, tuple } from '../model/tuple.js';
import { typeName, typeOf } from '../model/types.js';
import { findAttribute, getAttribute } from '../protocols/attributes.js';
import { call } from '../protocols/call.js';
import { is } from '../protocols/compare.js';
import { asStr } from '../protocols/expect.js';
import { hash, identityOf } from '../protocols/hash.js';
import { repr, str } from '../protocols/text.js';
import { idOf } from './identity.js';
import { reprByAddress } from './names.js';

/** `__call__`, for a built-in object that has a `call` of its own. */
export const calling = {
  '__call__(*args, **keywords)': (self: PyObject, args: unknown[], keywords: Keywords) => call(self, args, keywords),
};

/** `__get__`, for a built-in descriptor. */
export const binding = {
  '__get__(instance, owner?, /)': (self: PyObject, instance: unknown, owner: unknown) =>
    self.bind?.(instance ?? undefined, owner instanceof PyType ? owner : typeOf(instance)),
};

function expectName(value: unknown, attribute: string): string {
  const name = asStr(value);
  if (name === undefined) throw typeError(`${attribute} must be set to a string object`);
  return name;
}

function positionalDefaults({ signature, defaults }: UserFunction): Tuple | null {
  const { required, positional } = signature;
  return required === positional ? null : new Tuple(defaults.slice(required, positional));
}

function keywordDefaults({ signature, defaults }: UserFunction): Dict | null {
  const entries = signature.parameters.flatMap(({ name, kind, optional }, index): [string, unknown][] =>
    kind === 'keyword-only' && optional ? [[name, defaults[index]]] : [],
  );
  return entries.length === 0 ? null : new Dict(entries);
}

/** A compiled function has none of these, and `hasattr` must not deny that it does. */
const interpreterAttributes = Object.fromEntries(
  ['__annotations__', '__code__', '__closure__', '__globals__'].map((name) => [
    name,
    () => {
      throw unsupported(`the \`${name}\` of a function`);
    },
  ]),
);

define(functionType, instancesOf(UserFunction))
  .accessors({
    __name__: {
      get: (self) => self.name,
      set: (self, name) => self.rename(expectName(name, '__name__'), self.qualifiedName),
    },
    __qualname__: {
      get: (self) => self.qualifiedName,
      set: (self, name) => self.rename(self.name, expectName(name, '__qualname__')),
    },
    __doc__: {
      get: (self) => self.doc,
      set: (self, doc) => {
        self.doc = doc;
      },
    },
    __module__: {
      get: (self) => self.module,
      set: (self, module) => {
        self.module = module;
      },
    },
  })
  .getters({ __defaults__: positionalDefaults, __kwdefaults__: keywordDefaults, ...interpreterAttributes })
  .methods({
    ...calling,
    ...binding,
    '__repr__()': (self) => reprByAddress(`function ${self.qualifiedName}`, self),
  });

const comparingMethods = {
  '__eq__(other, /)': (self: PyObject, other: unknown) =>
    self instanceof BoundMethod && other instanceof BoundMethod
      ? self.callable === other.callable && is(self.self, other.self)
      : self === other || NotImplemented,
  '__hash__()': (self: PyObject) =>
    self instanceof BoundMethod ? hash(tuple(idOf(self.self), identityOf(self.callable))) : identityOf(self) / 16,
};

define(methodType, instancesOf(BoundMethod))
  .getters({
    __self__: (self) => self.self,
    __func__: (self) => self.callable,
    __doc__: (self) => getAttribute(self.callable, '__doc__'),
    __dict__: (self) => getAttribute(self.callable, '__dict__'),
  })
  .methods({
    ...calling,
    ...comparingMethods,
    '__getattr__(name, /)': (self, name: string) => getAttribute(self.callable, name),
    '__repr__()': ({ callable, self }) =>
      `<bound method ${str(findAttribute(callable, '__qualname__') ?? '?')} of ${repr(self)}>`,
  });

function asBuiltin(value: unknown): PyFunction | BoundMethod | undefined {
  return value instanceof PyFunction || value instanceof BoundMethod ? value : undefined;
}

define(builtinFunctionType, asBuiltin)
  .getters({
    __name__: (self) => (self instanceof PyFunction ? self.name : getAttribute(self.callable, '__name__')),
    __qualname__: (self) =>
      self instanceof PyFunction ? self.qualifiedName : getAttribute(self.callable, '__qualname__'),
    __self__: (self) => (self instanceof BoundMethod ? self.self : null),
  })
  .methods({
    ...calling,
    ...comparingMethods,
    '__repr__()': (self) =>
      self instanceof PyFunction
        ? `<built-in function ${self.name}>`
        : `<built-in method ${getAttribute(self, '__name__')} of ${typeName(self.self)} object at 0x${idOf(self.self).toString(16)}>`,
  });

define(methodDescriptorType, instancesOf(Method))
  .getters({ __name__: (self) => self.name, __qualname__: (self) => self.qualifiedName })
  .methods({
    ...calling,
    ...binding,
    '__repr__()': ({ name, qualifiedName }) =>
      `<${name.startsWith('__') ? 'slot wrapper' : 'method'} '${name}' of '${qualifiedName.split('.')[0]}' objects>`,
  });
