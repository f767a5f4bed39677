import { unsupported } from '../../failure.js';
import { Dict } from '../../python/collections/dict.js';
import { defineField, noteStored } from '../../python/host/to-js.js';
import { PyFunction } from '../../python/model/function.js';
import { PyObject, PyType } from '../../python/model/object.js';
import { refusePromise } from '../../python/model/promises.js';
import { isBytes, isDate, isMap, isSet } from '../../python/model/realms.js';
import { isPlainObject, jsDecimalType, typeName, typeOf } from '../../python/model/types.js';
import { call } from '../../python/protocols/call.js';
import { setItem } from '../../python/protocols/items.js';
import { iterate, unpack } from '../../python/protocols/iteration.js';
import { callMethod } from '../../python/statements/calls.js';
import { recipeFor } from './recipes.js';
import { restoreState } from './state.js';

/** What sets a deep copy apart from a shallow one. */
export interface Depth {
  /** What the copy holds in place of a part of the original. */
  part(value: unknown): unknown;
  /** Hears of the copy before it is filled, so that a cycle can lead back to it. */
  begin<Copy>(original: object, copy: Copy): Copy;
}

/** Whether a value has a copy that is not itself. */
export function isCopyable(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || typeOf(value) === jsDecimalType) return false;
  return !(value instanceof PyType || value instanceof PyFunction || isBytes(value));
}

export function duplicate(original: object, depth: Depth): unknown {
  if (Array.isArray(original)) {
    const copy = depth.begin<unknown[]>(original, []);
    for (const item of original) copy.push(depth.part(item));
    return copy;
  }
  if (original instanceof Dict) {
    const copy = depth.begin(original, new Dict());
    for (const [key, value] of original.entries()) copy.set(depth.part(key), depth.part(value));
    return copy;
  }
  return original instanceof PyObject ? rebuild(original, depth) : duplicateHostValue(original, depth);
}

function rebuild(original: PyObject, depth: Depth): unknown {
  const recipe = recipeFor(original);
  if (!recipe) return original;
  const { make, args, keywords = [], state, items, pairs } = recipe;
  const named = new Map(Array.from(keywords, ([name, value]) => [name, depth.part(value)]));
  const copy = depth.begin(original, call(make, args.map(depth.part), named));
  if (state != null) restoreState(copy, depth.part(state));
  for (const item of iterate(items ?? [])) callMethod(copy, 'append', [depth.part(item)]);
  for (const pair of iterate(pairs ?? [])) {
    const [key, value] = unpack(pair, 2);
    setItem(copy, depth.part(key), depth.part(value));
  }
  return copy;
}

function duplicateHostValue(original: object, depth: Depth): object {
  const partOf = (copy: object, value: unknown) => {
    const part = depth.part(value);
    noteStored(copy, part);
    return part;
  };
  if (isPlainObject(original)) {
    const copy: object = depth.begin(original, Object.create(Object.getPrototypeOf(original)));
    for (const [name, value] of Object.entries(original)) defineField(copy, name, partOf(copy, value));
    return copy;
  }
  if (isMap(original)) {
    const copy = depth.begin(original, new Map());
    for (const [key, value] of original) copy.set(partOf(copy, key), partOf(copy, value));
    return copy;
  }
  if (isSet(original)) {
    const copy = depth.begin(original, new Set());
    for (const item of original) copy.add(partOf(copy, item));
    return copy;
  }
  if (isDate(original)) return new Date(original);
  refusePromise(original);
  throw unsupported(
    `copying an instance of the JavaScript class '${typeName(original)}', whose private state is out of reach: copy the fields that you need into a dict`,
  );
}
