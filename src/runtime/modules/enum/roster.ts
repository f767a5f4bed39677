import { Dict } from '../../python/collections/dict.js';
import { PyTypeError, unlessRaised } from '../../python/model/exceptions.js';
import { type Instance, objectType, type PyType } from '../../python/model/object.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { equals } from '../../python/protocols/compare.js';
import { hash } from '../../python/protocols/hash.js';

export const nameOf = (member: unknown): unknown => getAttribute(member, '_name_');
export const valueIn = (member: unknown): unknown => getAttribute(member, '_value_');

function isHashable(value: unknown): boolean {
  return typeof value !== 'object' || unlessRaised(PyTypeError, () => hash(value)) !== undefined;
}

/** The members of one enum. */
export class Roster {
  /** Aliases too. */
  readonly byName = new Map<string, Instance>();
  /** What iteration gives: no aliases, and of a flag's members only the single bits. */
  readonly canonical: Instance[] = [];
  /** The members whose values can be hashed. */
  readonly byValue = new Dict();
  readonly #unhashable: Instance[] = [];

  /** `dataType` is the mixed-in class that makes the members, such as `str`. */
  constructor(readonly dataType: PyType = objectType) {}

  find(value: unknown): unknown {
    const found = isHashable(value) ? this.byValue.get(value) : undefined;
    return found ?? this.#unhashable.find((member) => equals(valueIn(member), value));
  }

  index(value: unknown, member: Instance): void {
    if (isHashable(value)) this.byValue.set(value, member);
    else this.#unhashable.push(member);
  }
}

export const rosters = new WeakMap<PyType, Roster>();

/** The library's own enums have no members. */
export function rosterOf(type: PyType): Roster {
  return rosters.get(type) ?? new Roster();
}
