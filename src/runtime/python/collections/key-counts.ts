// JavaScript can count an object's keys only by listing them, so `len(obj)` in a loop over them is quadratic.
// A loop that can reach nothing but plain data runs no code that could add one unseen, and counts them once.

import { PyDate, Timedelta } from '../dates/values.js';
import { asMapping } from '../host/mapping.js';
import { WholeFloat } from '../model/numbers.js';
import { PyObject } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { isPlainObject } from '../model/types.js';
import { Dict } from './dict.js';
import { PySet } from './set.js';

/** The value of a variable, and then the attributes or keys that lead on from it. */
type Path = readonly unknown[];

/** With fewer rounds or keys than this, counting each time is quicker than looking through the data. */
const MANY = 128;

/** It runs no getter. `rest` is how many steps it could not take. */
function follow(path: Path): { value: unknown; rest: number } {
  let [value] = path;
  let index = 1;
  for (; index < path.length && isPlainObject(value); index++) {
    const key = path[index];
    const isKey = typeof key === 'string' || Number.isSafeInteger(key);
    const field = isKey ? Object.getOwnPropertyDescriptor(value, String(key)) : undefined;
    if (!field || !('value' in field)) break;
    value = field.value;
  }
  return { value, rest: path.length - index };
}

function endOf(path: Path): unknown {
  const { value, rest } = follow(path);
  return rest === 0 ? value : undefined;
}

const PLAIN_PROTOTYPES = new Set<unknown>([null, ...[Object, Array, Map, Set, Date].map(({ prototype }) => prototype)]);
const harmless = new WeakSet<object>();

/** For a builtin or a built-in module, which runs no code of the app's unless it is handed some. */
export function markHarmless(value: unknown): void {
  if (value instanceof PyObject) harmless.add(value);
}

/** All that a value holds, with its getters and setters unrun. Undefined if using it might run code that is not phml's own. */
function partsOf(value: object): unknown[] | undefined {
  if (harmless.has(value)) return [];
  if (value instanceof PyObject) {
    if (value instanceof Dict) return [...value.entries()].flat();
    if (value instanceof Tuple) return [...value.items];
    if (value instanceof PySet) return [...value];
    return value instanceof WholeFloat || value instanceof PyDate || value instanceof Timedelta ? [] : undefined;
  }
  if (typeof value === 'function' || !PLAIN_PROTOTYPES.has(Object.getPrototypeOf(value))) return undefined;
  const parts = Reflect.ownKeys(value).map((key) => {
    const field = Object.getOwnPropertyDescriptor(value, key);
    return field?.get ?? field?.set ?? field?.value;
  });
  return value instanceof Map || value instanceof Set ? parts.concat([...value.entries()].flat()) : parts;
}

/** How many parts each had when it was too large, so that an inner loop does not list it every time. */
const sizesFound = new WeakMap<object, number>();

/** It gives up once it has looked at `most` values. */
function isPlainData(roots: readonly unknown[], most: number): boolean {
  const isObject = (value: unknown): value is object => Object(value) === value;
  const found = new Set(roots.filter(isObject));
  for (const value of found) {
    const size = Array.isArray(value) ? value.length : (sizesFound.get(value) ?? 0);
    const parts = size > most ? undefined : partsOf(value);
    if (!parts) return false;
    if (parts.length > most) {
      sizesFound.set(value, parts.length);
      return false;
    }
    most -= parts.length;
    for (const part of parts) if (isObject(part)) found.add(part);
  }
  return true;
}

export class KeyCounts {
  /** For each object, its keys less those that Python has added since. Undefined once the loop has ended. */
  #counts: Map<object, number> | undefined = new Map();

  /** Undefined for anything but a plain object. */
  lengthOf(path: Path): number | undefined {
    const object = endOf(path);
    const mapping = isPlainObject(object) && asMapping(object);
    if (!mapping || !this.#counts) return undefined;
    const added = mapping.sizeStamp ?? 0;
    const count = this.#counts.get(object) ?? mapping.size - added;
    this.#counts.set(object, count);
    return count + added;
  }

  largestOf(paths: readonly Path[]): number {
    const sizeOf = (value: unknown) => (Array.isArray(value) ? value.length : (asMapping(value)?.size ?? 0));
    return Math.max(0, ...paths.map((path) => this.lengthOf(path) ?? sizeOf(endOf(path))));
  }

  /** A lambda or a generator may outlive the loop that made it. */
  close(): void {
    this.#counts = undefined;
  }
}

/**
 * For a loop that takes the length of `measured`, walks `walked`, and reads nothing from outside but `read`.
 * Undefined if it would not be safe, or would not pay.
 */
export function keyCountsFor(
  measured: readonly Path[],
  walked: readonly Path[],
  read: readonly Path[],
): KeyCounts | undefined {
  const objects = measured.filter((path) => isPlainObject(endOf(path)));
  if (objects.length === 0) return undefined;
  const counts = new KeyCounts();
  const rounds = counts.largestOf(walked);
  const keys = rounds >= MANY ? counts.largestOf(objects) : 0;
  if (keys < MANY) return undefined;
  const roots = read.map((path) => follow(path).value);
  return isPlainData(roots, (rounds * keys) / 8) ? counts : undefined;
}
