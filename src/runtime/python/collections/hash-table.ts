import type { Hashed } from './hashing.js';
import { isSame } from './ordering.js';

/** Null marks a removed entry, past which a search must go on. Undefined was never used, and ends it. */
type Slot = Hashed | null | undefined;

const SMALLEST = 8;
const NEIGHBOURS = 9;

/**
 * Open addressing with the probe sequence and growth of 64-bit CPython's sets. The order of the slots shows
 * whenever a set is printed or looped over, so none of the numbers here is free to be tuned.
 */
export class HashTable {
  #slots: Slot[] = new Array(SMALLEST);
  #size = 0;
  /** The slots that hold an entry or once did. */
  #touched = 0;
  #popFrom = 0;

  get size(): number {
    return this.#size;
  }

  find(wanted: Hashed): Hashed | undefined {
    const index = this.#search(wanted, true);
    return this.#slots[index] ?? undefined;
  }

  /** Gives the entry that the table holds afterwards: an equal one that was there, or else this one. */
  add(entry: Hashed): Hashed {
    const index = this.#search(entry, true);
    const slot = this.#slots[index];
    if (slot) return slot;
    this.#slots[index] = entry;
    this.#size++;
    if (slot === undefined && this.#isCrowded(++this.#touched)) this.#grow();
    return entry;
  }

  /** Gives the entry that was removed, if any. */
  delete(wanted: Hashed): Hashed | undefined {
    return this.#remove(this.#search(wanted, true));
  }

  pop(): Hashed | undefined {
    let entry: Hashed | undefined;
    while (!entry && this.#size > 0) {
      const index = this.#popFrom & (this.#slots.length - 1);
      entry = this.#remove(index);
      this.#popFrom = index + 1;
    }
    return entry;
  }

  clear(): void {
    this.#slots = new Array(SMALLEST);
    this.#size = this.#touched = 0;
  }

  /** Grows once, ahead of `count` additions. */
  reserve(count: number): void {
    if (this.#isCrowded(this.#touched + count)) this.#rebuild((this.#size + count) * 2);
  }

  /** Rebuilds the table if over a quarter of it is removed entries. */
  compact(): void {
    if (this.#touched - this.#size > (this.#slots.length - 1) >> 2) this.#grow();
  }

  merge(other: HashTable): void {
    this.reserve(other.#size);
    if (this.#touched > 0) {
      for (const entry of other.#slots) if (entry) this.add(entry);
    } else if (this.#slots.length === other.#slots.length && other.#touched === other.#size) {
      this.#slots = other.#slots.slice();
      this.#size = this.#touched = other.#size;
    } else this.#fill(other.#slots);
  }

  /** Takes over the entries of a table that is not used again. `pop` goes on from where it was. */
  adopt(other: HashTable): void {
    this.#slots = other.#slots;
    this.#size = other.#size;
    this.#touched = other.#touched;
  }

  *items(): IterableIterator<unknown> {
    for (let index = 0; index < this.#slots.length; index++) {
      const entry = this.#slots[index];
      if (entry) yield entry.item;
    }
  }

  #remove(index: number): Hashed | undefined {
    const entry = this.#slots[index];
    if (!entry) return undefined;
    this.#slots[index] = null;
    this.#size--;
    return entry;
  }

  #isCrowded(touched: number): boolean {
    return touched * 5 >= (this.#slots.length - 1) * 3;
  }

  #grow(): void {
    this.#rebuild(this.#size * (this.#size > 50_000 ? 2 : 4));
  }

  #rebuild(room: number): void {
    const entries = this.#slots;
    let capacity = SMALLEST;
    while (capacity <= room) capacity *= 2;
    if (capacity === SMALLEST && entries.length === SMALLEST && this.#touched === this.#size) return;
    this.#slots = new Array(capacity);
    this.#fill(entries);
  }

  /** Puts entries that are known to be distinct into unused slots. */
  #fill(entries: readonly Slot[]): void {
    let count = 0;
    for (const entry of entries) {
      if (!entry) continue;
      this.#slots[this.#search(entry, false)] = entry;
      count++;
    }
    this.#size = this.#touched = count;
  }

  /** The slot that holds an equal entry, or else the one where `wanted` belongs. */
  #search(wanted: Hashed, mayBePresent: boolean): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let { high, low } = wanted;
    let vacated = -1;
    for (let start = low & mask; ; start = (start * 5 + 1 + low) & mask) {
      const last = start + NEIGHBOURS <= mask ? start + NEIGHBOURS : start;
      for (let index = start; index <= last; index++) {
        const slot = slots[index];
        if (slot === undefined) return vacated >= 0 && !slots[vacated] ? vacated : index;
        if (slot === null) vacated = index;
        else if (mayBePresent && slot.low === wanted.low && slot.high === wanted.high) {
          const isMatch = isSame(slot.item, wanted.item);
          // An `__eq__` can change the very table that is being searched.
          if (slots !== this.#slots || slots[index] !== slot) return this.#search(wanted, true);
          if (isMatch) return index;
        }
      }
      low = (low >>> 5) | (high << 27);
      high >>>= 5;
    }
  }
}
