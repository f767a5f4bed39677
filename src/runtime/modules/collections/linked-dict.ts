import { unsupported } from '../../failure.js';
import { Dict } from '../../python/collections/dict.js';
import { pythonError, RuntimeError } from '../../python/model/exceptions.js';

/** An entry in a ring of entries. A new one is a ring by itself. */
class Link {
  previous: Link = this;
  next: Link = this;

  constructor(
    readonly key: unknown,
    public value: unknown,
  ) {}

  detach(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
  }

  attachAfter(previous: Link): void {
    this.previous = previous;
    this.next = previous.next;
    previous.next = this.next.previous = this;
  }
}

/** A dict whose entries can be moved to either end, or taken from it, in constant time. */
export class LinkedDict extends Dict {
  /** Constant, since the walk over the links notices every change itself. */
  readonly sizeStamp = 0;
  /** Stands between the last entry and the first. Its key is undefined. */
  #seam = new Link(undefined, undefined);
  #changes = 0;

  override get table(): never {
    throw unsupported('an OrderedDict as the `__dict__` of an object');
  }

  override get(key: unknown): unknown {
    return this.#find(key)?.value;
  }

  override set(key: unknown, value: unknown): void {
    let link = this.#find(key);
    if (!link) {
      link = new Link(key ?? null, null);
      super.set(key, link);
      link.attachAfter(this.#seam.previous);
      this.#changes++;
    }
    link.value = value ?? null;
  }

  override delete(key: unknown): boolean {
    const link = this.#find(key);
    if (!link) return false;
    link.detach();
    this.#changes++;
    return super.delete(key);
  }

  override clear(): void {
    super.clear();
    this.#seam = new Link(undefined, undefined);
    this.#changes++;
  }

  /** Gives the value that was moved, or undefined if the key is absent. */
  move(key: unknown, end: 'first' | 'last'): unknown {
    const link = this.#find(key);
    if (link && link !== (end === 'last' ? this.#seam.previous : this.#seam.next)) {
      link.detach();
      link.attachAfter(end === 'last' ? this.#seam.previous : this.#seam);
      this.#changes++;
    }
    return link?.value;
  }

  firstKey(): unknown {
    return this.#seam.next.key;
  }

  override lastKey(): unknown {
    return this.#seam.previous.key;
  }

  override keys(): Iterable<unknown> {
    return this.#walk(this.#seam.next, this.#changes, (link) => link.key);
  }

  override entries(): Iterable<readonly [key: unknown, value: unknown]> {
    return this.#walk(this.#seam.next, this.#changes, (link) => [link.key, link.value]);
  }

  /** The next link is found before each step, so a change during the last step passes, as it does in CPython. */
  *#walk<Item>(first: Link, changes: number, read: (link: Link) => Item): Iterable<Item> {
    for (let link = first; link.key !== undefined; ) {
      if (this.#changes !== changes) throw pythonError(RuntimeError, 'OrderedDict mutated during iteration');
      const item = read(link);
      link = link.next;
      yield item;
    }
  }

  #find(key: unknown): Link | undefined {
    const link = super.get(key);
    return link instanceof Link ? link : undefined;
  }
}
