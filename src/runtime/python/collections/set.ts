import { checkAdded, checkItems } from '../allowance.js';
import { PyObject, PyType } from '../model/object.js';
import { setType } from '../model/types.js';
import { HashTable } from './hash-table.js';
import { type Hashed, hashed } from './hashing.js';

export const frozensetType = new PyType('frozenset');

/** What set methods need, whether the set was made in Python or is the host's. */
export interface Members extends Iterable<unknown> {
  readonly size: number;
  has(item: unknown): boolean;
  add(item: unknown): void;
  delete(item: unknown): boolean;
  /** Removes some item, from a set that is not empty. */
  pop(): unknown;
  clear(): void;
}

/**
 * A set or frozenset made in Python. Its table gives CPython's order. For strings that order is random, so a
 * set of nothing else keeps them in a `Set`, as they were added, and has no table until another value needs one.
 */
export class PySet extends PyObject implements Members {
  #strings: Set<unknown> | undefined;
  #table: HashTable | undefined;

  constructor(readonly type: PyType = setType) {
    super();
  }

  get size(): number {
    return this.#strings?.size ?? this.#table?.size ?? 0;
  }

  has(item: unknown): boolean {
    if (this.#strings && typeof item !== 'object') return this.#strings.has(item);
    return this.#hashTable().find(element(item)) !== undefined;
  }

  add(item: unknown): void {
    this.#add(item);
    checkAdded(this.size, item);
  }

  #add(item: unknown): void {
    if (typeof item === 'string' && (this.#strings || this.size === 0)) {
      this.#strings ??= new Set();
      this.#strings.add(item);
      this.#table?.add(element(item));
      return;
    }
    const entry = element(item);
    if (this.#hashTable().add(entry) === entry) this.#strings = undefined;
  }

  delete(item: unknown): boolean {
    if (this.#strings && !this.#table && typeof item !== 'object') return this.#strings.delete(item);
    const entry = this.#hashTable().delete(element(item));
    if (entry) this.#strings?.delete(entry.item);
    return entry !== undefined;
  }

  pop(): unknown {
    if (!this.#strings) return this.#table?.pop()?.item;
    const item = popOldest(this.#strings);
    this.#table?.delete(element(item));
    return item;
  }

  clear(): void {
    this.#strings = undefined;
    this.#table?.clear();
  }

  merge(other: PySet): void {
    if (other === this || other.size === 0) return;
    if (other.#strings) {
      for (const item of other.#strings) this.add(item);
    } else {
      this.#hashTable().merge(other.#hashTable());
      checkItems(this.#hashTable().size, other.size);
      this.#strings = undefined;
    }
  }

  /** Takes over the contents of a set that is not used again. */
  adopt(other: PySet): void {
    if (other.#strings) this.#table = undefined;
    else this.#hashTable().adopt(other.#hashTable());
    this.#strings = other.#strings;
  }

  reserve(count: number): void {
    this.#hashTable().reserve(count);
  }

  compact(): void {
    this.#table?.compact();
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.#strings?.values() ?? this.#table?.items() ?? [].values();
  }

  override toJs(convert: (value: unknown) => unknown): Set<unknown> {
    return new Set(Array.from(this, (item) => convert(item)));
  }

  #hashTable(): HashTable {
    if (!this.#table) {
      this.#table = new HashTable();
      for (const item of this.#strings ?? []) this.#table.add(element(item));
    }
    return this.#table;
  }
}

function element(item: unknown): Hashed {
  return hashed(item, 'set element');
}

const popCursors = new WeakMap<Set<unknown>, Iterator<unknown>>();

/** From a `Set` that is not empty. A fresh iterator would step over every earlier removal, so one is kept. */
export function popOldest(set: Set<unknown>): unknown {
  const cursor = popCursors.get(set) ?? set.values();
  popCursors.set(set, cursor);
  const item: unknown = cursor.next().value;
  set.delete(item);
  return item;
}

export function makeSet(items: Iterable<unknown>): PySet {
  const set = new PySet();
  for (const item of items) set.add(item);
  return set;
}

/** `{a, b, c}`. CPython copies three or more constants from a frozenset, which can change their order. */
export function setDisplay(items: unknown[], allConstant: boolean): PySet {
  const written = makeSet(items);
  if (!allConstant || items.length < 3 || typeof items[0] === 'string') return written;
  const set = new PySet();
  set.merge(written);
  return set;
}
