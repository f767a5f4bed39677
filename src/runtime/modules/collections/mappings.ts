import { Dict, type Mapping } from '../../python/collections/dict.js';
import { updateMapping } from '../../python/collections/dict-update.js';
import { asMapping } from '../../python/host/mapping.js';
import { Instance, type Keywords, PyObject, type PyType } from '../../python/model/object.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { dictType } from '../../python/model/types.js';
import { probeAttribute } from '../../python/protocols/attributes.js';
import { setItem } from '../../python/protocols/items.js';

/** An instance of a subclass of dict, and the storage within it. */
export interface Subdict<Storage extends Dict = Dict> {
  readonly owner: Instance;
  readonly storage: Storage;
}

export function subdicts<Storage extends Dict>(type: PyType, kind: new () => Storage) {
  return (owner: unknown): Subdict<Storage> | undefined =>
    owner instanceof Instance && owner.native instanceof kind && owner.type.isSubtypeOf(type)
      ? { owner, storage: owner.native }
      : undefined;
}

export function isMapping(value: unknown): boolean {
  return asMapping(value) !== undefined || (value instanceof PyObject && probeAttribute(value, 'keys') !== undefined);
}

/** The entries of a mapping or of some pairs, as a dict. A dict is given back as it is. */
export function readEntries(source: unknown): Mapping {
  const mapping = asMapping(source);
  if (mapping) return mapping;
  const dict = new Dict();
  updateMapping(dict, source);
  return dict;
}

export function isInheritedFromDict({ type }: Instance, name: string): boolean {
  return type.lookup(name) === dictType.lookup(name);
}

/** `update`, for a class whose `__setitem__` must see each entry. */
export function assignEntries(target: unknown, source: unknown, keywords: Keywords = new Map()): void {
  const assign = { set: (key: unknown, value: unknown) => setItem(target, key, value) };
  if (source !== undefined) updateMapping(assign, source);
  for (const [name, value] of keywords) assign.set(name, value);
}

/** What `__reduce__` gives: how to make an empty one, and what `copy` must then put in it. */
export function reduceSubdict({ owner, storage }: Subdict, args: Tuple, state: unknown): Tuple {
  const pairs = Array.from(storage.entries(), (entry) => new Tuple(entry));
  return tuple(owner.type, args, state, null, pairs);
}
