import { define, instancesOf } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { UserFunction } from '../model/function.js';
import { Ellipsis, type Keywords, NotImplemented, PyObject, PyType } from '../model/object.js';
import { Tuple, tuple } from '../model/tuple.js';
import { getAttribute } from '../protocols/attributes.js';
import { call } from '../protocols/call.js';
import { equals } from '../protocols/compare.js';
import { hash } from '../protocols/hash.js';
import { repr } from '../protocols/text.js';
import { fullName } from './names.js';

export const genericAliasType = new PyType('GenericAlias');

export class GenericAlias extends PyObject {
  constructor(
    readonly origin: PyType,
    readonly args: Tuple,
  ) {
    super();
  }

  get type(): PyType {
    return genericAliasType;
  }
}

/** `origin[args]`, as in `list[int]`. */
export function genericAlias(origin: PyType, args: unknown): PyObject {
  return new GenericAlias(origin, args instanceof Tuple ? args : tuple(args ?? null));
}

/** A value as it is spelled within a type expression. */
export function typeRepr(value: unknown): string {
  if (value instanceof PyType) return fullName(value);
  if (value instanceof UserFunction) return `${value.module}.${value.qualifiedName}`;
  if (Array.isArray(value)) return `[${value.map(typeRepr).join(', ')}]`;
  return value === Ellipsis ? '...' : repr(value);
}

define(genericAliasType, instancesOf(GenericAlias))
  .constants({ __module__: 'types' })
  .getters({ __origin__: (self) => self.origin, __args__: (self) => self.args })
  .methods({
    '__repr__()': ({ origin, args }) => `${fullName(origin)}[${args.items.map(typeRepr).join(', ') || '()'}]`,
    '__eq__(other, /)': (self, other) =>
      other instanceof GenericAlias ? self.origin === other.origin && equals(self.args, other.args) : NotImplemented,
    '__hash__()': (self) => hash(tuple(self.origin, self.args)),
    '__call__(*args, **keywords)': (self, args: unknown[], keywords: Keywords) => call(self.origin, args, keywords),
    '__getattr__(name, /)': (self, name: string) => getAttribute(self.origin, name),
    '__mro_entries__(bases, /)': (self) => tuple(self.origin),
    '__instancecheck__(instance, /)': () => {
      throw typeError('isinstance() argument 2 cannot be a parameterized generic');
    },
    '__subclasscheck__(subclass, /)': () => {
      throw typeError('issubclass() argument 2 cannot be a parameterized generic');
    },
  });
