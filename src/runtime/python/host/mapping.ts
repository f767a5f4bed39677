import { Dict, type Mapping } from '../collections/dict.js';
import { hashed } from '../collections/hashing.js';
import { isSame } from '../collections/ordering.js';
import { typeError } from '../model/exceptions.js';
import { asFloat, asInt } from '../model/numbers.js';
import { PyObject, unwrap } from '../model/object.js';
import { isMap } from '../model/realms.js';
import { isPlainObject, typeName, typeOf } from '../model/types.js';
import { isDecimal } from '../numbers/decimal-classes.js';
import { equals } from '../protocols/compare.js';
import { asStr } from '../protocols/expect.js';
import { str } from '../protocols/text.js';
import { isLenient } from './decimals.js';
import { defineField, noteStored } from './to-js.js';
import { equalText } from './value-objects.js';

/** The storage of any dict: Python's own, a subclass's, a plain object or a `Map`. Undefined for other types. */
export function asMapping(value: unknown): Mapping | undefined {
  const native = unwrap(value);
  if (native instanceof Dict) return native;
  if (isMap(native)) return new MapMapping(native);
  return isPlainObject(native) ? new ObjectMapping(native) : undefined;
}

/** How many keys Python has added to each object, less those that it has removed. */
const growth = new WeakMap<object, number>();

/** An object's keys are strings. An int or an id finds the key that spells it, as it does in JavaScript. */
class ObjectMapping implements Mapping {
  constructor(private readonly object: Record<string, unknown>) {}

  get size(): number {
    return Object.keys(this.object).length;
  }

  get sizeStamp(): number {
    return growth.get(this.object) ?? 0;
  }

  get(key: unknown): unknown {
    const name = propertyName(key);
    return name !== undefined && Object.hasOwn(this.object, name) ? (this.object[name] ?? null) : undefined;
  }

  set(key: unknown, value: unknown): void {
    const name = propertyName(key);
    if (name === undefined) throw typeError(`the keys of a JavaScript object are strings, not ${typeName(key)}`);
    noteStored(this.object, value);
    if (Object.hasOwn(this.object, name)) this.object[name] = value;
    else {
      defineField(this.object, name, value);
      growth.set(this.object, this.sizeStamp + 1);
    }
  }

  delete(key: unknown): boolean {
    const name = propertyName(key);
    if (name === undefined || !Object.hasOwn(this.object, name)) return false;
    delete this.object[name];
    growth.set(this.object, this.sizeStamp - 1);
    return true;
  }

  clear(): void {
    for (const name of Object.keys(this.object)) this.delete(name);
  }

  keys(): Iterable<unknown> {
    return Object.keys(this.object);
  }

  entries(): Iterable<readonly [unknown, unknown]> {
    return Object.entries(this.object);
  }
}

function propertyName(key: unknown): string | undefined {
  if (typeof key === 'string') return key;
  const name = asStr(key) ?? asInt(key)?.toString() ?? equalText(key);
  if (name === undefined) hashed(key, 'dict key');
  return name ?? (isLenient(typeOf(key)) ? str(key) : undefined);
}

class MapMapping implements Mapping {
  constructor(private readonly map: Map<unknown, unknown>) {}

  get size(): number {
    return this.map.size;
  }

  get(key: unknown): unknown {
    const stored = storedKey(this.map, key);
    return this.map.has(stored) ? (this.map.get(stored) ?? null) : undefined;
  }

  set(key: unknown, value: unknown): void {
    noteStored(this.map, value);
    this.map.set(storedKey(this.map, key), value);
  }

  delete(key: unknown): boolean {
    return this.map.delete(storedKey(this.map, key));
  }

  clear(): void {
    this.map.clear();
  }

  keys(): Iterable<unknown> {
    return this.map.keys();
  }

  entries(): Iterable<readonly [unknown, unknown]> {
    return this.map.entries();
  }
}

/** The key in a host `Map` or `Set` that Python would call equal to `key`, or `key` itself if there is none. */
export function storedKey(collection: Map<unknown, unknown> | Set<unknown>, key: unknown): unknown {
  if (collection.has(key) || (typeof key === 'string' && equalText(firstKey(collection)) === undefined)) return key;
  if (key == null) return collection.has(undefined) ? undefined : null;
  const number = asInt(key) ?? asFloat(key);
  if (number !== undefined && !isDecimal(firstKey(collection)))
    return spellingsOf(number).find((spelling) => collection.has(spelling)) ?? key;
  const text = equalText(key);
  if (text !== undefined && collection.has(text)) return text;
  // The host's own objects are keys by identity, so only Python's must be hashable.
  if (key instanceof PyObject) hashed(key, isMap(collection) ? 'dict key' : 'set element');
  for (const stored of collection.keys()) if (isSame(stored, key)) return stored;
  return asStr(key) ?? key;
}

/** A string may equal an id, and a number a decimal. The first key says whether to look through them all. */
function firstKey(collection: Map<unknown, unknown> | Set<unknown>): unknown {
  return collection.keys().next().value;
}

function spellingsOf(number: number | bigint): unknown[] {
  if (typeof number === 'bigint') return equals(Number(number), number) ? [number, Number(number)] : [number];
  if (!Number.isInteger(number)) return [number];
  return number === 0 || number === 1 ? [number, BigInt(number), number === 1] : [number, BigInt(number)];
}
