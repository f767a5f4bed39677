import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { objectType, PyObject, PyType, typeType } from '../../python/model/object.js';
import { unionOf, unionType } from '../../python/objects/union.js';
import { expectStr } from '../../python/protocols/expect.js';
import { defineMixin, LibraryClass } from '../library-class.js';
import { Alias, asType, isSameArgument, itemsIn } from './aliases.js';
import { uniting } from './variables.js';

/** A form is a class with no instances here, so that it can be the origin of an alias and a part of a union. */
const formType = new LibraryClass('typing', '_SpecialForm', [typeType]);

define(formType, instancesOf(PyType)).methods({
  '__repr__()': (self) => `typing.${self.name}`,
  '__call__(*args, **keywords)': (self) => {
    throw typeError(`Cannot instantiate typing.${self.name}`);
  },
  '__instancecheck__(instance, /)': (self) => {
    throw typeError(`typing.${self.name} cannot be used with isinstance()`);
  },
});

type Subscript = (form: PyType, items: readonly unknown[]) => unknown;

function forms(names: string, subscript?: Subscript): Record<string, PyType> {
  const made = names.split(' ').map((name) => new LibraryClass('typing', name, [objectType], formType));
  for (const form of subscript ? made : []) {
    defineMixin(form).classMethods({ '__class_getitem__(item, /)': (_cls, item) => subscript?.(form, itemsIn(item)) });
  }
  return Object.fromEntries(made.map((form) => [form.name, form]));
}

function onlyType(form: PyType, items: readonly unknown[]): unknown {
  if (items.length !== 1) throw typeError(`typing.${form.name} accepts only single type.`);
  return asType(items[0]);
}

function literal(form: PyType, items: readonly unknown[]): Alias {
  const all = items.flatMap((item) => (item instanceof Alias && item.origin === form ? item.args.items : [item]));
  const firstLike = (item: unknown) => all.findIndex((other) => isSameArgument(other, item));
  return new Alias(
    form,
    all.filter((item, index) => firstLike(item) === index),
  );
}

function annotated(form: PyType, [type, ...metadata]: readonly unknown[]): Alias {
  if (metadata.length > 0) return new Alias(form, [asType(type), ...metadata]);
  throw typeError('Annotated[...] should be used with at least two arguments (a type and an annotation).');
}

defineMixin(unionType).classMethods({
  '__class_getitem__(item, /)': (_cls, item) => unionOf(itemsIn(item).map(asType)),
});

const NewType = new LibraryClass('typing', 'NewType');

class DistinctType extends PyObject {
  constructor(
    readonly name: string,
    readonly supertype: unknown,
  ) {
    super();
  }

  get type(): PyType {
    return NewType;
  }
}

define(NewType, instancesOf(DistinctType))
  .construct('name, tp', (name, supertype) => new DistinctType(expectStr(name, 'the name of a type'), supertype))
  .getters({ __name__: (self) => self.name, __supertype__: (self) => self.supertype })
  .methods({ ...uniting, '__call__(x, /)': (_self, value) => value, '__repr__()': (self) => `__main__.${self.name}` });

export const specialForms: Record<string, PyType> = {
  ...forms('Any LiteralString Never NoReturn Self TypeAlias'),
  ...forms(
    'ClassVar Final NotRequired ReadOnly Required TypeGuard TypeIs Unpack',
    (form, items) => new Alias(form, [onlyType(form, items)]),
  ),
  ...forms('Optional', (form, items) => unionOf([onlyType(form, items), null])),
  ...forms('Concatenate', (form, items) => new Alias(form, items.map(asType))),
  ...forms('Literal', literal),
  ...forms('Annotated', annotated),
  NewType,
  Union: unionType,
};
