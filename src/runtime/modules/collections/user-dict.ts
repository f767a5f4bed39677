import { Dict } from '../../python/collections/dict.js';
import { asMapping } from '../../python/host/mapping.js';
import { KeyError, pythonError } from '../../python/model/exceptions.js';
import { type Instance, type Keywords, NotImplemented } from '../../python/model/object.js';
import { ior, or } from '../../python/operators.js';
import { setAttribute } from '../../python/protocols/attributes.js';
import { call, callSpecial } from '../../python/protocols/call.js';
import { deleteItem, getItem, isIn, setItem } from '../../python/protocols/items.js';
import { iterate } from '../../python/protocols/iteration.js';
import { repr } from '../../python/protocols/text.js';
import { length } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { LibraryClass } from '../library-class.js';
import { definePlainClass } from '../plain-class.js';
import { MutableMapping } from './abc/mappings.js';
import { dataOf, unwrapping, withData } from './wrappers.js';

export const UserDict = new LibraryClass('collections', 'UserDict', [MutableMapping], MutableMapping.type);

const operand = unwrapping(UserDict);

function merged(self: Instance, left: unknown, right: unknown): unknown {
  return asMapping(left) && asMapping(right) ? call(self.type, [or(left, right)]) : NotImplemented;
}

definePlainClass(UserDict, 'collections')
  .classMethods({
    'fromkeys(iterable, value?)': (cls, keys, value = null) => {
      const made = call(cls, []);
      for (const key of iterate(keys)) setItem(made, key, value);
      return made;
    },
  })
  .methods({
    '__init__(dict?, /, **kwargs)': (self, source, keywords: Keywords) => {
      setAttribute(self, 'data', new Dict());
      if (source != null) callMethod(self, 'update', [source]);
      if (keywords.size > 0) callMethod(self, 'update', [new Dict([...keywords])]);
    },
    '__getitem__(key)': (self, key) => {
      const found = isIn(key, dataOf(self))
        ? (getItem(dataOf(self), key) ?? null)
        : callSpecial(self, '__missing__', key);
      if (found === undefined) throw pythonError(KeyError, key);
      return found;
    },
    '__setitem__(key, item)': (self, key, item) => setItem(dataOf(self), key, item),
    '__delitem__(key)': (self, key) => deleteItem(dataOf(self), key),
    '__contains__(key)': (self, key) => isIn(key, dataOf(self)),
    '__len__()': (self) => length(dataOf(self)),
    '__iter__()': (self) => callSpecial(dataOf(self), '__iter__'),
    '__repr__()': (self) => repr(dataOf(self)),
    '__or__(other)': (self, other) => merged(self, dataOf(self), operand(other)),
    '__ror__(other)': (self, other) => merged(self, operand(other), dataOf(self)),
    '__ior__(other)': (self, other) => {
      setAttribute(self, 'data', ior(dataOf(self), operand(other)));
      return self;
    },
    '__copy__()': (self) => withData(self, callMethod(dataOf(self), 'copy')),
    'get(key, default?)': (self, key, fallback) => (isIn(key, self) ? getItem(self, key) : fallback),
    'copy()': (self) => {
      const twin = withData(self, new Dict());
      callMethod(twin, 'update', [self]);
      return twin;
    },
  });
