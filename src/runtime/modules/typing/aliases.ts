import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { NotImplemented, PyObject, PyType } from '../../python/model/object.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { noneType, typeOf } from '../../python/model/types.js';
import { GenericAlias, genericAliasType, typeRepr } from '../../python/objects/generic-alias.js';
import { isInstanceOf, isSubclassOf } from '../../python/objects/instance-checks.js';
import { Union, unionOf, unionType } from '../../python/objects/union.js';
import { equals } from '../../python/protocols/compare.js';
import { expectStr } from '../../python/protocols/expect.js';
import { hash } from '../../python/protocols/hash.js';
import { repr } from '../../python/protocols/text.js';
import { LibraryClass } from '../library-class.js';
import { uniting, Variable, variablesIn } from './variables.js';

export const Generic = new LibraryClass('typing', 'Generic');
export const ForwardRef = new LibraryClass('annotationlib', 'ForwardRef');
const aliasType = new LibraryClass('typing', '_GenericAlias', [genericAliasType]);
const bareAliasType = new LibraryClass('typing', '_SpecialGenericAlias');

/** `List[int]`, `Literal['a']` or `Box[T]`. `label` is how the part before the brackets is spelled. */
export class Alias extends GenericAlias {
  constructor(
    origin: PyType,
    args: readonly unknown[],
    readonly label = typeRepr(origin),
  ) {
    super(origin, new Tuple(args));
  }

  override get type(): PyType {
    return aliasType;
  }
}

/** `List`, which stands for `list`. */
export class BareAlias extends PyObject {
  constructor(
    readonly name: string,
    readonly origin: PyType,
  ) {
    super();
  }

  get type(): PyType {
    return bareAliasType;
  }
}

class Reference extends PyObject {
  constructor(readonly text: string) {
    super();
  }

  get type(): PyType {
    return ForwardRef;
  }
}

export const itemsIn = (subscript: unknown): readonly unknown[] =>
  subscript instanceof Tuple ? subscript.items : [subscript];

/** In a type, None stands for its class, and a string for a type that is defined later. */
export function asType(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asType);
  return typeof value === 'string' ? new Reference(value) : (value ?? noneType);
}

/** The types that a subscript gives for some variables, with the defaults of those that it leaves out. */
export function argumentsFor(generic: unknown, variables: readonly Variable[], subscript: unknown): unknown[] {
  if (variables.length === 0) throw typeError(`${repr(generic)} is not a generic class`);
  const given = itemsIn(subscript);
  const all = [...given, ...variables.slice(given.length).map(({ limits }) => limits().fallback)];
  if (all.length === variables.length && !all.includes(undefined)) return all.map(asType);
  const counts = `actual ${given.length}, expected ${variables.length}`;
  throw typeError(`Too ${given.length > variables.length ? 'many' : 'few'} arguments for ${repr(generic)}; ${counts}`);
}

function substitute(type: unknown, chosen: ReadonlyMap<Variable, unknown>): unknown {
  const within = (types: readonly unknown[]) => types.map((item) => substitute(item, chosen));
  if (type instanceof Variable) return chosen.get(type);
  if (type instanceof Alias) return new Alias(type.origin, within(type.args.items), type.label);
  if (type instanceof GenericAlias) return new GenericAlias(type.origin, new Tuple(within(type.args.items)));
  if (type instanceof Union) return unionOf(within(type.options));
  return Array.isArray(type) ? within(type) : type;
}

/** What subclassing an alias adds to the bases. `Generic` goes in once, after everything that may extend it. */
function baseEntries(self: Alias | BareAlias, bases: unknown): Tuple {
  const written = itemsIn(bases);
  const bringsGeneric = (base: unknown) =>
    base instanceof Alias || base instanceof BareAlias || (base instanceof PyType && base.isSubtypeOf(Generic));
  const isLeftToOthers = written.slice(written.indexOf(self) + 1).some(bringsGeneric);
  if (self.origin === Generic) return isLeftToOthers ? tuple() : tuple(Generic);
  return isLeftToOthers || self.origin.isSubtypeOf(Generic) ? tuple(self.origin) : tuple(self.origin, Generic);
}

// Type variables exist only once this module has loaded, so it is here that any alias learns to fill them in.
for (const type of [genericAliasType, unionType]) {
  define(type, (value) => (value instanceof GenericAlias || value instanceof Union ? value : undefined))
    .getters({ __parameters__: (self) => new Tuple(variablesIn([self])) })
    .methods({
      '__getitem__(key, /)': (self, subscript) => {
        const variables = variablesIn([self]);
        const types = argumentsFor(self, variables, subscript);
        return substitute(self, new Map(variables.map((variable, index) => [variable, types[index]])));
      },
    });
}

/** `Literal[1]` is not `Literal[True]`. */
export function isSameArgument(left: unknown, right: unknown): boolean {
  return typeOf(left) === typeOf(right) && equals(left, right);
}

function areSame(left: readonly unknown[], right: readonly unknown[]): boolean {
  return left.length === right.length && left.every((item, index) => isSameArgument(item, right[index]));
}

function refuseCheck(): never {
  throw typeError('Subscripted generics cannot be used with class and instance checks');
}

define(aliasType, instancesOf(Alias)).methods({
  '__or__(other, /)': (self, other) => unionOf([self, asType(other)]),
  '__ror__(other, /)': (self, other) => unionOf([asType(other), self]),
  '__repr__()': ({ label, args }) => `${label}[${args.items.map(typeRepr).join(', ') || '()'}]`,
  '__eq__(other, /)': (self, other) =>
    other instanceof Alias && self.origin === other.origin && areSame(self.args.items, other.args.items),
  '__hash__()': ({ origin, args }) => hash(tuple(origin, ...args.items.flat())),
  '__mro_entries__(bases, /)': baseEntries,
  '__instancecheck__(instance, /)': refuseCheck,
  '__subclasscheck__(subclass, /)': refuseCheck,
});

define(bareAliasType, instancesOf(BareAlias))
  .getters({ __origin__: (self) => self.origin, __name__: (self) => self.name })
  .methods({
    ...uniting,
    '__repr__()': (self) => `typing.${self.name}`,
    '__getitem__(key, /)': (self, subscript) => new Alias(self.origin, itemsIn(subscript).map(asType), repr(self)),
    '__mro_entries__(bases, /)': baseEntries,
    '__instancecheck__(instance, /)': (self, instance) => isInstanceOf(instance, self.origin),
    '__subclasscheck__(subclass, /)': (self, subclass) => isSubclassOf(subclass, self.origin),
  });

define(ForwardRef, instancesOf(Reference))
  .construct('arg', (text) => new Reference(expectStr(text, 'a forward reference')))
  .getters({ __forward_arg__: (self) => self.text })
  .methods({
    ...uniting,
    '__repr__()': (self) => `ForwardRef(${repr(self.text)})`,
    '__eq__(other, /)': (self, other) => (other instanceof Reference ? self.text === other.text : NotImplemented),
    '__hash__()': (self) => hash(self.text),
  });
