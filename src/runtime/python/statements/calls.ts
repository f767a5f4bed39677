import { Dict } from '../collections/dict.js';
import { callHost } from '../host/functions.js';
import { asMapping } from '../host/mapping.js';
import { typeError } from '../model/exceptions.js';
import { BoundMethod, Method, UserFunction } from '../model/function.js';
import { type Keywords, PyObject, PyType, typeType } from '../model/object.js';
import { dictType, isPlainObject, typeName, typeOf } from '../model/types.js';
import { instantiate } from '../objects/type.js';
import { findAttribute, noSuchAttribute, probeAttribute } from '../protocols/attributes.js';
import { call, isCallable } from '../protocols/call.js';
import { asStr } from '../protocols/expect.js';
import { HostMethod } from '../protocols/host-members.js';
import { getItem } from '../protocols/items.js';
import { isIterable, toList } from '../protocols/iteration.js';
import { refuseMissingBuiltin } from './variables.js';

/** A call in generated code. `name` is the callee's, if it is a top-level variable. */
export function invoke(
  callee: unknown,
  args: unknown[],
  keywords: Keywords | undefined,
  name: string | undefined,
): unknown {
  if (typeof callee === 'function') return callHost(callee, undefined, args, keywords);
  // Going straight there takes less of the stack, which lets recursion go as deep as in CPython.
  if (callee instanceof UserFunction) return callee.call(args, keywords);
  if (callee instanceof PyType && callee.metaclass === typeType)
    return instantiate(callee, args, keywords ?? new Map());
  if (callee != null || name === undefined) return call(callee, args, keywords);
  refuseMissingBuiltin(name);
  throw typeError(`'NoneType' object is not callable: '${name}' is None, or is not defined`);
}

/**
 * The first half of `receiver.name(…)`, which runs before the arguments do. A method of a built-in type comes
 * back unbound, to save making a bound method; anything else that is a `Method` is told apart by `Found`.
 */
export function findMethod(receiver: unknown, name: string): unknown {
  const type = typeOf(receiver);
  const isBuiltin = !(receiver instanceof PyObject) || receiver instanceof Dict;
  const member = isBuiltin ? type.lookup(name) : undefined;
  if (member instanceof Method && (type !== dictType || receiver instanceof Dict)) return member;
  if (member instanceof Method && isPlainObject(receiver) && !(name in receiver)) return member;

  const found = findAttribute(receiver, name);
  // A field of a JavaScript object stands in for the dict method of its name only if it can be called.
  if (member instanceof Method && !isCallable(found)) return member;
  if (found === undefined) throw noSuchAttribute(receiver, name);
  return found instanceof Method ? new Found(found) : found;
}

class Found {
  constructor(readonly callee: Method) {}
}

export function invokeMethod(
  method: unknown,
  receiver: unknown,
  args: unknown[],
  keywords: Keywords | undefined,
): unknown {
  if (method instanceof Method) return method.call([receiver, ...args], keywords);
  if (method instanceof BoundMethod) return method.callable.call([method.self, ...args], keywords);
  if (method instanceof HostMethod) return callHost(method.callable, method.receiver, args, keywords);
  return call(method instanceof Found ? method.callee : method, args, keywords);
}

/** `container[key](…)`, where a JavaScript function has the container as its `this`. */
export function invokeItem(
  container: unknown,
  item: unknown,
  args: unknown[],
  keywords: Keywords | undefined,
): unknown {
  if (typeof item !== 'function' || container instanceof PyObject) return call(item, args, keywords);
  return callHost(item, container, args, keywords);
}

/** `receiver.name(…)`, for the runtime's own use. */
export function callMethod(receiver: unknown, name: string, args: unknown[] = [], keywords?: Keywords): unknown {
  return invokeMethod(findMethod(receiver, name), receiver, args, keywords);
}

export function makeKeywords(entries: readonly (readonly [unknown, unknown])[]): Keywords {
  const keywords: Keywords = new Map();
  for (const [key, value] of entries) {
    const name = asStr(key);
    if (name === undefined) throw typeError('keywords must be strings');
    if (keywords.has(name)) throw typeError(`got multiple values for keyword argument '${name}'`);
    keywords.set(name, value);
  }
  return keywords;
}

/** `*iterable`, in a call or in a display. */
export function spreadItems(value: unknown): Iterable<unknown> {
  if (Array.isArray(value) || isIterable(value)) return toList(value);
  throw typeError(`Value after * must be an iterable, not ${typeName(value)}`);
}

/** `**mapping`, in a call or in a dict. */
export function spreadEntries(value: unknown): Iterable<readonly [unknown, unknown]> {
  const mapping = asMapping(value);
  if (mapping) return mapping.entries();
  if (value instanceof PyObject && probeAttribute(value, 'keys') !== undefined) {
    return toList(callMethod(value, 'keys')).map((key) => [key, getItem(value, key)]);
  }
  throw typeError(`'${typeName(value)}' object is not a mapping`);
}
