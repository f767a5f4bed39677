import { unsupported } from '../failure.js';
import { frozensetType } from '../python/collections/set.js';
import { define, functions, instancesOf } from '../python/model/define.js';
import { pythonError, RuntimeError, typeError } from '../python/model/exceptions.js';
import { type Keywords, NotImplemented, objectType, PyObject, PyType, typeType } from '../python/model/object.js';
import { isInstance, isThenable, jsObjectType, typeOf } from '../python/model/types.js';
import { asJsClass, belongsTo } from '../python/objects/instance-checks.js';
import { ClassMethod, StaticMethod } from '../python/objects/method-wrappers.js';
import { propertyType } from '../python/objects/property.js';
import { getAttribute, probeAttribute, setAttribute } from '../python/protocols/attributes.js';
import { call } from '../python/protocols/call.js';
import { isTrue } from '../python/protocols/truth.js';
import { callMethod } from '../python/statements/calls.js';
import { callSuper, defineMixin, expectClass, LibraryClass } from './library-class.js';

export const abcMeta = new LibraryClass('abc', 'ABCMeta', [typeType]);

/** The abstract methods of the library's classes, which have no `__dict__` to be marked in. */
const abstractBuiltins = new WeakSet<object>();
/** Each abstract class's virtual subclasses. Weak both ways, as either class may outlive the other's render. */
const registries = new WeakMap<PyType, WeakSet<PyType>>();
/** The built-in types that belong to each of the library's classes. By name, as some are in modules not yet loaded. */
const builtinRegistries = new Map<PyType, readonly string[]>();

function isAbstract(member: unknown): boolean {
  if (!(member instanceof PyObject)) return false;
  if (member instanceof ClassMethod || member instanceof StaticMethod) return isAbstract(member.wrapped);
  if (isInstance(member, propertyType)) {
    return ['fget', 'fset', 'fdel'].some((role) => isAbstract(getAttribute(member, role)));
  }
  return abstractBuiltins.has(member) || isTrue(probeAttribute(member, '__isabstractmethod__'));
}

export function findAbstractMethods(type: PyType): void {
  const names = new Set([...type.members.keys(), ...type.bases.flatMap((base) => base.abstractMethods)]);
  type.abstractMethods = [...names].filter((name) => isAbstract(type.lookup(name))).sort();
}

/** Gives one of the library's classes its abstract methods. Its other members must be there already. */
export function declareAbstract(type: PyType, names: readonly string[]): void {
  for (const name of names) {
    defineMixin(type).methods({
      [`${name}(*args, **keywords)`]: () => {
        throw unsupported(`calling the abstract method \`${type.name}.${name}\``);
      },
    });
    abstractBuiltins.add(Object(type.members.get(name)));
  }
  findAbstractMethods(type);
}

/** Makes every class that has these methods a subclass of `type`. */
export function recognizeByMethods(type: PyType, names: readonly string[]): void {
  defineMixin(type).classMethods({
    '__subclasshook__(subclass, /)': (cls, subclass) =>
      (cls === type && names.every((name) => expectClass(subclass).lookup(name) != null)) || NotImplemented,
  });
}

export function registerBuiltins(type: PyType, names: readonly string[]): void {
  for (const base of type.mro) builtinRegistries.set(base, [...(builtinRegistries.get(base) ?? []), ...names]);
}

function register(cls: PyType, subclass: unknown): PyType {
  if (!(subclass instanceof PyType)) throw typeError('Can only register classes');
  if (hasSubclass(cls, subclass)) return subclass;
  if (cls.isSubtypeOf(subclass)) throw pythonError(RuntimeError, 'Refusing to create an inheritance cycle');
  // Every later render would see a tie between two built-in classes.
  const mayTie = (base: PyType) => base.metaclass !== undefined || subclass.metaclass !== undefined;
  if (!mayTie(cls)) throw unsupported('registering one built-in class with another');
  for (const base of cls.mro.filter(mayTie)) {
    registries.set(base, (registries.get(base) ?? new WeakSet()).add(subclass));
  }
  return subclass;
}

export function hasSubclass(cls: PyType, subclass: unknown): boolean {
  if (asJsClass(subclass)) return false;
  if (!(subclass instanceof PyType)) throw typeError('issubclass() arg 1 must be a class');
  const verdict = callMethod(cls, '__subclasshook__', [subclass]);
  if (verdict !== NotImplemented) return isTrue(verdict);
  const registry = registries.get(cls);
  const builtins = builtinRegistries.get(cls);
  return subclass.mro.some(
    (base) => base === cls || registry?.has(base) || (!base.metaclass && builtins?.includes(base.name)),
  );
}

/** JavaScript's objects share one type that has every dunder, so each is judged by a type with those that it honours. */
export function apparentType(value: unknown): PyType {
  if (typeOf(value) !== jsObjectType) return typeOf(value);
  const object = Object(value);
  const isIterable = Symbol.iterator in object;
  const honoured = {
    __iter__: isIterable,
    __contains__: isIterable,
    __len__: isIterable && typeof (object.length ?? object.size) === 'number',
    __next__: isIterable && typeof object.next === 'function',
    __aiter__: Symbol.asyncIterator in object,
    __await__: isThenable(value),
  };
  const type = new PyType(jsObjectType.name);
  for (const [name, isThere] of Object.entries(honoured)) if (isThere) type.members.set(name, true);
  return type;
}

define(abcMeta, instancesOf(PyType))
  .staticMethods({
    '__new__(*args, **keywords)': (args: unknown[], keywords: Keywords) => {
      const type = expectClass(callSuper(abcMeta, args[0], '__new__', args, keywords));
      findAbstractMethods(type);
      return type;
    },
  })
  .getters({ __abstractmethods__: (self) => call(frozensetType, [[...self.abstractMethods]]) })
  .methods({
    'register(subclass)': register,
    '__subclasscheck__(subclass)': hasSubclass,
    '__instancecheck__(instance)': (self, instance) =>
      belongsTo(instance, self) || callMethod(self.type, '__subclasscheck__', [self, apparentType(instance)]),
  });

export const members: Record<string, unknown> = {
  ABC: new LibraryClass('abc', 'ABC', [objectType], abcMeta),
  ABCMeta: abcMeta,
  ...functions({
    'abstractmethod(funcobj)': (method) => {
      setAttribute(method, '__isabstractmethod__', true);
      return method;
    },
  }),
};
