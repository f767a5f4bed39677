import { Dict } from '../collections/dict.js';
import { typeError } from '../model/exceptions.js';
import { PyType } from '../model/object.js';
import { Tuple } from '../model/tuple.js';
import { isPlainObject, typeName } from '../model/types.js';
import { bindMember, call, callSpecial } from './call.js';
import { equals } from './compare.js';
import { isIterable, iterate } from './iteration.js';
import { isTrue } from './truth.js';

export function getItem(container: unknown, key: unknown): unknown {
  const found = findQuickly(container, key);
  const item = found === undefined ? callSpecial(container, '__getitem__', key) : found;
  if (item !== undefined) return item;
  if (!(container instanceof PyType)) throw typeError(`'${typeName(container)}' object is not subscriptable`);
  const generic = container.lookup('__class_getitem__');
  if (generic == null) throw typeError(`type '${container.name}' is not subscriptable`);
  return call(bindMember(generic, undefined, container), [key]);
}

/** The commonest lookups, with no dispatch. Undefined leaves the answer to `__getitem__`. */
function findQuickly(container: unknown, key: unknown): unknown {
  if (typeof key === 'number') {
    const items = container instanceof Tuple ? container.items : container;
    if (Array.isArray(items)) return items[key < 0 && Number.isInteger(key) ? key + items.length : key];
  }
  if (container instanceof Dict) return container.get(key);
  if (typeof key !== 'string') return undefined;
  return isPlainObject(container) && Object.hasOwn(container, key) ? container[key] : undefined;
}

export function setItem(container: unknown, key: unknown, value: unknown): void {
  if (container instanceof Dict) container.set(key, value);
  else if (callSpecial(container, '__setitem__', key, value) === undefined) {
    throw typeError(`'${typeName(container)}' object does not support item assignment`);
  }
}

export function deleteItem(container: unknown, key: unknown): void {
  if (callSpecial(container, '__delitem__', key) === undefined) {
    throw typeError(`'${typeName(container)}' object doesn't support item deletion`);
  }
}

/** `item in container`, with the operands in the order that Python evaluates them. */
export function isIn(item: unknown, container: unknown): boolean {
  if (container instanceof Dict) return container.get(item) !== undefined;
  if (typeof item === 'string' && isPlainObject(container)) return Object.hasOwn(container, item);
  const answer = callSpecial(container, '__contains__', item);
  if (answer !== undefined) return isTrue(answer);
  if (!isIterable(container))
    throw typeError(`argument of type '${typeName(container)}' is not a container or iterable`);
  for (const candidate of iterate(container)) if (equals(candidate, item)) return true;
  return false;
}
