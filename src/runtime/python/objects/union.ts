import { define, instancesOf } from '../model/define.js';
import { NotImplemented, PyObject, PyType, typeType } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { noneType } from '../model/types.js';
import { equals } from '../protocols/compare.js';
import { hash } from '../protocols/hash.js';
import { GenericAlias, genericAliasType, typeRepr } from './generic-alias.js';

export const unionType = new PyType('Union');

/** `int | None`. */
export class Union extends PyObject {
  constructor(readonly options: readonly unknown[]) {
    super();
  }

  get type(): PyType {
    return unionType;
  }
}

function optionsOf(value: unknown): readonly unknown[] | undefined {
  if (value instanceof Union) return value.options;
  if (value === null) return [noneType];
  return value instanceof PyType || value instanceof GenericAlias ? [value] : undefined;
}

function holds(options: readonly unknown[], wanted: unknown): boolean {
  return options.some((option) => equals(option, wanted));
}

function unite(left: unknown, right: unknown): unknown {
  return optionsOf(left) && optionsOf(right) ? unionOf([left, right]) : NotImplemented;
}

/** The union of some types, with no repeats. That of one type is the type. */
export function unionOf(types: readonly unknown[]): unknown {
  const all = types.flatMap((type) => optionsOf(type) ?? [type]);
  const options = all.filter((option, index) => !holds(all.slice(0, index), option));
  return options.length === 1 ? options[0] : new Union(options);
}

for (const type of [typeType, genericAliasType, unionType]) {
  define(type, (value) => (optionsOf(value) ? value : undefined)).methods({
    '__or__(other, /)': unite,
    '__ror__(other, /)': (self, other) => unite(other, self),
  });
}

define(unionType, instancesOf(Union))
  .constants({ __module__: 'typing' })
  .getters({ __args__: (self) => new Tuple(self.options) })
  .methods({
    '__repr__()': (self) => self.options.map((option) => (option === noneType ? 'None' : typeRepr(option))).join(' | '),
    '__eq__(other, /)': ({ options }, other) =>
      other instanceof Union
        ? options.length === other.options.length && options.every((option) => holds(other.options, option))
        : NotImplemented,
    '__hash__()': (self) => self.options.reduce((sum: bigint, option) => sum + BigInt(hash(option)), 0n),
  });
