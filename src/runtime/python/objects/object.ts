import { unsupported } from '../../failure.js';
import { Dict } from '../collections/dict.js';
import { asMapping } from '../host/mapping.js';
import { define } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { Instance, type Keywords, NotImplemented, objectType, PyObject, PyType, unwrap } from '../model/object.js';
import { jsDecimalType, jsObjectType, typeName, typeOf } from '../model/types.js';
import {
  deletePlainAttribute,
  findAttribute,
  findOwnAttributes,
  findPlainAttribute,
  noSuchAttribute,
  setPlainAttribute,
} from '../protocols/attributes.js';
import { attempt, is } from '../protocols/compare.js';
import { asStr, expectStr } from '../protocols/expect.js';
import { identityOf } from '../protocols/hash.js';
import { repr, str } from '../protocols/text.js';
import { isTrue } from '../protocols/truth.js';
import { layoutOf } from './layout.js';
import { fullName, reprByAddress } from './names.js';
import { attributesIn, dictOver } from './namespaces.js';

/** Arguments are an error only if the class has no `__init__` to take them, or if its `__new__` passed them on. */
function allocate(cls: unknown, args: unknown[], keywords: Keywords): Instance {
  if (!(cls instanceof PyType)) throw typeError(`object.__new__(X): X is not a type object (${typeName(cls)})`);
  if (layoutOf(cls) !== objectType)
    throw typeError(`object.__new__(${cls.name}) is not safe, use ${cls.name}.__new__()`);
  if (cls.abstractMethods.length > 0) throw abstractClassError(cls);
  if (!cls.metaclass && cls !== objectType) throw typeError(`cannot create '${cls.name}' instances`);
  if (args.length > 0 || keywords.size > 0) {
    if (cls.overrides('__new__'))
      throw typeError('object.__new__() takes exactly one argument (the type to instantiate)');
    if (!cls.overrides('__init__')) throw typeError(`${cls.name}() takes no arguments`);
  }
  return new Instance(cls);
}

function abstractClassError({ name, abstractMethods }: PyType): Error {
  const methods = `method${abstractMethods.length === 1 ? '' : 's'} '${abstractMethods.join("', '")}'`;
  return typeError(`Can't instantiate abstract class ${name} without an implementation for abstract ${methods}`);
}

function initialize(self: unknown, args: unknown[], keywords: Keywords): void {
  if (args.length === 0 && keywords.size === 0) return;
  const type = typeOf(self);
  const passedOn = type.overrides('__init__');
  if (!passedOn && type.overrides('__new__')) return;
  throw typeError(
    `${passedOn ? 'object' : type.name}.__init__() takes exactly one argument (the instance to initialize)`,
  );
}

export function attributeName(name: unknown): string {
  const text = asStr(name);
  if (text === undefined) throw typeError(`attribute name must be string, not '${typeName(name)}'`);
  return text;
}

function readAttribute(self: unknown, name: string): unknown {
  const found = self instanceof PyObject ? findPlainAttribute(self, name) : findAttribute(self, name);
  if (found === undefined) throw noSuchAttribute(self, name);
  return found;
}

function changeClass(self: unknown, cls: unknown): void {
  if (!(cls instanceof PyType)) throw typeError(`__class__ must be set to a class, not '${typeName(cls)}' object`);
  if (!(self instanceof Instance && self.type.metaclass && cls.metaclass)) {
    throw typeError('__class__ assignment only supported for mutable types or ModuleType subclasses');
  }
  if (layoutOf(cls) !== layoutOf(self.type) || cls.givesDict !== self.type.givesDict) {
    throw typeError(`__class__ assignment: '${cls.name}' object layout differs from '${self.type.name}'`);
  }
  self.type = cls;
}

function dictOf(self: unknown): Dict {
  const attributes = findOwnAttributes(self);
  if (!attributes) throw noSuchAttribute(self, '__dict__');
  return dictOver(attributes);
}

function replaceDict(self: unknown, value: unknown): void {
  if (!findOwnAttributes(self)) throw noSuchAttribute(self, '__dict__');
  if (!asMapping(value)) throw typeError(`__dict__ must be set to a dictionary, not a '${typeName(value)}'`);
  const dict = unwrap(value);
  if (!(self instanceof Instance && dict instanceof Dict)) {
    throw unsupported('replacing this `__dict__`: use `__dict__.update(...)`');
  }
  self.attributes = attributesIn(dict);
}

function attributeNames(self: unknown): string[] {
  const type = typeOf(self);
  const own =
    type === jsObjectType || type === jsDecimalType
      ? Object.keys(Object(self))
      : (findOwnAttributes(self)?.keys() ?? []);
  const names = new Set([...own, ...memberNames(type)]);
  if (!findOwnAttributes(self)) names.delete('__dict__');
  return [...names];
}

export function memberNames(type: PyType): string[] {
  return [...new Set(type.mro.flatMap(({ members }) => [...members.keys()]))];
}

const notImplemented = () => NotImplemented;

define<unknown>(objectType, (value) => value ?? null)
  .constants({ __doc__: null })
  .staticMethods({ '__new__(cls, /, *args, **keywords)': allocate })
  .classMethods({
    '__init_subclass__(**keywords)': (cls, keywords: Keywords) => {
      if (keywords.size > 0) throw typeError(`${cls.qualifiedName}.__init_subclass__() takes no keyword arguments`);
    },
    '__subclasshook__(subclass, /)': notImplemented,
  })
  .accessors({
    __class__: { get: typeOf, set: changeClass },
    __dict__: { get: dictOf, set: replaceDict },
  })
  .methods({
    '__init__(*args, **keywords)': initialize,
    '__repr__()': (self) => reprByAddress(`${fullName(typeOf(self))} object`, Object(self)),
    '__str__()': repr,
    '__format__(format_spec, /)': (self, spec) => {
      if (expectStr(spec, '__format__() argument') === '') return str(self);
      throw typeError(`unsupported format string passed to ${typeName(self)}.__format__`);
    },
    '__eq__(other, /)': (self, other) => is(self, other) || NotImplemented,
    '__ne__(other, /)': (self, other) => {
      const equal = attempt(self, '__eq__', other);
      return equal === NotImplemented ? equal : !isTrue(equal);
    },
    '__lt__(other, /)': notImplemented,
    '__le__(other, /)': notImplemented,
    '__gt__(other, /)': notImplemented,
    '__ge__(other, /)': notImplemented,
    '__hash__()': (self) => identityOf(Object(self)) / 16,
    '__getattribute__(name, /)': (self, name) => readAttribute(self, attributeName(name)),
    '__setattr__(name, value, /)': (self, name, value) => setPlainAttribute(self, attributeName(name), value),
    '__delattr__(name, /)': (self, name) => deletePlainAttribute(self, attributeName(name)),
    '__dir__()': attributeNames,
  });
