import { builtins } from '../builtins.js';
import { UNBOUND } from '../python/statements/variables.js';
import { PyModule } from './module.js';

export type Variable = readonly [name: string, read: () => unknown, write: (value: unknown) => void];

/** The top level of a file. Its variables are the generated code's own, reached here through closures. */
export class SourceModule extends PyModule {
  readonly #variables = new Map<string, Variable>();

  expose(variables: readonly Variable[]): this {
    for (const variable of variables) this.#variables.set(variable[0], variable);
    return this;
  }

  names(): string[] {
    return [...this.#variables.keys()].filter((name) => this.get(name) !== undefined);
  }

  get(name: string): unknown {
    const variable = this.#variables.get(name);
    if (!variable) return undefined;
    const value = variable[1]() ?? null;
    // A builtin that the file merely uses starts out in its variable, but is no member of it.
    return value === UNBOUND || value === builtins.get(name) ? undefined : value;
  }

  set(name: string, value: unknown): void {
    let held: unknown;
    const variable = this.#variables.get(name) ?? [name, () => held, (next) => (held = next)];
    this.#variables.set(name, variable);
    variable[2](value);
  }
}
