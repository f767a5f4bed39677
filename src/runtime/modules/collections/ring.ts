import { checkAdded } from '../../python/allowance.js';

const SMALLEST = 8;

/** A sequence that grows and shrinks at both ends in amortised constant time. Its capacity is a power of two. */
export class Ring {
  size = 0;
  /** Counts the changes that move items, so that an iterator can notice one. */
  changes = 0;
  #cells = new Array<unknown>(SMALLEST);
  #start = 0;

  at(index: number): unknown {
    return this.#cells[this.#cell(index)];
  }

  put(index: number, item: unknown): void {
    this.#cells[this.#cell(index)] = item;
  }

  /** Shifts the items on the shorter side of `index`. */
  insert(index: number, item: unknown): void {
    checkAdded(this.size + 1, item);
    if (this.size === this.#cells.length) this.#grow();
    if (index < this.size / 2) {
      this.#start = this.#cell(-1);
      for (let at = 0; at < index; at++) this.put(at, this.at(at + 1));
    } else {
      for (let at = this.size; at > index; at--) this.put(at, this.at(at - 1));
    }
    this.put(index, item);
    this.size++;
    this.changes++;
  }

  /** Shifts the items on the shorter side of `index`. */
  remove(index: number): unknown {
    const item = this.at(index);
    this.size--;
    this.changes++;
    if (index < this.size / 2) {
      for (let at = index; at > 0; at--) this.put(at, this.at(at - 1));
      this.put(0, undefined);
      this.#start = this.#cell(1);
    } else {
      for (let at = index; at < this.size; at++) this.put(at, this.at(at + 1));
      this.put(this.size, undefined);
    }
    return item;
  }

  /** Moves items from the right end to the left, or the other way round if that is less work. */
  rotate(steps: number): void {
    const { size } = this;
    if (size <= 1) return;
    const right = ((steps % size) + size) % size;
    if (right <= size / 2) for (let step = 0; step < right; step++) this.insert(0, this.remove(size - 1));
    else for (let step = right; step < size; step++) this.insert(size - 1, this.remove(0));
  }

  clear(): void {
    this.#cells = new Array(SMALLEST);
    this.size = this.#start = 0;
    this.changes++;
  }

  toArray(): unknown[] {
    return Array.from({ length: this.size }, (_, index) => this.at(index));
  }

  #cell(index: number): number {
    return (this.#start + index) & (this.#cells.length - 1);
  }

  #grow(): void {
    this.#cells = this.toArray();
    this.#cells.length *= 2;
    this.#start = 0;
  }
}
