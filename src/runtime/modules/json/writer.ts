import { unicodeEscape } from '../../html/json.js';
import { sortInPlace } from '../../python/collections/sort.js';
import { asMapping } from '../../python/host/mapping.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { asFloat, asInt } from '../../python/model/numbers.js';
import { unwrap } from '../../python/model/object.js';
import { refusePromise } from '../../python/model/promises.js';
import { Tuple } from '../../python/model/tuple.js';
import { jsDecimalType, jsObjectType, typeName, typeOf } from '../../python/model/types.js';
import { floatRepr, intRepr } from '../../python/numbers/repr.js';
import { checkedText, joinTexts } from '../../python/text/building.js';

interface Style {
  readonly skipKeys: boolean;
  readonly ensureAscii: boolean;
  readonly allowNan: boolean;
  readonly sortKeys: boolean;
  /** Undefined puts everything on one line. */
  readonly indent: string | undefined;
  readonly itemSeparator: string;
  readonly keySeparator: string;
  /** Gives a stand-in for a value that JSON has no form for. */
  substitute(value: unknown): unknown;
}

type Named = readonly [name: string, key: unknown];

export class Writer {
  readonly #ancestors = new Set<unknown>();

  constructor(private readonly style: Style) {}

  /** `margin` starts each line at this depth. */
  write(value: unknown, margin = '\n'): string {
    const native = unwrap(value);
    if (typeof native === 'string') return checkedText(this.#quote(native));
    const scalar = this.#scalar(native);
    if (scalar !== undefined) return scalar;
    if (this.#ancestors.has(value)) throw valueError('Circular reference detected');
    this.#ancestors.add(value);
    const text = this.#compound(value, margin);
    this.#ancestors.delete(value);
    return text;
  }

  #compound(value: unknown, margin: string): string {
    const inner = margin + (this.style.indent ?? '');
    const native = unwrap(value);
    const items = native instanceof Tuple ? native.items : native;
    if (Array.isArray(items)) return `[${this.#join(items, margin, inner, (item) => this.write(item, inner))}]`;
    const mapping = asMapping(native);
    if (!mapping) return this.write(this.#standIn(value), margin);
    const keys = [...mapping.keys()];
    if (this.style.sortKeys) sortInPlace(keys, null, false);
    const field = ([name, key]: Named) => name + this.style.keySeparator + this.write(mapping.get(key), inner);
    return `{${this.#join(this.#named(keys), margin, inner, field)}}`;
  }

  *#named(keys: readonly unknown[]): Iterable<Named> {
    for (const key of keys) {
      const name = this.#key(key);
      if (name !== undefined) yield [name, key];
    }
  }

  #standIn(value: unknown): unknown {
    refusePromise(value);
    const type = typeOf(value);
    const toJson: unknown = (type === jsObjectType || type === jsDecimalType) && Reflect.get(Object(value), 'toJSON');
    return typeof toJson === 'function' ? toJson.call(value) : this.style.substitute(value);
  }

  #join<Item>(items: Iterable<Item>, margin: string, inner: string, write: (item: Item) => string): string {
    const { indent, itemSeparator } = this.style;
    if (indent === undefined) return joinTexts(items, itemSeparator, write);
    const text = joinTexts(items, itemSeparator + inner, write);
    return text && checkedText(inner + text + margin);
  }

  #key(key: unknown): string | undefined {
    const native = unwrap(key);
    const name = typeof native === 'string' ? native : this.#scalar(native);
    if (name !== undefined) return this.#quote(name);
    if (this.style.skipKeys) return undefined;
    throw typeError(`keys must be str, int, float, bool or None, not ${typeName(key)}`);
  }

  #scalar(value: unknown): string | undefined {
    if (value == null || typeof value === 'boolean') return `${value ?? null}`;
    const float = asFloat(value);
    if (float === undefined) {
      const int = asInt(value);
      return int === undefined ? undefined : intRepr(int);
    }
    if (Number.isFinite(float)) return floatRepr(float);
    if (this.style.allowNan) return `${float}`;
    throw valueError(`Out of range float values are not JSON compliant: ${floatRepr(float)}`);
  }

  #quote(text: string): string {
    if (this.style.ensureAscii) return JSON.stringify(text).replace(/[^\0-~]/g, unicodeEscape);
    // `JSON.stringify` would escape a lone surrogate too.
    return `"${text.replace(/[^ -\uffff]|["\\]/g, (character) => JSON.stringify(character).slice(1, -1))}"`;
  }
}
