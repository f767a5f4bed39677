import { Dict, type Mapping } from '../collections/dict.js';
import { asMapping } from '../host/mapping.js';
import type { Code } from '../model/function.js';
import { makeAsyncGenerator } from '../objects/async-generator.js';
import { makeCoroutine } from '../objects/awaiting.js';
import { makeGenerator } from '../objects/generator.js';
import { iterate } from './loops.js';
import { UNBOUND } from './variables.js';

// Each wraps the JavaScript function that a `def` becomes, so that calling it gives Python's kind of object.

export function generatorCode(name: string, code: (...args: unknown[]) => Generator): Code {
  return (...args) => makeGenerator(name, code(...args));
}

export function asyncGeneratorCode(name: string, code: (...args: unknown[]) => AsyncGenerator): Code {
  return (...args) => makeAsyncGenerator(name, code(...args));
}

export function coroutineCode(name: string, code: (...args: unknown[]) => Promise<unknown>): Code {
  return (...args) => makeCoroutine(name, () => code(...args));
}

/** Records `name: annotation` in the body of a class. */
export function annotate(namespace: Mapping, name: string, annotation: string): void {
  const annotations = asMapping(namespace.get('__annotations__')) ?? new Dict();
  annotations.set(name, annotation);
  namespace.set('__annotations__', annotations);
}

/** The body of a generator expression with one `for`. `ofItem` gives `UNBOUND` for an item that its `if` leaves out. */
export function* eachOf(iterator: unknown, ofItem: (item: unknown) => unknown): Generator {
  for (const item of iterate(iterator)) {
    const value = ofItem(item);
    if (value !== UNBOUND) yield value;
  }
}
