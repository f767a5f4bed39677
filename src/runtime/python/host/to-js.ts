import { Dict } from '../collections/dict.js';
import { BoundMethod, PyFunction } from '../model/function.js';
import { Instance, PyObject } from '../model/object.js';
import { call, isCallable } from '../protocols/call.js';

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
  const convert = (item: unknown) => (typeof item === 'object' && item !== null ? convertObject(item, seen) : item);

  if (Array.isArray(value)) {
    seen.set(value, value);
    const items = value.map(convert);
    if (items.some((item, index) => !Object.is(item, value[index]))) seen.set(value, items);
    return seen.get(value);
  }
  if (value instanceof Dict) return convertEntries(value, [...value.entries()], seen, convert);
  if (!(value instanceof PyObject)) return convertHostContainer(value, seen, convert);
  if (value.toJs) return value.toJs(convert);
  if (value instanceof Instance && value.native !== undefined) return convert(value.native);
  if (isCallable(value)) return callbackFor(value);
  if (!(value instanceof Instance)) return value;
  return convertEntries(value, [...(value.slots ?? []), ...value.attributes], seen, convert);
}

type Entries = readonly (readonly [unknown, unknown])[];
type Convert = (value: unknown) => unknown;

function convertEntries(source: object, entries: Entries, seen: Map<object, unknown>, convert: Convert): object {
  const asMap = source instanceof Map || entries.some(([key]) => typeof convert(key) !== 'string');
  const target = asMap ? new Map() : {};
  seen.set(source, target);
  for (const [key, value] of entries) {
    if (target instanceof Map) target.set(convert(key), convert(value));
    else defineField(target, String(convert(key)), convert(value));
  }
  return target;
}

function convertHostContainer(container: object, seen: Map<object, unknown>, convert: Convert): unknown {
  seen.set(container, container);
  if (container instanceof Set) {
    const holdsPythonValue = [...container].some((item) => item instanceof PyObject);
    return holdsPythonValue ? new Set([...container].map(convert)) : container;
  }
  const entries: Entries = container instanceof Map ? [...container] : Object.entries(container);
  const isPlain = entries.every(([, value]) => Object.is(convert(value), value));
  return isPlain ? container : convertEntries(container, entries, seen, convert);
}

/** Unlike assignment, this makes `__proto__` an ordinary key. */
export function defineField(object: object, name: string, value: unknown): void {
  Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}

const callbacks = new WeakMap<PyObject, CallableFunction>();

/** JavaScript passes callbacks more than they ask for, as `map` does its index, so the surplus is dropped. */
function callbackFor(callable: PyObject): CallableFunction {
  let callback = callbacks.get(callable);
  if (!callback) {
    const most = mostArguments(callable);
    callback = (...args: unknown[]) => toJs(call(callable, args.slice(0, most)));
    callbacks.set(callable, callback);
  }
  return callback;
}

function mostArguments(callable: PyObject): number {
  if (callable instanceof BoundMethod) return mostArguments(callable.callable) - 1;
  if (!(callable instanceof PyFunction)) return Number.POSITIVE_INFINITY;
  const { parameters, positional } = callable.signature;
  return parameters.some(({ kind }) => kind === 'rest') ? Number.POSITIVE_INFINITY : positional;
}
