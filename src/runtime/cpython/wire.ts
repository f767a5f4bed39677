import type { Keywords } from '../python/model/object.js';

/**
 * A value as JSON, in either direction. Pyodide's own conversions lose `2.0` and tuples, so only text passes through it.
 * A handle numbers an object of CPython's that phml holds. A ticket numbers one of phml's that CPython holds: a guest.
 */
export type Wire = null | boolean | number | string | Tagged;

export type Tagged =
  | readonly [tag: 'int' | 'float' | 'bytes' | 'named', text: string]
  | readonly [tag: 'tuple' | 'frozenset' | 'range' | 'slice' | Container, items: Wire[]]
  | readonly [tag: 'temporal', name: string, args: Wire[], fold: number]
  | readonly [tag: 'error', name: string, args: Wire[], attributes: Wire[], ticket?: number]
  | readonly [tag: 'guest', ticket: number]
  // Only to CPython.
  | readonly [tag: 'held', handle: number]
  | readonly [tag: 'copy', ticket: number, kind: Container, isSubclass: boolean, items: Wire[]]
  | readonly [tag: 'visitor', ticket: number, type: Wire, native: Wire]
  // Only from CPython.
  | readonly [tag: 'class', handle: number]
  | readonly [tag: 'module', handle: number, name: string]
  | readonly [tag: 'view', handle: number, kind: Container]
  | readonly [tag: 'function' | 'exception' | 'object', handle: number, type: Wire, native: Wire];

export type Container = 'list' | 'dict' | 'set';

/** `head` is the operation of a request, or whether a reply `returns` or `raises`. `changes` are to lent containers. */
export type Message = readonly [head: string, values: Wire[], changes: (readonly [ticket: number, items: Wire[]])[]];

/** Runs one of the operations of `agent/operations.ts` in CPython. */
export type Ask = (operation: string, ...args: unknown[]) => unknown;

/** The arguments of a call as they travel: the count of keywords, each name and value, and then the rest. */
export function flatten(args: readonly unknown[], keywords: Keywords | undefined): unknown[] {
  return [keywords?.size ?? 0, ...[...(keywords ?? [])].flat(), ...args];
}

/** A dict travels as keys and values in turn. */
export function pairsOf(items: readonly unknown[]): [unknown, unknown][] {
  return Array.from({ length: items.length / 2 }, (_, index) => [items[2 * index], items[2 * index + 1]]);
}
