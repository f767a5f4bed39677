import { type PyType, unwrap } from '../model/object.js';
import { genericAlias } from '../objects/generic-alias.js';

/** The value that a method was called on, which may be an instance of a subclass, and the storage within it. */
export interface Owned<Storage> {
  readonly owner: unknown;
  readonly storage: Storage;
}

/** A receiver for the methods that give back `self`, or that look at its class. */
export function owned<Storage>(find: (value: unknown) => Storage | undefined) {
  return (owner: unknown): Owned<Storage> | undefined => {
    const storage = find(unwrap(owner));
    return storage === undefined ? undefined : { owner, storage };
  };
}

/** The class method behind `list[int]`. */
export const subscriptable = { '__class_getitem__(item, /)': (cls: PyType, item: unknown) => genericAlias(cls, item) };
