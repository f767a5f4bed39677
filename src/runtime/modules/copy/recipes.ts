import { unsupported } from '../../failure.js';
import { Dict } from '../../python/collections/dict.js';
import { PySet } from '../../python/collections/set.js';
import { PyException, typeError } from '../../python/model/exceptions.js';
import { Instance, type Keywords, type PyObject, type PyType } from '../../python/model/object.js';
import { isBytes } from '../../python/model/realms.js';
import { Slice } from '../../python/model/slice.js';
import { Tuple } from '../../python/model/tuple.js';
import { typeOf } from '../../python/model/types.js';
import { fullName, moduleOf } from '../../python/objects/names.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { callSpecial } from '../../python/protocols/call.js';
import { asStr } from '../../python/protocols/expect.js';
import { toList, unpack } from '../../python/protocols/iteration.js';
import { callMethod, makeKeywords, spreadEntries } from '../../python/statements/calls.js';
import { stateOf } from './state.js';

/** How to make an object again: https://docs.python.org/3/library/pickle.html#object.__reduce__ */
interface Recipe {
  readonly make: unknown;
  readonly args: readonly unknown[];
  readonly keywords?: Keywords;
  readonly state?: unknown;
  /** An iterable of what to append. */
  readonly items?: unknown;
  /** An iterable of the keys and values to assign. */
  readonly pairs?: unknown;
}

const PICKLE_PROTOCOL = 4;

/** Undefined if the object is its own copy. */
export function recipeFor(object: PyObject): Recipe | undefined {
  const reduced = callSpecial(object, '__reduce_ex__', PICKLE_PROTOCOL) ?? callSpecial(object, '__reduce__');
  if (reduced !== undefined) return asStr(reduced) === undefined ? parseRecipe(reduced) : undefined;
  if (object instanceof Instance) return recipeForInstance(object);
  if (object instanceof Slice) return { make: object.type, args: [object.start, object.stop, object.step] };
  if (object instanceof PySet) return { make: object.type, args: [[...object]] };
  if (isImmutable(object.type)) return undefined;
  throw refusal(object.type);
}

function parseRecipe(reduced: unknown): Recipe {
  if (!(reduced instanceof Tuple && reduced.items.length >= 2 && reduced.items.length <= 5)) {
    throw typeError('__reduce__ must return a string, or a tuple of 2 to 5 items');
  }
  const [make, args, state, items, pairs] = reduced.items;
  return { make, args: toList(args), state, items, pairs };
}

function recipeForInstance(object: Instance): Recipe | undefined {
  const { type, native } = object;
  // Trusted HTML, which only `safe()` may make.
  if (typeof native === 'string' && !type.metaclass) return undefined;
  const state = stateOf(object);
  if (object instanceof PyException) return { make: type, args: object.args.items, state };
  if (native instanceof PySet) return { make: type, args: [toList(object)], state };

  const make = getAttribute(type, '__new__');
  const { args, keywords } = newArguments(object);
  const items = Array.isArray(native) ? object : null;
  const pairs = native instanceof Dict ? callMethod(object, 'items') : null;
  return { make, args: [type, ...args], keywords, state, items, pairs };
}

function newArguments(object: Instance): { args: unknown[]; keywords?: Keywords } {
  const both = callSpecial(object, '__getnewargs_ex__');
  if (both !== undefined) {
    const [args, keywords] = unpack(both, 2);
    return { args: toList(args), keywords: makeKeywords([...spreadEntries(keywords)]) };
  }
  const args = callSpecial(object, '__getnewargs__');
  if (args !== undefined) return { args: toList(args) };
  const { native } = object;
  if (typeof native === 'string' || isBytes(native)) return { args: [native] };
  if (native === undefined || native instanceof Dict || Array.isArray(native)) return { args: [] };
  throw refusal(typeOf(native));
}

const CONSTANT_TYPES = new Set(['NotImplementedType', 'ellipsis', 'property', 'JsFunction']);

/** A built-in type that is compared by value, and hashed too, cannot change. */
function isImmutable(type: PyType): boolean {
  return (
    CONSTANT_TYPES.has(type.name) ||
    (type.overrides('__eq__') && type.lookup('__hash__') !== null && type.overrides('__hash__'))
  );
}

const UNCOPYABLE_TYPES = new Set(
  'generator coroutine async_generator module mappingproxy dict_keys dict_values dict_items'.split(' '),
);

function refusal(type: PyType): Error {
  return UNCOPYABLE_TYPES.has(type.name) || moduleOf(type) === 'itertools'
    ? typeError(`cannot pickle '${fullName(type)}' object`)
    : unsupported(`copying a '${fullName(type)}' object`);
}
