import { Dict } from '../../python/collections/dict.js';
import { DictView, ITEMS, KEYS, VALUES } from '../../python/collections/dict-views.js';
import { areSame } from '../../python/collections/ordering.js';
import { asMapping } from '../../python/host/mapping.js';
import { define } from '../../python/model/define.js';
import { KeyError, pythonError } from '../../python/model/exceptions.js';
import { type Keywords, NotImplemented, PyType } from '../../python/model/object.js';
import { tuple } from '../../python/model/tuple.js';
import { dictType } from '../../python/model/types.js';
import { bindMember, call, callMember } from '../../python/protocols/call.js';
import { getItem, isIn, setItem } from '../../python/protocols/items.js';
import { repr, reprOnce } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { stateOf } from '../copy/state.js';
import { allocating } from '../plain-class.js';
import { LinkedDict } from './linked-dict.js';
import { assignEntries, reduceSubdict, type Subdict, subdicts } from './mappings.js';

type Ordered = Subdict<LinkedDict>;

export const orderedDictType = new PyType('OrderedDict', [dictType]);

const asOrdered = subdicts(orderedDictType, LinkedDict);

function viewMethod(kind: DictView['kind']) {
  const viewType = new PyType(`o${kind.type.name}`, [kind.type]);
  class OrderedView extends DictView {
    override get type(): PyType {
      return viewType;
    }
  }
  return ({ storage }: Ordered) => new OrderedView(kind, storage);
}

function update({ owner }: Ordered, source: unknown, keywords: Keywords): void {
  assignEntries(owner, source, keywords);
}

function pop({ owner }: Ordered, ...args: unknown[]): unknown {
  return callMember(dictType.lookup('pop'), owner, args);
}

/** Order counts only between two OrderedDicts. */
function isEqual({ owner, storage }: Ordered, other: unknown): unknown {
  const asDicts = callMember(dictType.lookup('__eq__'), owner, [other]);
  const ordered = asOrdered(other);
  return asDicts === true && ordered ? areSame([...storage.keys()], [...ordered.storage.keys()]) : asDicts;
}

function merged(type: PyType, left: unknown, right: unknown): unknown {
  if (!asMapping(left) || !asMapping(right)) return NotImplemented;
  const result = call(type, [left]);
  assignEntries(result, right);
  return result;
}

define(orderedDictType, asOrdered)
  .constants({ __module__: 'collections' })
  .staticMethods(allocating(orderedDictType, () => new LinkedDict()))
  .classMethods({
    'fromkeys(iterable, value?)': (cls, keys, value = null) => {
      const inherited = dictType.lookup('fromkeys');
      return call(bindMember(inherited, undefined, cls), [keys, value]);
    },
  })
  .methods({
    '__init__(other?, /, **keywords)': update,
    'update(other?, /, **keywords)': update,
    'keys()': viewMethod(KEYS),
    'values()': viewMethod(VALUES),
    'items()': viewMethod(ITEMS),
    'move_to_end(key, last?)': ({ storage }, key, last = true) => {
      if (storage.move(key, isTrue(last) ? 'last' : 'first') === undefined) throw pythonError(KeyError, key);
    },
    'pop(key, default?)': (self, key, fallback) => (fallback === undefined ? pop(self, key) : pop(self, key, fallback)),
    'popitem(last?)': (self, last = true) => {
      const key = isTrue(last) ? self.storage.lastKey() : self.storage.firstKey();
      if (key === undefined) throw pythonError(KeyError, 'dictionary is empty');
      return tuple(key, pop(self, key));
    },
    'setdefault(key, default?)': ({ owner }, key, fallback = null) => {
      if (isIn(key, owner)) return getItem(owner, key);
      setItem(owner, key, fallback);
      return fallback;
    },
    'copy()': ({ owner, storage }) => {
      const copy = call(owner.type, []);
      for (const key of storage.keys()) setItem(copy, key, getItem(owner, key));
      return copy;
    },
    '__eq__(value, /)': isEqual,
    '__ne__(value, /)': (self, other) => {
      const equal = isEqual(self, other);
      return equal === NotImplemented ? equal : !equal;
    },
    '__or__(value, /)': ({ owner }, other) => merged(owner.type, owner, other),
    '__ror__(value, /)': ({ owner }, other) => merged(owner.type, other, owner),
    '__ior__(value, /)': ({ owner }, other) => {
      assignEntries(owner, other);
      return owner;
    },
    '__reduce__()': (self) => reduceSubdict(self, tuple(), stateOf(self.owner)),
    '__repr__()': ({ owner, storage }) =>
      reprOnce(owner, '...', () => `${owner.type.name}(${storage.size > 0 ? repr(new Dict(storage.entries())) : ''})`),
  });
