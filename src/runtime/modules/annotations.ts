import { asMapping } from '../python/host/mapping.js';
import { PyType } from '../python/model/object.js';
import { repr, str } from '../python/protocols/text.js';

/** What the body of a class annotates, as its namespace or its members hold it. */
export function annotationsIn(namespace: { get(name: string): unknown }): [name: string, annotation: unknown][] {
  const entries = asMapping(namespace.get('__annotations__'))?.entries() ?? [];
  return Array.from(entries, ([name, annotation]) => [str(name), annotation]);
}

/**
 * `ClassVar`, for `typing.ClassVar[int]`, quoted or not. An annotation is its source text, unless it
 * was given to a function such as `TypedDict`.
 */
export function outermostName(annotation: unknown): string | undefined {
  if (annotation instanceof PyType) return annotation.name;
  const text = typeof annotation === 'string' ? annotation : repr(annotation);
  return /^["'\s]*(?:\w+\.)*(\w+)/.exec(text)?.[1];
}
