import { type Members, PySet, popOldest } from '../collections/set.js';
import { unwrap } from '../model/object.js';
import { isSet } from '../model/realms.js';
import { storedKey } from './mapping.js';
import { noteStored } from './to-js.js';

/** The storage of any set or frozenset: Python's own, a subclass's or a `Set`. Undefined for other types. */
export function asMembers(value: unknown): Members | undefined {
  const native = unwrap(value);
  if (native instanceof PySet) return native;
  return isSet(native) ? new HostMembers(native) : undefined;
}

class HostMembers implements Members {
  constructor(private readonly set: Set<unknown>) {}

  get size(): number {
    return this.set.size;
  }

  has(item: unknown): boolean {
    return this.set.has(storedKey(this.set, item));
  }

  add(item: unknown): void {
    noteStored(this.set, item);
    this.set.add(storedKey(this.set, item));
  }

  delete(item: unknown): boolean {
    return this.set.delete(storedKey(this.set, item));
  }

  pop(): unknown {
    return popOldest(this.set);
  }

  clear(): void {
    this.set.clear();
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.set.values();
  }
}
