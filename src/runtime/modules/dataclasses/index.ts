import { subscriptable } from '../../python/collections/receivers.js';
import { functions } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { PyFunction } from '../../python/model/function.js';
import { type Keywords, PyType } from '../../python/model/object.js';
import { Tuple, tuple, tupleType } from '../../python/model/tuple.js';
import { dictType, typeOf } from '../../python/model/types.js';
import { call } from '../../python/protocols/call.js';
import { isTrue } from '../../python/protocols/truth.js';
import { defineMixin, expectClass, LibraryClass } from '../library-class.js';
import { flatten, replace } from './copies.js';
import { decorate } from './decorate.js';
import { declaredFields, fieldType, isStored, MISSING, makeField, sentinel } from './field.js';
import { classWithFields } from './make.js';
import { FrozenInstanceError } from './methods.js';
import { DEFAULT_OPTIONS, type Options } from './options.js';

function readOptions(keywords: Keywords): Options {
  const given = Array.from(keywords, ([name, value]) => {
    if (Object.hasOwn(DEFAULT_OPTIONS, name)) return [name, isTrue(value)];
    throw typeError(`dataclass() got an unexpected keyword argument '${name}'`);
  });
  return { ...DEFAULT_OPTIONS, ...Object.fromEntries(given) };
}

function dataclass(cls: unknown, keywords: Keywords): unknown {
  const options = readOptions(keywords);
  const wrap = (target: unknown) => decorate(expectClass(target), options);
  return cls == null ? new PyFunction('wrap', 'cls', wrap) : wrap(cls);
}

const fieldsOf = (value: unknown) => declaredFields(value instanceof PyType ? value : typeOf(value));

const InitVar = new LibraryClass('dataclasses', 'InitVar');
defineMixin(InitVar).classMethods(subscriptable);

export const members: Record<string, unknown> = {
  Field: fieldType,
  FrozenInstanceError,
  InitVar,
  KW_ONLY: sentinel('_KW_ONLY_TYPE'),
  MISSING,
  ...functions({
    'dataclass(cls?, /, **options)': dataclass,
    'make_dataclass(cls_name, fields, *, bases?, namespace?, module?, **options)': (
      name,
      fields,
      bases = [],
      namespace,
      module,
      options: Keywords,
    ) => dataclass(classWithFields(name, fields, bases, namespace, module), options),
    'field(*, default?, default_factory?, init?, repr?, hash?, compare?, metadata?, kw_only?, doc?)': makeField,
    'fields(class_or_instance)': (value) => {
      const fields = fieldsOf(value);
      if (!fields) throw typeError('must be called with a dataclass type or instance');
      return new Tuple(fields.filter(isStored));
    },
    'is_dataclass(obj)': (value) => fieldsOf(value) !== undefined,
    'asdict(obj, *, dict_factory?)': (instance, factory = dictType) =>
      flatten(instance, 'asdict', (entries) => call(factory, [entries.map((entry) => tuple(...entry))])),
    'astuple(obj, *, tuple_factory?)': (instance, factory = tupleType) =>
      flatten(instance, 'astuple', (entries) => call(factory, [entries.map(([, value]) => value)])),
    'replace(obj, /, **changes)': replace,
  }),
};
