import { Dict } from '../collections/dict.js';
import { asMapping } from '../host/mapping.js';
import { define, instancesOf, requireSubtype } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { Instance, type Keywords, PyType, typeType, unwrap } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { jsFunctionType, typeName, typeOf } from '../model/types.js';
import { noSuchAttribute } from '../protocols/attributes.js';
import { bindMember, call, callMember } from '../protocols/call.js';
import { asStr } from '../protocols/expect.js';
import { createClass } from './class.js';
import { genericAlias } from './generic-alias.js';
import { belongsTo } from './instance-checks.js';
import { layoutOf } from './layout.js';
import { fullName, moduleOf } from './names.js';
import { dictOver, MappingProxy } from './namespaces.js';
import { memberNames } from './object.js';
import { subclassesOf } from './subclasses.js';

/** What calling a class does: `__new__`, then `__init__` if that gave an instance. */
export function instantiate(type: PyType, args: unknown[], keywords: Keywords): unknown {
  if (type.construct) return call(type.construct, args, keywords);
  if (type === typeType && args.length === 1 && keywords.size === 0) return typeOf(args[0]);
  const isOrdinary =
    type.metaclass && type.abstractMethods.length === 0 && !type.overrides('__new__') && type.overrides('__init__');
  const instance = isOrdinary
    ? new Instance(type)
    : call(bindMember(type.lookup('__new__'), undefined, type), [type, ...args], keywords);
  const actual = typeOf(instance);
  if (!actual.isSubtypeOf(type)) return instance;
  const result = callMember(actual.lookup('__init__'), instance, args, keywords);
  if (result != null) throw typeError(`__init__() should return None, not '${typeName(result)}'`);
  return instance;
}

function allocate(metaclass: unknown, args: unknown[], keywords: Keywords): PyType {
  requireSubtype(metaclass, typeType);
  if (args.length !== 3) {
    throw typeError(
      metaclass === typeType
        ? 'type() takes 1 or 3 arguments'
        : `type.__new__() takes exactly 3 arguments (${args.length} given)`,
    );
  }
  const wrongArgument = (index: number, expected: string) =>
    typeError(`type.__new__() argument ${index + 1} must be ${expected}, not ${typeName(args[index])}`);
  const [name, bases, namespace] = [asStr(args[0]), unwrap(args[1]), asMapping(args[2])];
  if (name === undefined) throw wrongArgument(0, 'str');
  if (!(bases instanceof Tuple)) throw wrongArgument(1, 'tuple');
  if (!namespace) throw wrongArgument(2, 'dict');
  return createClass(metaclass, name, bases, namespace, keywords);
}

function expectMutable(type: PyType, attribute: string): PyType {
  if (!type.metaclass) throw typeError(`cannot set '${attribute}' attribute of immutable type '${type.name}'`);
  return type;
}

function nameAccessor(attribute: string, field: 'name' | 'qualifiedName') {
  return {
    get: (self: PyType) => self[field],
    set: (self: PyType, value: unknown) => {
      const name = asStr(value);
      if (name === undefined)
        throw typeError(`can only assign string to ${self.name}.${attribute}, not '${typeName(value)}'`);
      expectMutable(self, attribute)[field] = name;
    },
  };
}

/** An attribute that is kept among the members of a class, but that subclasses do not inherit. */
function uninherited(attribute: string, otherwise: (type: PyType) => unknown) {
  return {
    get: (self: PyType) => {
      const own = self.metaclass && self.members.get(attribute);
      return own === undefined ? otherwise(self) : bindMember(own, undefined, self);
    },
    set: (self: PyType, value: unknown) => void expectMutable(self, attribute).members.set(attribute, value),
  };
}

function startAnnotations(type: PyType): Dict {
  if (!type.metaclass) throw noSuchAttribute(type, '__annotations__');
  const annotations = new Dict();
  type.members.set('__annotations__', annotations);
  return annotations;
}

define(typeType, instancesOf(PyType))
  .staticMethods({ '__new__(cls, /, *args, **keywords)': allocate })
  .classMethods({
    '__prepare__(*args, **keywords)': () => new Dict(),
    '__class_getitem__(item, /)': (cls, item) => {
      if (cls !== typeType) throw typeError(`type '${cls.name}' is not subscriptable`);
      return genericAlias(cls, item);
    },
  })
  .accessors({
    __name__: nameAccessor('__name__', 'name'),
    __qualname__: nameAccessor('__qualname__', 'qualifiedName'),
    __module__: uninherited('__module__', moduleOf),
    __doc__: uninherited('__doc__', () => null),
    __annotations__: uninherited('__annotations__', startAnnotations),
  })
  .getters({
    __mro__: (self) => new Tuple(self.mro),
    __bases__: (self) => new Tuple(self.bases),
    __base__: (self) => self.bases.find((base) => layoutOf(base) === layoutOf(self)) ?? self.bases[0],
    __dict__: (self) => new MappingProxy(dictOver(self.members)),
  })
  .methods({
    '__init__(*args, **keywords)': () => null,
    '__call__(*args, **keywords)': instantiate,
    '__repr__()': (self) => `<class '${fullName(self)}'>`,
    '__dir__()': memberNames,
    '__instancecheck__(instance, /)': (self, instance) => belongsTo(instance, self),
    '__subclasscheck__(subclass, /)': (self, subclass) => {
      if (subclass instanceof PyType) return subclass.isSubtypeOf(self);
      if (typeOf(subclass) === jsFunctionType) return false;
      throw typeError('issubclass() arg 1 must be a class');
    },
    '__subclasses__()': subclassesOf,
    'mro()': (self) => [...self.mro],
  });
