// A list, dict or set that something in CPython also holds is not copied: each read and write goes to the original.

import { Dict } from '../python/collections/dict.js';
import { KeyError, unlessRaised } from '../python/model/exceptions.js';
import { toList } from '../python/protocols/iteration.js';
import { type Ask, type Container, pairsOf } from './wire.js';

type Operate = (operation: string, ...args: unknown[]) => unknown;

/** `owner` gives the stand-in that has the handle: the view itself, or an instance of a subclass around it. */
export function makeView(kind: Container, ask: Ask, owner: () => object): object {
  const operate: Operate = (operation, ...args) => ask(operation, owner(), ...args);
  if (kind === 'list') return listView(operate);
  return kind === 'dict' ? new DictView(operate) : new SetView(operate);
}

function asPosition(key: string | symbol): number | undefined {
  return typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : undefined;
}

/** A proxy, since only what `Array.isArray` accepts is a list. */
function listView(operate: Operate): unknown[] {
  const size = () => Number(operate('size'));
  const isItem = (key: string | symbol) => (asPosition(key) ?? Number.NaN) >= 0 && Number(key) < size();
  const get = (target: unknown[], key: string | symbol): unknown => {
    if (key === 'length') return size();
    const position = asPosition(key);
    return position === undefined ? Reflect.get(target, key) : operate('item_at', position);
  };
  return new Proxy<unknown[]>([], {
    get,
    has: (target, key) => isItem(key) || key in target,
    ownKeys: () => [...Array.from({ length: size() }, (_, index) => String(index)), 'length'],
    getOwnPropertyDescriptor: (target, key) =>
      isItem(key)
        ? { value: get(target, key), writable: true, enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(target, key),
    set: (_target, key, value) => {
      const position = asPosition(key);
      if (key === 'length') operate('resize', value);
      else if (position === undefined) return false;
      else operate('put_at', position, value);
      return true;
    },
  });
}

class DictView extends Dict {
  constructor(private readonly operate: Operate) {
    super();
  }

  override get size(): number {
    return Number(this.operate('size'));
  }

  override get(key: unknown): unknown {
    return this.operate('value_for', key);
  }

  override set(key: unknown, value: unknown): void {
    this.operate('special', '__setitem__', 0, key, value);
  }

  override delete(key: unknown): boolean {
    return unlessRaised(KeyError, () => this.operate('special', '__delitem__', 0, key)) !== undefined;
  }

  override clear(): void {
    this.operate('special', 'clear', 0);
  }

  override lastKey(): unknown {
    return this.operate('last_key');
  }

  override keys(): unknown[] {
    return toList(this.operate('members'));
  }

  override entries(): [unknown, unknown][] {
    return pairsOf(toList(this.operate('contents')));
  }
}

class SetView extends Set<unknown> {
  constructor(private readonly operate: Operate) {
    super();
  }

  override get size(): number {
    return Number(this.operate('size'));
  }

  override has(item: unknown): boolean {
    return this.operate('special', '__contains__', 0, item) === true;
  }

  override add(item: unknown): this {
    this.operate('special', 'add', 0, item);
    return this;
  }

  override delete(item: unknown): boolean {
    return unlessRaised(KeyError, () => this.operate('special', 'remove', 0, item)) !== undefined;
  }

  override clear(): void {
    this.operate('special', 'clear', 0);
  }

  override [Symbol.iterator](): SetIterator<unknown> {
    return toList(this.operate('members')).values();
  }

  override keys(): SetIterator<unknown> {
    return this[Symbol.iterator]();
  }

  override values(): SetIterator<unknown> {
    return this[Symbol.iterator]();
  }
}
