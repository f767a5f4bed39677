import { checkAdded } from '../allowance.js';
import { PyObject, type PyType } from '../model/object.js';
import { dictType } from '../model/types.js';
import { findPlainAttribute } from '../protocols/attributes.js';
import { HashTable } from './hash-table.js';
import { hashed } from './hashing.js';

/** What dict methods need, whether the dict was made in Python or is the host's object or `Map`. */
export interface Mapping {
  readonly size: number;
  /** Where `size` is slow to read: a number that changes with it, and is quick. */
  readonly sizeStamp?: number;
  /** Undefined if the key is absent; None is null. */
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): void;
  delete(key: unknown): boolean;
  clear(): void;
  keys(): Iterable<unknown>;
  entries(): Iterable<readonly [key: unknown, value: unknown]>;
}

/**
 * A dict made in Python. A `Map` keeps the order, and finds strings and numbers by itself. Other keys can be
 * equal without being identical, as `(1, 2)` or `True` and `1` are, so the first of them starts an index by hash.
 */
export class Dict extends PyObject implements Mapping {
  readonly #values: Map<unknown, unknown>;
  #index: HashTable | undefined;
  /** The keys in order, among some that are gone. A `Map` cannot be read from its end, so `lastKey` starts this. */
  #history: unknown[] | undefined;
  /** Whether an object also writes to the table, which the history and the index do not see. */
  #isShared: boolean;

  /** `table` is given by an object that shows its attributes as `__dict__`. */
  constructor(entries: Iterable<readonly [key: unknown, value: unknown]> = [], table?: Map<unknown, unknown>) {
    super();
    this.#values = table ?? new Map();
    this.#isShared = table !== undefined;
    for (const [key, value] of entries) this.set(key, value);
  }

  get type(): PyType {
    return dictType;
  }

  /** For an object that takes this dict as its `__dict__`. */
  get table(): Map<unknown, unknown> {
    this.#isShared = true;
    return this.#values;
  }

  get size(): number {
    return this.#values.size;
  }

  get(key: unknown): unknown {
    const value = this.#values.get(key);
    if (value !== undefined || this.#needsNoIndex(key)) return value;
    const entry = this.#hashIndex().find(hashed(key, 'dict key'));
    return entry && this.#values.get(entry.item);
  }

  set(key: unknown, value: unknown): void {
    const isStored = this.#needsNoIndex(key) || this.#values.has(key);
    const stored = isStored ? key : this.#hashIndex().add(hashed(key, 'dict key')).item;
    if (this.#history && !this.#values.has(stored) && this.#history.push(stored) > 2 * this.size + 16) {
      this.#history = undefined;
    }
    checkAdded(this.#values.set(stored, value ?? null).size, value);
  }

  delete(key: unknown): boolean {
    if (this.#needsNoIndex(key)) return this.#values.delete(key);
    const entry = this.#hashIndex().delete(hashed(key, 'dict key'));
    return this.#values.delete(entry ? entry.item : key);
  }

  clear(): void {
    this.#values.clear();
    this.#index = this.#history = undefined;
  }

  /** The newest key, or undefined if there is none. */
  lastKey(): unknown {
    if (!this.#history || this.#isShared) this.#history = [...this.#values.keys()];
    while (this.#history.length > 0 && !this.#values.has(this.#history.at(-1))) this.#history.pop();
    return this.#history.at(-1);
  }

  keys(): Iterable<unknown> {
    return this.#values.keys();
  }

  entries(): Iterable<readonly [key: unknown, value: unknown]> {
    return this.#values.entries();
  }

  /** Methods are CPython's, and any other name reads the key. */
  override findAttribute(name: string): unknown {
    const member = findPlainAttribute(this, name);
    return member === undefined ? this.get(name) : member;
  }

  #needsNoIndex(key: unknown): boolean {
    return !this.#index && (typeof key === 'string' || typeof key === 'number' || key === null);
  }

  #hashIndex(): HashTable {
    if (!this.#index) {
      this.#index = new HashTable();
      for (const key of this.#values.keys()) this.#index.add(hashed(key, 'dict key'));
    }
    return this.#index;
  }
}

export function makeDict(entries: Iterable<readonly [key: unknown, value: unknown]>): Dict {
  return new Dict(entries);
}
