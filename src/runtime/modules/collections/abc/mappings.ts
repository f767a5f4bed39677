import { makeSet } from '../../../python/collections/set.js';
import { KeyError, pythonError, unlessRaised } from '../../../python/model/exceptions.js';
import { Instance, type Keywords, NotImplemented, PyObject, type PyType } from '../../../python/model/object.js';
import { tuple } from '../../../python/model/tuple.js';
import { dictType, typeName } from '../../../python/model/types.js';
import { makeGenerator } from '../../../python/objects/generator.js';
import { isInstanceOf } from '../../../python/objects/instance-checks.js';
import { getAttribute, probeAttribute, setAttribute } from '../../../python/protocols/attributes.js';
import { call } from '../../../python/protocols/call.js';
import { eq, equals } from '../../../python/protocols/compare.js';
import { deleteItem, getItem, isIn, setItem } from '../../../python/protocols/items.js';
import { iterate, unpack } from '../../../python/protocols/iteration.js';
import { repr } from '../../../python/protocols/text.js';
import { length } from '../../../python/protocols/truth.js';
import { callMethod } from '../../../python/statements/calls.js';
import { defineMixin } from '../../library-class.js';
import { Collection, Sized } from './basics.js';
import { abstractClass, nominal } from './classes.js';
import { holds } from './sequences.js';
import { AbstractSet } from './sets.js';

const find = (mapping: unknown, key: unknown) => unlessRaised(KeyError, () => getItem(mapping, key));
const viewed = (view: unknown) => getAttribute(view, '_mapping');

export const MappingView = abstractClass('MappingView', Sized);
defineMixin(MappingView).methods({
  '__init__(mapping)': (self, mapping) => setAttribute(self, '_mapping', mapping),
  '__len__()': (self) => length(viewed(self)),
  '__repr__()': (self) => `${typeName(self)}(${repr(viewed(self))})`,
});
nominal(MappingView, [], ['dict_keys', 'dict_items', 'dict_values']);

function viewClass(
  kind: string,
  base: PyType,
  read: (mapping: unknown, key: unknown) => unknown,
  contains: (view: unknown, item: unknown) => boolean,
): PyType {
  function* items(mapping: unknown): Generator {
    for (const key of iterate(mapping)) yield read(mapping, key);
  }
  const type = abstractClass(`${kind}View`, MappingView, base);
  defineMixin(type)
    .classMethods({ '_from_iterable(it)': (_cls, iterable) => makeSet(iterate(iterable)) })
    .methods({
      '__iter__()': (self) => makeGenerator(`${type.name}.__iter__`, items(viewed(self))),
      '__contains__(item)': contains,
    });
  nominal(type, [], [`dict_${kind.toLowerCase()}`]);
  return type;
}

function hasItem(view: unknown, item: unknown): boolean {
  const [key, value] = unpack(item, 2);
  const found = find(viewed(view), key);
  return found !== undefined && equals(found, value);
}

export const KeysView = viewClass(
  'Keys',
  AbstractSet,
  (_mapping, key) => key,
  (view, key) => isIn(key, viewed(view)),
);
export const ItemsView = viewClass('Items', AbstractSet, (mapping, key) => tuple(key, getItem(mapping, key)), hasItem);
export const ValuesView = viewClass('Values', Collection, getItem, holds);

function viewOf(type: PyType, mapping: unknown): Instance {
  const view = new Instance(type);
  view.attributes.set('_mapping', mapping);
  return view;
}

const MUTABLE = ['dict', 'ChainMap'];

export const Mapping = abstractClass('Mapping', Collection);
defineMixin(Mapping)
  .constants({ __hash__: null, __reversed__: null })
  .methods({
    'get(key, default?)': (self, key, fallback) => {
      const value = find(self, key);
      return value === undefined ? fallback : value;
    },
    '__contains__(key)': (self, key) => find(self, key) !== undefined,
    'keys()': (self) => viewOf(KeysView, self),
    'items()': (self) => viewOf(ItemsView, self),
    'values()': (self) => viewOf(ValuesView, self),
    '__eq__(other)': (self, other) => {
      if (!isInstanceOf(other, Mapping)) return NotImplemented;
      return eq(call(dictType, [callMethod(self, 'items')]), call(dictType, [other]));
    },
  });
nominal(Mapping, ['__getitem__'], [...MUTABLE, 'mappingproxy']);

/** Unlike a dict's, this passes on each pair, even one whose key repeats or cannot be hashed. */
function update(self: unknown, source: unknown, keywords: Keywords): void {
  const hasKeys = source instanceof PyObject && probeAttribute(source, 'keys') !== undefined;
  if (hasKeys || isInstanceOf(source, Mapping)) {
    const keys = hasKeys ? callMethod(source, 'keys') : source;
    for (const key of iterate(keys)) setItem(self, key, getItem(source, key));
  } else if (source !== undefined) {
    for (const pair of iterate(source)) {
      const [key, value] = unpack(pair, 2);
      setItem(self, key, value);
    }
  }
  for (const [key, value] of keywords) setItem(self, key, value);
}

export const MutableMapping = abstractClass('MutableMapping', Mapping);
defineMixin(MutableMapping).methods({
  'update(other?, /, **kwds)': update,
  'pop(key, default?)': (self, key, fallback) => {
    const value = fallback === undefined ? (getItem(self, key) ?? null) : find(self, key);
    if (value === undefined) return fallback;
    deleteItem(self, key);
    return value;
  },
  'popitem()': (self) => {
    for (const key of iterate(self)) {
      const item = tuple(key, getItem(self, key));
      deleteItem(self, key);
      return item;
    }
    throw pythonError(KeyError);
  },
  'clear()': (self) => {
    while (unlessRaised(KeyError, () => callMethod(self, 'popitem')) !== undefined);
  },
  'setdefault(key, default?)': (self, key, fallback = null) => {
    const value = find(self, key);
    if (value !== undefined) return value;
    setItem(self, key, fallback);
    return fallback;
  },
});
nominal(MutableMapping, ['__setitem__', '__delitem__'], MUTABLE);
