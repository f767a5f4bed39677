import { unsupported } from '../../failure.js';
import { define } from '../model/define.js';
import { defineIterator, PyIterator } from '../model/iterator.js';
import { PyObject, PyType, unwrap } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { reprOnce } from '../protocols/text.js';
import { GuardedCursor, keysChanged } from './cursors.js';
import { Dict, type Mapping } from './dict.js';
import { isSame } from './ordering.js';
import { reprItems } from './sequences.js';
import type { SetLike } from './set-algebra.js';

/** What sets one kind of view apart from the others. */
interface ViewKind {
  readonly type: PyType;
  readonly iteratorType: PyType;
  readonly reverseIteratorType: PyType;
  /** Gives the function from a key to the view's item. Keys need none. */
  readonly reader?: (mapping: Mapping) => (key: unknown) => unknown;
}

function viewKind(item: string, reader?: ViewKind['reader']): ViewKind {
  return {
    type: new PyType(`dict_${item}s`),
    iteratorType: defineIterator(`dict_${item}iterator`),
    reverseIteratorType: defineIterator(`dict_reverse${item}iterator`),
    reader,
  };
}

export const KEYS = viewKind('key');
export const VALUES = viewKind('value', (mapping) => (key) => valueAt(mapping, key));
export const ITEMS = viewKind('item', (mapping) => (key) => new Tuple([key, valueAt(mapping, key)]));

function valueAt(mapping: Mapping, key: unknown): unknown {
  const value = mapping.get(key);
  if (value === undefined) throw keysChanged('dictionary');
  return value;
}

/** `d.keys()`, `d.values()` or `d.items()`. It holds no items of its own, so it follows every change. */
export class DictView extends PyObject implements SetLike {
  constructor(
    readonly kind: ViewKind,
    readonly mapping: Mapping,
  ) {
    super();
  }

  get type(): PyType {
    return this.kind.type;
  }

  get size(): number {
    return this.mapping.size;
  }

  /** For keys and items. Values have no quicker test than a loop. */
  has(item: unknown): boolean {
    if (this.kind === KEYS) return this.mapping.get(item) !== undefined;
    const pair = unwrap(item);
    if (!(pair instanceof Tuple) || pair.items.length !== 2) return false;
    const value = this.mapping.get(pair.items[0]);
    return value !== undefined && isSame(value, pair.items[1]);
  }

  forwards(): PyIterator {
    return new PyIterator(this.kind.iteratorType, this[Symbol.iterator]());
  }

  backwards(): PyIterator {
    return new PyIterator(this.kind.reverseIteratorType, this.#walk(keysBackwards(this.mapping)));
  }

  [Symbol.iterator](): GuardedCursor {
    return this.#walk(this.mapping.keys());
  }

  override toJs(convert: (value: unknown) => unknown): unknown[] {
    return Array.from(this, (item) => convert(item));
  }

  #walk(keys: Iterable<unknown>): GuardedCursor {
    return new GuardedCursor(this.mapping, keys, 'dictionary', this.kind.reader?.(this.mapping));
  }
}

/** Most callers want only the last key, for which a `Dict` need not be copied. */
export function* keysBackwards(mapping: Mapping): Iterable<unknown> {
  const knowsLast = mapping instanceof Dict && mapping.size > 0;
  if (knowsLast) yield mapping.lastKey();
  yield* [...mapping.keys()].reverse().slice(knowsLast ? 1 : 0);
}

export function viewsOf(kind: ViewKind) {
  return (value: unknown) => (value instanceof DictView && value.kind === kind ? value : undefined);
}

for (const kind of [KEYS, VALUES, ITEMS]) {
  define(kind.type, viewsOf(kind))
    .getters({
      mapping: () => {
        throw unsupported('the `mapping` attribute of a dict view');
      },
    })
    .methods({
      '__len__()': (self) => self.size,
      '__iter__()': (self) => self.forwards(),
      '__reversed__()': (self) => self.backwards(),
      '__repr__()': (self) => reprOnce(self, '...', () => `${self.type.name}([${reprItems(self)}])`),
    });
}
