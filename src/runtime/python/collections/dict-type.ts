import { asMapping } from '../host/mapping.js';
import { define } from '../model/define.js';
import { KeyError, pythonError } from '../model/exceptions.js';
import { Instance, type Keywords, NotImplemented, PyObject, type PyType } from '../model/object.js';
import { tuple } from '../model/tuple.js';
import { dictType } from '../model/types.js';
import { noSuchAttribute } from '../protocols/attributes.js';
import { call, callMember, callSpecial } from '../protocols/call.js';
import { expectStr } from '../protocols/expect.js';
import { setItem } from '../protocols/items.js';
import { iterate } from '../protocols/iteration.js';
import { repr, reprOnce } from '../protocols/text.js';
import { joinTexts } from '../text/building.js';
import { Dict, type Mapping } from './dict.js';
import { updateMapping } from './dict-update.js';
import { DictView, ITEMS, KEYS, keysBackwards, VALUES } from './dict-views.js';
import { isSame } from './ordering.js';
import { owned, subscriptable } from './receivers.js';

function update(self: Mapping, source: unknown, keywords: Keywords): void {
  if (source !== undefined) updateMapping(self, source);
  for (const [name, value] of keywords) self.set(name, value);
}

function areEqual(left: Mapping, right: Mapping): boolean {
  if (left.size !== right.size) return false;
  for (const [key, value] of left.entries()) {
    const other = right.get(key);
    if (other === undefined || !isSame(value, other)) return false;
  }
  return true;
}

function merged(left: unknown, right: unknown): unknown {
  if (!asMapping(left) || !asMapping(right)) return NotImplemented;
  const result = new Dict();
  updateMapping(result, left);
  updateMapping(result, right);
  return result;
}

function pop(self: Mapping, key: unknown, fallback?: unknown): unknown {
  // An empty dict answers without hashing the key.
  const value = self instanceof Dict && self.size === 0 ? undefined : self.get(key);
  if (value === undefined && fallback === undefined) throw pythonError(KeyError, key);
  if (value === undefined) return fallback;
  self.delete(key);
  return value;
}

function fromKeys(cls: PyType, keys: unknown, value: unknown): unknown {
  const result = call(cls, []);
  for (const key of iterate(keys)) {
    if (result instanceof Dict) result.set(key, value);
    else setItem(result, key, value);
  }
  return result;
}

/** Calls the member that `self` would have found if dict had none of this name. */
function callInherited(self: PyObject, name: string, args: unknown[]): void {
  const { mro } = self.type;
  const next = mro.slice(mro.indexOf(dictType) + 1).find(({ members }) => members.has(name));
  callMember(next?.members.get(name), self, args);
}

define(dictType, asMapping)
  .initialize(() => new Dict(), 'iterable?, /, **keywords', update)
  .constants({ __hash__: null })
  .classMethods({ ...subscriptable, 'fromkeys(iterable, value?, /)': fromKeys })
  .methods({
    '__len__()': (self) => self.size,
    '__contains__(key, /)': (self, key) => self.get(key) !== undefined,
    '__setitem__(key, value, /)': (self, key, value) => self.set(key, value),
    '__delitem__(key, /)': (self, key) => {
      if (!self.delete(key)) throw pythonError(KeyError, key);
    },
    '__iter__()': (self) => new DictView(KEYS, self).forwards(),
    '__reversed__()': (self) => new DictView(KEYS, self).backwards(),
    '__eq__(value, /)': (self, value) => {
      const other = asMapping(value);
      return other ? areEqual(self, other) : NotImplemented;
    },
    '__ne__(value, /)': (self, value) => {
      const other = asMapping(value);
      return other ? !areEqual(self, other) : NotImplemented;
    },
    'keys()': (self) => new DictView(KEYS, self),
    'values()': (self) => new DictView(VALUES, self),
    'items()': (self) => new DictView(ITEMS, self),
    'get(key, default?, /)': (self, key, fallback = null) => {
      const value = self.get(key);
      return value === undefined ? fallback : value;
    },
    'setdefault(key, default?, /)': (self, key, fallback = null) => {
      const value = self.get(key);
      if (value !== undefined) return value;
      self.set(key, fallback);
      return fallback;
    },
    'pop(key, default?, /)': pop,
    'popitem()': (self) => {
      for (const key of keysBackwards(self)) return tuple(key, pop(self, key));
      throw pythonError(KeyError, 'popitem(): dictionary is empty');
    },
    'update(other?, /, **keywords)': update,
    'clear()': (self) => self.clear(),
    'copy()': (self) => new Dict(self.entries()),
  });

define(dictType, owned(asMapping)).methods({
  '__repr__()': ({ owner, storage }) =>
    reprOnce(owner, '{...}', () => {
      const entries = joinTexts(storage.entries(), ', ', ([key, value]) => `${repr(key)}: ${repr(value)}`);
      return `{${entries}}`;
    }),
  '__getitem__(key, /)': ({ owner, storage }, key) => {
    let value = storage.get(key);
    if (value === undefined && owner instanceof Instance) value = callSpecial(owner, '__missing__', key);
    if (value === undefined) throw pythonError(KeyError, key);
    return value;
  },
  '__or__(value, /)': ({ owner }, other) => merged(owner, other),
  '__ror__(value, /)': ({ owner }, other) => merged(other, owner),
  '__ior__(value, /)': ({ owner, storage }, other) => {
    updateMapping(storage, other);
    return owner;
  },
  // A host object's fields are its keys, so `user.name = x` is `user["name"] = x`.
  '__setattr__(name, value, /)': ({ owner, storage }, name, value) => {
    const key = expectStr(name, 'attribute name');
    if (owner instanceof PyObject) callInherited(owner, '__setattr__', [key, value]);
    else storage.set(key, value);
  },
  '__delattr__(name, /)': ({ owner, storage }, name) => {
    const key = expectStr(name, 'attribute name');
    if (owner instanceof PyObject) callInherited(owner, '__delattr__', [key]);
    else if (!storage.delete(key)) throw noSuchAttribute(owner, key);
  },
});
