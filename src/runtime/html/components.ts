import { Dict } from '../python/collections/dict.js';
import { makeSet } from '../python/collections/set.js';
import { type Entry, mergeEntries } from './attributes.js';
import { classnames } from './classnames.js';

export const DEFAULT_SLOT = 'default';

export const NO_FILLS = Object.freeze({});

/** `user-name` fills `user_name`. Python reads names in NFKC. */
export function propName(attributeName: string): string {
  return attributeName.normalize('NFKC').replaceAll('-', '_');
}

/** A component's `attrs` and then each of its props, for a call whose attributes are known only now. */
export function splitProps(entries: Iterable<Entry>, props: readonly string[]): unknown[] {
  const values: unknown[] = props.map(() => undefined);
  const attrs = new Dict();
  for (const [name, value] of mergeEntries(entries)) {
    const index = props.indexOf(propName(name));
    if (index < 0) attrs.set(name, value);
    else values[index] = value ?? null;
  }
  return [attrs.size > 0 ? attrs : undefined, ...values];
}

/** A tag's attributes, and one more that lists its classes for the scoped rules of its file. */
export function withClassMark(entries: readonly Entry[], mark: string): readonly Entry[] {
  const classes = classnames(entries.filter(([name]) => name.toLowerCase() === 'class').map(([, value]) => value));
  return classes === '' ? entries : [...entries, [mark, classes]];
}

/** Fills are the fields of an object, so their names are kept apart from those that every object has. */
export function fillKey(slot: string): string {
  return `$${slot}`;
}

/** `slots`. */
export function slotNames(fills: object): unknown {
  return makeSet(Object.keys(fills).map((key) => key.slice(fillKey('').length)));
}

/** The value that a slot hands to `@let` under this name. */
export function slotValue(given: readonly Entry[] | undefined, name: string, absent: unknown): unknown {
  const entry = given?.findLast(([attributeName]) => propName(attributeName) === name);
  return entry ? entry[1] : absent;
}
