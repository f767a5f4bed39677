import { Dict } from '../../python/collections/dict.js';
import { updateMapping } from '../../python/collections/dict-update.js';
import { asMapping } from '../../python/host/mapping.js';
import { define } from '../../python/model/define.js';
import { KeyError, pythonError, typeError } from '../../python/model/exceptions.js';
import { type Instance, type Keywords, NotImplemented, PyType } from '../../python/model/object.js';
import { tuple } from '../../python/model/tuple.js';
import { dictType } from '../../python/model/types.js';
import { Slot } from '../../python/objects/slots.js';
import { call, callMember, isCallable } from '../../python/protocols/call.js';
import { setItem } from '../../python/protocols/items.js';
import { repr, reprOnce } from '../../python/protocols/text.js';
import { readEntries, reduceSubdict, type Subdict, subdicts } from './mappings.js';

export const defaultDictType = new PyType('defaultdict', [dictType]);
defaultDictType.givesDict = false;

const factory = new Slot(defaultDictType, 'default_factory', () => null);

/** Another of the same class and factory, with the entries of `source`. */
function alike(owner: Instance, source: unknown): unknown {
  return call(owner.type, [factory.bind(owner), source]);
}

function merged(owner: Instance, left: unknown, right: unknown): unknown {
  if (!asMapping(left) || !asMapping(right)) return NotImplemented;
  const result = alike(owner, left);
  updateMapping(readEntries(result), right);
  return result;
}

const copy = ({ owner }: Subdict) => alike(owner, owner);

define(defaultDictType, subdicts(defaultDictType, Dict))
  .constants({ __module__: 'collections', default_factory: factory })
  .methods({
    '__init__(factory?, /, *args, **keywords)': ({ owner }, make, args: unknown[], keywords: Keywords) => {
      if (make != null && !isCallable(make)) throw typeError('first argument must be callable or None');
      factory.assign(owner, make);
      callMember(dictType.lookup('__init__'), owner, args, keywords);
    },
    '__missing__(key, /)': ({ owner }, key) => {
      const make = factory.bind(owner);
      if (make === null) throw pythonError(KeyError, key);
      const value = call(make, []);
      setItem(owner, key, value);
      return value;
    },
    'copy()': copy,
    '__copy__()': copy,
    '__or__(value, /)': ({ owner }, other) => merged(owner, owner, other),
    '__ror__(value, /)': ({ owner }, other) => merged(owner, other, owner),
    '__reduce__()': (self) => {
      const make = factory.bind(self.owner);
      return reduceSubdict(self, make === null ? tuple() : tuple(make), null);
    },
    '__repr__()': ({ owner, storage }) => {
      // A factory may be a method of this very dict.
      const make = reprOnce(owner, '...', () => repr(factory.bind(owner)));
      return `${owner.type.name}(${make}, ${repr(storage)})`;
    },
  });
