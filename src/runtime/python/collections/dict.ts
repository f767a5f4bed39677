import type { Int } from '../model/numbers.js';
import { PyObject, type PyType } from '../model/object.js';
import { dictType } from '../model/types.js';
import { findPlainAttribute } from '../protocols/attributes.js';
import { equals } from '../protocols/compare.js';
import { hash } from '../protocols/hash.js';

/** What dict methods need, whether the dict was made in Python or is the host's object or `Map`. */
export interface Mapping {
  readonly size: number;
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
  #keysByHash: Map<Int, unknown[]> | undefined;

  /** `table` is given by an object that shows its attributes as `__dict__`. */
  constructor(entries: Iterable<readonly [key: unknown, value: unknown]> = [], table = new Map<unknown, unknown>()) {
    super();
    this.#values = table;
    for (const [key, value] of entries) this.set(key, value);
  }

  get type(): PyType {
    return dictType;
  }

  /** For an object that takes this dict as its `__dict__`. */
  get table(): Map<unknown, unknown> {
    return this.#values;
  }

  get size(): number {
    return this.#values.size;
  }

  get(key: unknown): unknown {
    return this.#values.get(this.#storedKey(key));
  }

  set(key: unknown, value: unknown): void {
    const stored = this.#storedKey(key);
    if (this.#keysByHash && !this.#values.has(stored)) addToIndex(this.#keysByHash, stored);
    this.#values.set(stored, value ?? null);
  }

  delete(key: unknown): boolean {
    const stored = this.#storedKey(key);
    if (!this.#values.delete(stored)) return false;
    if (this.#keysByHash) removeFromIndex(this.#keysByHash, stored);
    return true;
  }

  clear(): void {
    this.#values.clear();
    this.#keysByHash = undefined;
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

  /** The key in the table that equals `key`, or `key` itself if there is none. */
  #storedKey(key: unknown): unknown {
    const wanted = key ?? null;
    if (isOnlyEqualToItself(wanted) && (!this.#keysByHash || this.#values.has(wanted))) return wanted;
    const wantedHash = hash(wanted);
    if (!this.#keysByHash) {
      this.#keysByHash = new Map();
      for (const stored of this.#values.keys()) addToIndex(this.#keysByHash, stored);
    }
    for (const stored of this.#keysByHash.get(wantedHash) ?? []) if (equals(stored, wanted)) return stored;
    return wanted;
  }
}

function isOnlyEqualToItself(key: unknown): boolean {
  return typeof key === 'string' || typeof key === 'number' || key === null;
}

function addToIndex(index: Map<Int, unknown[]>, key: unknown): void {
  const keyHash = hash(key);
  index.set(keyHash, [...(index.get(keyHash) ?? []), key]);
}

function removeFromIndex(index: Map<Int, unknown[]>, key: unknown): void {
  const keyHash = hash(key);
  const others = index.get(keyHash)?.filter((stored) => !Object.is(stored, key)) ?? [];
  if (others.length > 0) index.set(keyHash, others);
  else index.delete(keyHash);
}
