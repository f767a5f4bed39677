import { activate, activeAllowance } from '../allowance.js';
import { Dict } from '../collections/dict.js';
import { toHostDate } from '../dates/host.js';
import { BoundMethod, PyFunction, UserFunction } from '../model/function.js';
import { Instance, PyObject, PyType } from '../model/object.js';
import { isMap, isSet } from '../model/realms.js';
import { probeAttribute, setAttribute } from '../protocols/attributes.js';
import { call, isCallable } from '../protocols/call.js';
import { str } from '../protocols/text.js';
import { hostCalls, noteCallback, taskForCallback } from '../tasks.js';

/** Host containers in which Python has stored a value of its own. No other host object needs looking into. */
const holdingPythonValues = new WeakSet<object>();

export function noteStored(container: object, value: unknown): void {
  if (typeof value === 'object' && value !== null) holdingPythonValues.add(container);
}

/** The plain value that JavaScript gets for a Python one. What is plain already is passed as it is, not copied. */
export function toJs(value: unknown): unknown {
  return typeof value === 'object' && value !== null ? convertObject(value, new Map()) : (value ?? null);
}

/** `seen` maps each container to its counterpart, so that shared and circular structures keep their shape. */
function convertObject(value: object, seen: Map<object, unknown>): unknown {
  if (!(value instanceof PyObject || Array.isArray(value) || holdingPythonValues.has(value))) return value;
  if (seen.has(value)) return seen.get(value);
  if (!(value instanceof PyObject || holdsPythonValue(value, new Set()))) return value;
  const convert = (item: unknown) => (typeof item === 'object' && item !== null ? convertObject(item, seen) : item);

  if (Array.isArray(value)) {
    const items: unknown[] = [];
    seen.set(value, items);
    for (const item of value) items.push(convert(item));
    return items;
  }
  if (value instanceof Dict) return convertEntries(value, [...value.entries()], seen, convert);
  if (isSet(value)) {
    const items = new Set();
    seen.set(value, items);
    for (const item of value) items.add(convert(item));
    return items;
  }
  if (!(value instanceof PyObject)) {
    return convertEntries(value, isMap(value) ? [...value] : Object.entries(value), seen, convert);
  }
  if (value.toJs) {
    const plain = value.toJs(convert);
    seen.set(value, plain);
    return plain;
  }
  if (value instanceof Instance && value.native !== undefined) return convert(value.native);
  if (isCallable(value)) {
    noteCallback(value);
    return standInFor(value, () => callbackFor(value));
  }
  return value instanceof Instance ? standInFor(value, () => viewOf(value)) : (toHostDate(value) ?? value);
}

function holdsPythonValue(container: object, visited: Set<object>): boolean {
  visited.add(container);
  const items: Iterable<unknown> =
    Array.isArray(container) || isSet(container) || isMap(container) ? container.values() : Object.values(container);
  for (const item of items) {
    if (typeof item !== 'object' || item === null || visited.has(item)) continue;
    if (item instanceof PyObject) return true;
    if ((Array.isArray(item) || holdingPythonValues.has(item)) && holdsPythonValue(item, visited)) return true;
  }
  return false;
}

type Entries = readonly (readonly [unknown, unknown])[];
type Convert = (value: unknown) => unknown;

function convertEntries(source: object, entries: Entries, seen: Map<object, unknown>, convert: Convert): object {
  const asMap = isMap(source) || entries.some(([key]) => typeof convert(key) !== 'string');
  const target = asMap ? new Map() : {};
  seen.set(source, target);
  for (const [key, value] of entries) {
    if (target instanceof Map) target.set(convert(key), convert(value));
    else defineField(target, String(convert(key)), convert(value));
  }
  return target;
}

/** Unlike assignment, this makes `__proto__` an ordinary key. */
export function defineField(object: object, name: string, value: unknown): void {
  Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}

const standIns = new WeakMap<PyObject, object>();
const originals = new WeakMap<object, PyObject>();

/** A function or an instance keeps its identity: JavaScript always gets the same stand-in, and can give it back. */
function standInFor(original: PyObject, make: () => object): object {
  const known = standIns.get(original);
  if (known) return known;
  const standIn = make();
  standIns.set(original, standIn);
  originals.set(standIn, original);
  return standIn;
}

/** The Python value that something from JavaScript stands for, or else the value itself. */
export function fromJs(value: unknown): unknown {
  if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) return value;
  const isListOfStandIns = Array.isArray(value) && originals.has(value[0]);
  return isListOfStandIns ? value.map(fromJs) : (originals.get(value) ?? value);
}

/** JavaScript passes callbacks more than they ask for, as `map` does its index, so the surplus is dropped. */
function callbackFor(callable: PyObject): object {
  const most = mostArguments(callable);
  const allowance = activeAllowance();
  return (...args: unknown[]) => {
    // It may be called at any time, and by any number of later renders.
    const outer = activate(
      allowance.renewed(taskForCallback(callable), hostCalls.open > 0 ? activeAllowance().clock : undefined),
    );
    try {
      return toJs(call(callable, args.slice(0, most).map(fromJs)));
    } finally {
      activate(outer);
    }
  };
}

/** An index must not become the base of `int` or the digits of `round`, so a builtin gets only what it needs. */
function mostArguments(callable: unknown): number {
  if (callable instanceof BoundMethod) return mostArguments(callable.callable) - 1;
  if (callable instanceof PyType) {
    const initializer = callable.lookup('__init__');
    return initializer instanceof UserFunction ? mostArguments(initializer) - 1 : 1;
  }
  if (!(callable instanceof PyFunction)) return Number.POSITIVE_INFINITY;
  const { parameters, positional, required } = callable.signature;
  if (parameters.some(({ kind }) => kind === 'rest')) return Number.POSITIVE_INFINITY;
  return callable instanceof UserFunction ? positional : Math.max(required, 1);
}

/** An instance as an object whose fields are its attributes. Its methods and properties work too. */
function viewOf(instance: Instance): object {
  const fields = () => [...(instance.slots?.keys() ?? []), ...instance.attributes.keys()];
  const find = (name: string | symbol) => (typeof name === 'string' ? probeAttribute(instance, name) : undefined);
  const get = (target: object, name: string | symbol) => {
    const found = find(name);
    if (found !== undefined) return toJs(found);
    return name === 'toString' ? () => str(instance) : Reflect.get(target, name);
  };
  return new Proxy(
    {},
    {
      get,
      has: (_, name) => find(name) !== undefined,
      ownKeys: fields,
      getOwnPropertyDescriptor: (target, name) =>
        fields().includes(String(name))
          ? { value: get(target, name), enumerable: true, writable: true, configurable: true }
          : undefined,
      set: (_, name, value) => {
        setAttribute(instance, String(name), fromJs(value));
        return true;
      },
    },
  );
}
