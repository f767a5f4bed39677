import { Dict, type Mapping } from '../../python/collections/dict.js';
import { DictView, ITEMS, KEYS, VALUES } from '../../python/collections/dict-views.js';
import { subscriptable } from '../../python/collections/receivers.js';
import { reprItems } from '../../python/collections/sequences.js';
import { define, instancesOf } from '../../python/model/define.js';
import { KeyError, pythonError, unlessRaised } from '../../python/model/exceptions.js';
import { type Instance, type Keywords, NotImplemented, PyType } from '../../python/model/object.js';
import { dictType } from '../../python/model/types.js';
import { ior } from '../../python/operators.js';
import { getAttribute, setAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { eq } from '../../python/protocols/compare.js';
import { deleteItem, getItem, isIn, setItem } from '../../python/protocols/items.js';
import { iterate, toList } from '../../python/protocols/iteration.js';
import { repr, reprOnce } from '../../python/protocols/text.js';
import { isTrue, length } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { definePlainClass } from '../plain-class.js';
import { assignEntries, isMapping, readEntries } from './mappings.js';

export const chainMapType = new PyType('ChainMap');

const mapsOf = (self: Instance) => toList(getAttribute(self, 'maps'));
const firstMap = (self: Instance) => getItem(getAttribute(self, 'maps'), 0);

/** Every key once, in the order that updating the last map with each earlier one would give. */
function allKeys(self: Instance): Dict {
  const keys = new Dict();
  for (const map of mapsOf(self).reverse()) for (const key of iterate(map)) keys.set(key, null);
  return keys;
}

/** A ChainMap as its views see it: through the methods that a subclass may override. */
function asStorage(self: Instance): Mapping {
  return {
    get size() {
      return length(self);
    },
    sizeStamp: 0,
    get: (key) => unlessRaised(KeyError, () => getItem(self, key)),
    set: (key, value) => setItem(self, key, value),
    delete: (key) => unlessRaised(KeyError, () => deleteItem(self, key)) !== undefined,
    clear: () => callMethod(self, 'clear'),
    keys: () => iterate(self),
    entries: () => readEntries(self).entries(),
  };
}

function viewMethod(name: string, kind: DictView['kind']) {
  const viewType = new PyType(name, [kind.type]);
  class ChainView extends DictView {
    constructor(readonly chain: Instance) {
      super(kind, asStorage(chain));
    }

    override get type(): PyType {
      return viewType;
    }
  }
  define(viewType, instancesOf(ChainView))
    .constants({ __module__: 'collections.abc' })
    .methods({ '__repr__()': ({ chain }) => `${name}(${repr(chain)})` });
  return (self: Instance) => new ChainView(self);
}

/** Only the first map is ever changed. `complaint` is the message if it lacks what `change` needs. */
function changeFirst(self: Instance, change: (map: unknown) => unknown, complaint: () => string): unknown {
  const result = unlessRaised(KeyError, () => change(firstMap(self)));
  if (result === undefined) throw pythonError(KeyError, complaint());
  return result;
}

const notInFirst = (key: unknown) => () => `Key not found in the first mapping: ${repr(key)}`;

function copy(self: Instance): unknown {
  return call(self.type, [callMethod(firstMap(self), 'copy'), ...mapsOf(self).slice(1)]);
}

definePlainClass(chainMapType, 'collections')
  .constants({ __hash__: null, __reversed__: null })
  .classMethods({
    ...subscriptable,
    'fromkeys(iterable, value?, /)': (cls, keys, value) => call(cls, [callMethod(dictType, 'fromkeys', [keys, value])]),
  })
  .getters({ parents: (self) => call(self.type, mapsOf(self).slice(1)) })
  .methods({
    '__init__(*maps)': (self, maps: unknown[]) => setAttribute(self, 'maps', maps.length > 0 ? maps : [new Dict()]),
    '__missing__(key)': (_self, key) => {
      throw pythonError(KeyError, key);
    },
    '__getitem__(key, /)': (self, key) => {
      for (const map of mapsOf(self)) {
        const value = map instanceof Dict ? map.get(key) : unlessRaised(KeyError, () => getItem(map, key));
        if (value !== undefined) return value;
      }
      return callMethod(self, '__missing__', [key]);
    },
    '__setitem__(key, value, /)': (self, key, value) => setItem(firstMap(self), key, value),
    '__delitem__(key, /)': (self, key) => changeFirst(self, (map) => deleteItem(map, key), notInFirst(key)),
    '__contains__(key, /)': (self, key) => mapsOf(self).some((map) => isIn(key, map)),
    '__len__()': (self) => allKeys(self).size,
    '__iter__()': (self) => new DictView(KEYS, allKeys(self)).forwards(),
    '__bool__()': (self) => mapsOf(self).some(isTrue),
    '__eq__(other, /)': (self, other) =>
      isMapping(other) ? eq(readEntries(self), new Dict(readEntries(other).entries())) : NotImplemented,
    '__repr__()': (self) => reprOnce(self, '...', () => `${self.type.name}(${reprItems(mapsOf(self))})`),
    'get(key, default?)': (self, key, fallback = null) => (isIn(key, self) ? getItem(self, key) : fallback),
    'keys()': viewMethod('KeysView', KEYS),
    'values()': viewMethod('ValuesView', VALUES),
    'items()': viewMethod('ItemsView', ITEMS),
    'setdefault(key, default?)': (self, key, fallback = null) => {
      const value = asStorage(self).get(key);
      if (value !== undefined) return value;
      setItem(self, key, fallback);
      return fallback;
    },
    'update(other?, /, **keywords)': assignEntries,
    'pop(key, /, *args)': (self, key, args: unknown[]) =>
      changeFirst(self, (map) => callMethod(map, 'pop', [key, ...args]), notInFirst(key)),
    'popitem()': (self) =>
      changeFirst(
        self,
        (map) => callMethod(map, 'popitem'),
        () => 'No keys found in the first mapping.',
      ),
    'clear()': (self) => callMethod(firstMap(self), 'clear'),
    'copy()': copy,
    '__copy__()': copy,
    'new_child(m?, **keywords)': (self, given, keywords: Keywords) => {
      const child = given ?? new Dict();
      assignEntries(child, undefined, keywords);
      return call(self.type, [child, ...mapsOf(self)]);
    },
    '__or__(other, /)': (self, other) => (isMapping(other) ? ior(callMethod(self, 'copy'), other) : NotImplemented),
    '__ror__(other, /)': (self, other) =>
      isMapping(other)
        ? call(self.type, [new Dict([...readEntries(other).entries(), ...readEntries(self).entries()])])
        : NotImplemented,
    '__ior__(other, /)': (self, other) => {
      callMethod(firstMap(self), 'update', [other]);
      return self;
    },
  });
