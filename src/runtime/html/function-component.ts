import { Failure } from '../failure.js';
import { PyObject } from '../python/model/object.js';
import { probeAttribute } from '../python/protocols/attributes.js';
import { type Entry, mergeEntries } from './attributes.js';

/** A function marked `@component`, as a template sees it. The module `pyml` makes them. */
export abstract class FunctionComponent extends PyObject {
  abstract render(props: Iterable<Entry>, children: string): string | PromiseLike<string>;
}

/** `variable` is what the first part of the dotted `name` stands for. */
function componentNamed(name: string, variable: unknown): FunctionComponent | undefined {
  const [, ...path] = name.split('.');
  const found = path.reduce(
    (owner, part) => (owner instanceof PyObject ? probeAttribute(owner, part) : null),
    variable,
  );
  return found instanceof FunctionComponent ? found : undefined;
}

export function renderFunctionTag(
  name: string,
  variable: unknown,
  props: Iterable<Entry>,
  children: string,
): string | PromiseLike<string> {
  const component = componentNamed(name, variable);
  if (component) return component.render(mergeEntries(props), children);
  throw new Failure('UNKNOWN_COMPONENT', `<${name}> is neither a component file nor a function marked @component`);
}

/** For a tag that has a component file, in a template whose Python may bind the same name. */
export function refuseRivalFunction(name: string, variable: unknown): void {
  if (!componentNamed(name, variable)) return;
  const remedy = 'rename one, or import the function under another name with `as`';
  throw new Failure('DUPLICATE_COMPONENT', `<${name}> is both a component file and a @component function: ${remedy}`);
}
