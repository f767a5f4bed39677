import { asMapping } from '../host/mapping.js';
import { typeError, valueError } from '../model/exceptions.js';
import { Instance, PyObject } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { dictType } from '../model/types.js';
import { findAttribute } from '../protocols/attributes.js';
import { call } from '../protocols/call.js';
import { getItem } from '../protocols/items.js';
import { isIterable, iterate, toList } from '../protocols/iteration.js';
import type { Mapping } from './dict.js';

/** `dict.update`: copies from a dict, from anything else that has `keys`, or from pairs. */
export function updateMapping(target: Pick<Mapping, 'set'>, source: unknown): void {
  const iteratesItself = source instanceof Instance && source.type.lookup('__iter__') !== dictType.lookup('__iter__');
  const mapping = iteratesItself ? undefined : asMapping(source);
  if (mapping) {
    for (const [key, value] of mapping.entries()) target.set(key, value);
    return;
  }
  // JavaScript's arrays, `Headers` and the like have a `keys` too, but it is their items that are the pairs.
  const keys = source instanceof PyObject ? findAttribute(source, 'keys') : undefined;
  if (keys === undefined) addPairs(target, source);
  else for (const key of toList(call(keys, []))) target.set(key, getItem(source, key));
}

function addPairs(target: Pick<Mapping, 'set'>, pairs: unknown): void {
  let index = 0;
  for (const pair of iterate(pairs)) {
    if (!(pair instanceof Tuple || isIterable(pair))) throw typeError('object is not iterable');
    const items = pair instanceof Tuple ? pair.items : toList(pair);
    if (items.length !== 2) {
      throw valueError(`dictionary update sequence element #${index} has length ${items.length}; 2 is required`);
    }
    target.set(items[0], items[1]);
    index++;
  }
}
