import { type OnWarning, published, type Warning } from '../errors/warning.js';
import type { Check } from './compiled.js';

/** The key of a local that hears all the warnings of one render, for live reload. No request can forge a symbol. */
export const LISTENER = Symbol('listener');

/** Each compile makes its warnings anew. */
const reported = new WeakSet<Warning>();

/** Where the warnings of one render go. */
export class Warnings {
  /** A loop may pass one place many times. */
  readonly #places = new Set<string>();

  constructor(
    private readonly onWarning: OnWarning,
    private readonly variables: { readonly [LISTENER]?: OnWarning },
  ) {}

  add(warning: Warning): void {
    const key = `${warning.reason} ${warning.place.offset} ${warning.place.source.file}`;
    if (this.#places.has(key)) return;
    this.#places.add(key);
    this.variables[LISTENER]?.(published(warning));
    if (reported.has(warning)) return;
    reported.add(warning);
    this.onWarning(published(warning));
  }

  /** Adds those of a file and its components. */
  check(check: Check | undefined, variables: object): void {
    for (const warning of check?.(variables) ?? []) this.add(warning);
  }
}
