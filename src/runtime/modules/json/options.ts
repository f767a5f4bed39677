import { define, instancesOf } from '../../python/model/define.js';
import { Instance, PyType } from '../../python/model/object.js';
import { allocating } from '../plain-class.js';

/** A class whose instances keep their options as attributes, where a subclass can read and change them. */
export function defineConfigurable(module: string, name: string): [PyType, ReturnType<typeof define<Instance>>] {
  const type = new PyType(name);
  const definition = define(type, instancesOf(Instance))
    .constants({ __module__: module })
    .staticMethods(allocating(type));
  return [type, definition];
}

/** The notation for options, which are keyword-only. `defaults` has them in order. */
export function notationOf(defaults: Readonly<Record<string, unknown>>): string {
  return ['*', ...Object.keys(defaults).map((name) => `${name}?`)].join(', ');
}

/** The options by name, from the arguments that `notationOf(defaults)` binds. */
export function optionsFrom(
  defaults: Readonly<Record<string, unknown>>,
  given: readonly unknown[],
): Map<string, unknown> {
  return new Map(
    Object.entries(defaults).map(([name, usual], index) => [name, given[index] === undefined ? usual : given[index]]),
  );
}
