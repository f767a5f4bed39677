import { unsupported } from '../../failure.js';
import type { PyType } from '../model/object.js';

// A base may outlive the render that subclasses it, so it holds its subclasses weakly.
const subclasses = new WeakMap<PyType, Set<WeakRef<PyType>>>();
const collected = new FinalizationRegistry<[Set<WeakRef<PyType>>, WeakRef<PyType>]>(([siblings, reference]) =>
  siblings.delete(reference),
);

export function noteSubclass(type: PyType): void {
  for (const base of type.bases) {
    if (!base.metaclass) continue;
    const siblings = subclasses.get(base) ?? new Set();
    const reference = new WeakRef(type);
    subclasses.set(base, siblings.add(reference));
    collected.register(type, [siblings, reference]);
  }
}

export function subclassesOf(type: PyType): PyType[] {
  if (!type.metaclass) throw unsupported('`__subclasses__` of a built-in type');
  return [...(subclasses.get(type) ?? [])].flatMap((reference) => reference.deref() ?? []);
}
