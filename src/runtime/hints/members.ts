import { slipFor } from '../../errors/suggest.js';
import { PyModule } from '../imports/module.js';
import { PyObject, PyType } from '../python/model/object.js';
import { typeOf } from '../python/model/types.js';

/** CPython's "Did you mean", among Python's members and JavaScript's. It runs none of the user's Python. */
export function memberHint(owner: unknown, name: string): string | undefined {
  const meant = slipFor(
    name,
    membersOf(owner).filter((member) => name.startsWith('_') || !member.startsWith('_')),
  );
  return meant && `Did you mean '${meant}'?`;
}

function membersOf(owner: unknown): string[] {
  if (owner instanceof PyModule) return [...owner.names()];
  const inherited = (owner instanceof PyType ? owner : typeOf(owner)).mro.flatMap(({ members }) => [...members.keys()]);
  if (owner instanceof PyObject) return [...(owner.attributes?.keys() ?? []), ...inherited];
  return [...inherited, ...jsMembersOf(owner)];
}

function jsMembersOf(owner: unknown): string[] {
  const names: string[][] = [];
  // The own names of a string or an array are its indexes, and may be millions.
  const isIndexed = typeof owner === 'string' || Array.isArray(owner) || ArrayBuffer.isView(owner);
  let object: object | null = isIndexed ? Object.getPrototypeOf(owner) : Object(owner);
  for (; object && object !== Object.prototype; object = Object.getPrototypeOf(object)) {
    names.push(Object.getOwnPropertyNames(object));
  }
  return names.flat();
}
