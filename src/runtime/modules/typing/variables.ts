import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { PyObject, type PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { GenericAlias } from '../../python/objects/generic-alias.js';
import { Union, unionOf } from '../../python/objects/union.js';
import { expectStr } from '../../python/protocols/expect.js';
import { isTrue } from '../../python/protocols/truth.js';
import { LibraryClass } from '../library-class.js';

/** The members that let a value stand on either side of `|` in a type. */
export const uniting = {
  '__or__(other, /)': (self: unknown, other: unknown) => unionOf([self, other]),
  '__ror__(other, /)': (self: unknown, other: unknown) => unionOf([other, self]),
};

export const TypeVar = new LibraryClass('typing', 'TypeVar');
export const ParamSpec = new LibraryClass('typing', 'ParamSpec');

interface Limits {
  readonly constraints: readonly unknown[];
  readonly bound: unknown;
  /** Undefined if there is none. */
  readonly fallback: unknown;
}

export class Variable extends PyObject {
  constructor(
    readonly type: PyType,
    readonly name: string,
    readonly sign: '+' | '-' | '~' | '',
    /** Lazy, since those of `def f[T: Later]` may use names that are defined later. */
    readonly limits: () => Limits,
  ) {
    super();
  }
}

for (const type of [TypeVar, ParamSpec]) {
  define(type, instancesOf(Variable))
    .construct(
      'name, *constraints, bound?, default?, covariant?, contravariant?, infer_variance?',
      (name, constraints: unknown[], bound = null, fallback, covariant, contravariant, inferred) => {
        if (constraints.length === 1) throw typeError('A single constraint is not allowed');
        if (constraints.length > 0 && bound !== null) throw typeError('Constraints cannot be combined with bound=...');
        const sign = isTrue(inferred) ? '' : isTrue(covariant) ? '+' : isTrue(contravariant) ? '-' : '~';
        return new Variable(type, expectStr(name, "typevar() argument 'name'"), sign, () => ({
          constraints,
          bound,
          fallback,
        }));
      },
    )
    .getters({
      __name__: (self) => self.name,
      __bound__: (self) => self.limits().bound,
      __constraints__: (self) => new Tuple(self.limits().constraints),
      __covariant__: (self) => self.sign === '+',
      __contravariant__: (self) => self.sign === '-',
    })
    .methods({ ...uniting, '__repr__()': (self) => self.sign + self.name });
}

/** The type variables within some types, in order of first appearance. */
export function variablesIn(types: readonly unknown[]): Variable[] {
  const found = types.flatMap((type): Variable[] => {
    if (type instanceof Variable) return [type];
    if (type instanceof GenericAlias) return variablesIn(type.args.items);
    if (type instanceof Union) return variablesIn(type.options);
    return Array.isArray(type) ? variablesIn(type) : [];
  });
  return [...new Set(found)];
}
