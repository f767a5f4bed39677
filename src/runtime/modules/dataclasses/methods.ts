import { AttributeError, pythonError } from '../../python/model/exceptions.js';
import { type Code, UserFunction } from '../../python/model/function.js';
import { NotImplemented, type PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { typeOf } from '../../python/model/types.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { eq, ge, gt, le, lt } from '../../python/protocols/compare.js';
import { hash } from '../../python/protocols/hash.js';
import { repr, reprOnce, str } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { joinTexts } from '../../python/text/building.js';
import { callSuper, LibraryClass } from '../library-class.js';
import { type Field, isStored } from './field.js';

export const FrozenInstanceError = new LibraryClass('dataclasses', 'FrozenInstanceError', [AttributeError]);

/** `name='a', size=1`. */
export function describeFields(self: unknown, fields: readonly Field[]): string {
  const shown = fields.filter((field) => isStored(field) && field.repr);
  return joinTexts(shown, ', ', ({ name }) => `${name}=${repr(getAttribute(self, name))}`);
}

function valuesOf(self: unknown, fields: readonly Field[]): Tuple {
  return new Tuple(fields.map(({ name }) => getAttribute(self, name)));
}

/** The `__repr__` that `dataclass` writes, which `pprint` tells from one of the author's. */
export class FieldsRepr extends UserFunction {}

/** Makes the methods that `dataclass` may add to a class. */
export class Methods {
  readonly #compared: readonly Field[];

  constructor(
    private readonly type: PyType,
    private readonly fields: readonly Field[],
  ) {
    this.#compared = fields.filter((field) => field.compare);
  }

  repr(): UserFunction {
    return new FieldsRepr(`${this.type.qualifiedName}.__repr__`, 'self', (self) =>
      reprOnce(self, '...', () => `${typeOf(self).qualifiedName}(${describeFields(self, this.fields)})`),
    );
  }

  equality(): UserFunction {
    return this.#method('__eq__', 'self, other', (self, other) => {
      if (self === other) return true;
      if (typeOf(self) !== typeOf(other)) return NotImplemented;
      return this.#compared.every(({ name }) => isTrue(eq(getAttribute(self, name), getAttribute(other, name))));
    });
  }

  ordering(): UserFunction[] {
    return Object.entries({ __lt__: lt, __le__: le, __gt__: gt, __ge__: ge }).map(([name, compare]) =>
      this.#method(name, 'self, other', (self, other) =>
        typeOf(self) === typeOf(other)
          ? compare(valuesOf(self, this.#compared), valuesOf(other, this.#compared))
          : NotImplemented,
      ),
    );
  }

  hash(): UserFunction {
    const hashed = this.fields.filter((field) => field.hash ?? field.compare);
    return this.#method('__hash__', 'self', (self) => hash(valuesOf(self, hashed)));
  }

  /** A subclass that is not a dataclass may still change attributes of its own. */
  freezing(): UserFunction[] {
    const guard = (dunder: string, notation: string, verb: string) =>
      this.#method(dunder, notation, (self, name, ...value) => {
        if (typeOf(self) === this.type || this.fields.some((field) => field.name === name)) {
          throw pythonError(FrozenInstanceError, `cannot ${verb} field '${str(name)}'`);
        }
        callSuper(this.type, self, dunder, [name, ...value]);
      });
    return [guard('__setattr__', 'self, name, value', 'assign to'), guard('__delattr__', 'self, name', 'delete')];
  }

  #method(name: string, notation: string, code: Code): UserFunction {
    return new UserFunction(`${this.type.qualifiedName}.${name}`, notation, code);
  }
}
