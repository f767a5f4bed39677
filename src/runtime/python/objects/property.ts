import { define, instancesOf } from '../model/define.js';
import { AttributeError, pythonError } from '../model/exceptions.js';
import { PyObject, PyType, unwrap } from '../model/object.js';
import { typeOf } from '../model/types.js';
import { noSuchAttribute, probeAttribute } from '../protocols/attributes.js';
import { call } from '../protocols/call.js';
import { repr } from '../protocols/text.js';

export const propertyType = new PyType('property');

type Role = 'getter' | 'setter' | 'deleter';

class Property extends PyObject {
  functions: Record<Role, unknown> = { getter: null, setter: null, deleter: null };
  /** Null leaves these to the getter. */
  doc: unknown = null;
  givenName: unknown = null;

  get type(): PyType {
    return propertyType;
  }

  get name(): unknown {
    return this.givenName ?? probeAttribute(this.functions.getter, '__name__');
  }

  override bind(instance: unknown): unknown {
    return instance === undefined ? this : call(this.#function('getter', instance), [instance]);
  }

  override assign(instance: unknown, value: unknown): void {
    call(this.#function('setter', instance), [instance, value]);
  }

  override unassign(instance: unknown): void {
    call(this.#function('deleter', instance), [instance]);
  }

  #function(role: Role, instance: unknown): unknown {
    const found = this.functions[role];
    if (found !== null) return found;
    const name = this.name == null ? '' : `${repr(this.name)} `;
    throw pythonError(AttributeError, `property ${name}of '${typeOf(instance).qualifiedName}' object has no ${role}`);
  }
}

define(propertyType, instancesOf(Property))
  .initialize(
    () => new Property(),
    'fget?, fset?, fdel?, doc?',
    (self, getter = null, setter = null, deleter = null, doc = null) => {
      self.functions = { getter, setter, deleter };
      self.doc = doc;
    },
  )
  .getters({
    fget: (self) => self.functions.getter,
    fset: (self) => self.functions.setter,
    fdel: (self) => self.functions.deleter,
    __name__: (self) => {
      if (self.name === undefined) throw noSuchAttribute(self, '__name__');
      return self.name;
    },
  })
  .accessors({
    __doc__: {
      get: (self) => self.doc ?? probeAttribute(self.functions.getter, '__doc__'),
      set: (self, doc) => {
        self.doc = doc;
      },
    },
  })
  .methods({
    '__set__(instance, value, /)': (self, instance, value) => self.assign(instance, value),
    '__delete__(instance, /)': (self, instance) => self.unassign(instance),
    '__set_name__(owner, name, /)': (self, _owner, name) => {
      self.givenName = name;
    },
  });

/** These give back the property itself or another of its class, so an instance of a subclass stays wrapped. */
function withWrapper(value: unknown): { wrapper: unknown; property: Property } | undefined {
  const property = unwrap(value);
  return property instanceof Property ? { wrapper: value, property } : undefined;
}

function replacing(role: Role) {
  return ({ wrapper, property }: { wrapper: unknown; property: Property }, replacement: unknown) => {
    const functions = { ...property.functions };
    functions[role] = replacement ?? functions[role];
    return call(typeOf(wrapper), [functions.getter, functions.setter, functions.deleter, property.doc]);
  };
}

define(propertyType, withWrapper).methods({
  '__get__(instance, owner?, /)': ({ wrapper, property }, instance) =>
    instance === null ? wrapper : property.bind(instance),
  'getter(fget, /)': replacing('getter'),
  'setter(fset, /)': replacing('setter'),
  'deleter(fdel, /)': replacing('deleter'),
});
