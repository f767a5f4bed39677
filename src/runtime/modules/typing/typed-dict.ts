import { Dict } from '../../python/collections/dict.js';
import { frozensetType } from '../../python/collections/set.js';
import { asMapping } from '../../python/host/mapping.js';
import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { PyFunction } from '../../python/model/function.js';
import { type Keywords, objectType, PyType, typeType } from '../../python/model/object.js';
import { tuple } from '../../python/model/tuple.js';
import { dictType } from '../../python/model/types.js';
import { createClass } from '../../python/objects/class.js';
import { call } from '../../python/protocols/call.js';
import { toList } from '../../python/protocols/iteration.js';
import { str } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { annotationsIn, outermostName } from '../annotations.js';
import { LibraryClass } from '../library-class.js';
import { Generic, itemsIn } from './aliases.js';

const typedDictMeta = new LibraryClass('typing', '_TypedDictMeta', [typeType]);
export const TypedDict = new LibraryClass('typing', 'TypedDict', [objectType], typedDictMeta);

export function isTypedDict(value: unknown): value is PyType {
  return value instanceof PyType && value !== TypedDict && value.type === typedDictMeta;
}

function create(name: unknown, bases: readonly unknown[], body: unknown, total: unknown = true): PyType {
  if (!bases.every((base) => base === TypedDict || base === Generic || isTypedDict(base))) {
    throw typeError('cannot inherit from both a TypedDict type and a non-TypedDict base class');
  }
  const namespace = new Dict(asMapping(body)?.entries());
  const annotations = new Dict();
  const required = new Set<unknown>();
  for (const { members } of bases.filter(isTypedDict)) {
    for (const [key, annotation] of annotationsIn(members)) annotations.set(key, annotation);
    for (const key of toList(members.get('__required_keys__'))) required.add(key);
  }
  for (const [key, annotation] of annotationsIn(namespace)) {
    annotations.set(key, annotation);
    const marker = outermostName(annotation);
    if (marker === 'Required' || (marker !== 'NotRequired' && isTrue(total))) required.add(key);
    else required.delete(key);
  }
  namespace.set('__annotations__', annotations);
  namespace.set('__total__', total);
  namespace.set('__required_keys__', call(frozensetType, [[...required]]));
  namespace.set(
    '__optional_keys__',
    call(frozensetType, [[...annotations.keys()].filter((key) => !required.has(key))]),
  );
  const actual = bases.includes(Generic) ? tuple(Generic, dictType) : tuple(dictType);
  return createClass(typedDictMeta, str(name), actual, namespace, new Map());
}

const functionalForm = new PyFunction('TypedDict', 'typename, fields, /, *, total?', (name, fields, total) =>
  create(name, [], new Dict([['__annotations__', call(dictType, [fields])]]), total),
);

function refuseCheck(): never {
  throw typeError('TypedDict does not support instance and class checks');
}

define(typedDictMeta, instancesOf(PyType))
  .staticMethods({
    '__new__(cls, name, bases, ns, total?)': (_cls, name, bases, body, total) =>
      create(name, itemsIn(bases), body, total),
  })
  .methods({
    '__call__(*args, **keywords)': (self, args: unknown[], keywords: Keywords) =>
      call(self === TypedDict ? functionalForm : dictType, args, keywords),
    '__instancecheck__(instance, /)': refuseCheck,
    '__subclasscheck__(subclass, /)': refuseCheck,
  });
