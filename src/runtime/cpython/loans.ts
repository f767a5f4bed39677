import { unsupported } from '../failure.js';
import { asMapping } from '../python/host/mapping.js';
import { asMembers } from '../python/host/set.js';
import { unwrap } from '../python/model/object.js';
import { dictType, isInstance, listType, setType } from '../python/model/types.js';
import { type Container, pairsOf } from './wire.js';

/** What each container held when it and its copy were last the same. */
const agreed = new WeakMap<object, readonly unknown[]>();

export function kindOf(value: unknown): Container | undefined {
  if (isInstance(value, listType)) return 'list';
  if (isInstance(value, dictType)) return 'dict';
  return isInstance(value, setType) ? 'set' : undefined;
}

function contentsOf(container: object): unknown[] {
  const native = unwrap(container);
  if (Array.isArray(native)) return [...native];
  const mapping = asMapping(native);
  return mapping ? [...mapping.entries()].flat() : [...(asMembers(native) ?? [])];
}

/** The contents for CPython's copy of a list, dict or set. */
export function lend(container: object): readonly unknown[] {
  const contents = contentsOf(container);
  agreed.set(container, contents);
  return contents;
}

export function hasChangedSinceLent(container: object): boolean {
  const before = agreed.get(container) ?? [];
  const now = contentsOf(container);
  return now.length !== before.length || now.some((item, index) => !Object.is(item, before[index]));
}

/** Makes a container the same as its copy, which CPython has changed. */
export function writeBack(container: object, contents: readonly unknown[]): void {
  if (hasChangedSinceLent(container)) {
    throw unsupported(`changing a ${kindOf(container)} both here and in a CPython object that kept it: pass a copy`);
  }
  const native = unwrap(container);
  if (Array.isArray(native)) {
    native.length = 0;
    for (const item of contents) native.push(item);
  } else {
    const [mapping, members] = [asMapping(native), asMembers(native)];
    (mapping ?? members)?.clear();
    if (mapping) for (const [key, value] of pairsOf(contents)) mapping.set(key, value);
    else for (const item of contents) members?.add(item);
  }
  lend(container);
}
