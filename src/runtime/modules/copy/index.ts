import { Dict } from '../../python/collections/dict.js';
import { frozensetType } from '../../python/collections/set.js';
import { asMapping } from '../../python/host/mapping.js';
import { functions } from '../../python/model/define.js';
import { Exception, typeError } from '../../python/model/exceptions.js';
import { BoundMethod, methodType } from '../../python/model/function.js';
import { type Keywords, PyObject, PyType } from '../../python/model/object.js';
import { Tuple } from '../../python/model/tuple.js';
import { typeName, typeOf } from '../../python/model/types.js';
import { callMember, callSpecial } from '../../python/protocols/call.js';
import { is } from '../../python/protocols/compare.js';
import { identityOf } from '../../python/protocols/hash.js';
import { type Depth, duplicate, isCopyable } from './duplicate.js';

const SHALLOW: Depth = { part: (value) => value, begin: (_original, copy) => copy };

function copy(value: unknown): unknown {
  if (!isCopyable(value) || value instanceof Tuple || typeOf(value) === frozensetType) return value;
  const custom = value instanceof PyObject ? callSpecial(value, '__copy__') : undefined;
  return custom === undefined ? duplicate(value, SHALLOW) : custom;
}

export function deepCopy(root: unknown, given?: unknown): unknown {
  // `__deepcopy__` methods read and write the memo, by `id`, so it is a dict.
  const memo = given ?? new Dict();
  const copies = asMapping(memo);
  if (!copies) throw typeError(`deepcopy() argument 'memo' must be a dict, not ${typeName(memo)}`);

  const depth: Depth = {
    begin: (original, copy) => {
      copies.set(identityOf(original), copy);
      return copy;
    },
    part: (value) => {
      if (!isCopyable(value)) return value;
      const known = copies.get(identityOf(value));
      return known === undefined ? depth.begin(value, copyAnew(value)) : known;
    },
  };

  function copyAnew(value: object): unknown {
    if (value instanceof Tuple) {
      const items = value.items.map(depth.part);
      // A cycle through one of the items has copied the tuple already.
      const known = copies?.get(identityOf(value));
      return known ?? (items.every((item, index) => is(item, value.items[index])) ? value : new Tuple(items));
    }
    if (value instanceof BoundMethod && value.type === methodType) {
      return new BoundMethod(value.callable, depth.part(value.self));
    }
    const custom = value instanceof PyObject ? callSpecial(value, '__deepcopy__', memo) : undefined;
    return custom === undefined ? duplicate(value, depth) : custom;
  }

  return depth.part(root);
}

function replace(object: unknown, changes: Keywords): unknown {
  const method = typeOf(object).lookup('__replace__');
  if (method == null) throw typeError(`replace() does not support ${typeName(object)} objects`);
  return callMember(method, object, [], changes);
}

const errorType = new PyType('Error', [Exception]);
errorType.members.set('__module__', 'copy');

export const members: Record<string, unknown> = {
  Error: errorType,
  ...functions({ 'copy(x)': copy, 'deepcopy(x, memo?)': deepCopy, 'replace(obj, /, **changes)': replace }),
};
