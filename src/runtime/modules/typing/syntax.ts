// What `def f[T]`, `class A[T]` and the `type` statement compile to.
import { define, functions, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { PyObject, type PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { typeRepr } from '../../python/objects/generic-alias.js';
import { LibraryClass } from '../library-class.js';
import { itemsIn } from './aliases.js';
import { ParamSpec, TypeVar, uniting, Variable } from './variables.js';

type Lazy = () => unknown;

const aliasType = new LibraryClass('typing', 'TypeAliasType');

class TypeAlias extends PyObject {
  #value: unknown;

  constructor(
    readonly name: string,
    readonly parameters: Tuple,
    private readonly evaluate: Lazy,
    /** Those of `Pair[int]`. */
    readonly args?: readonly unknown[],
  ) {
    super();
  }

  get type(): PyType {
    return aliasType;
  }

  get value(): unknown {
    this.#value ??= this.evaluate();
    return this.#value;
  }
}

define(aliasType, instancesOf(TypeAlias))
  .getters({
    __name__: (self) => self.name,
    __value__: (self) => self.value,
    __type_params__: (self) => self.parameters,
  })
  .methods({
    ...uniting,
    '__repr__()': ({ name, args }) => (args ? `${name}[${args.map(typeRepr).join(', ')}]` : name),
    '__getitem__(parameters, /)': (self, subscript) => {
      if (self.parameters.items.length === 0) throw typeError('Only generic type aliases are subscriptable');
      return new TypeAlias(self.name, self.parameters, () => self.value, itemsIn(subscript));
    },
  });

export const syntax = functions({
  '_alias(name, parameters, value)': (name: string, parameters: Tuple, value: Lazy) =>
    new TypeAlias(name, parameters, value),
  '_parameter(kind, name, bound, default)': (kind: string, name: string, bound: Lazy | null, fallback: Lazy | null) =>
    new Variable(kind === 'ParamSpec' ? ParamSpec : TypeVar, name, '', () => {
      const limit = bound?.() ?? null;
      const constraints = limit instanceof Tuple ? limit.items : [];
      return { constraints, bound: limit instanceof Tuple ? null : limit, fallback: fallback?.() };
    }),
});
