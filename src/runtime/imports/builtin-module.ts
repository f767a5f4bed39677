import { Failure, unsupported } from '../failure.js';
import { markHarmless } from '../python/collections/key-counts.js';
import { findAttribute } from '../python/protocols/attributes.js';
import { CPYTHON_HINT, type CPython } from './finder.js';
import { PyModule } from './module.js';

/** A module of the standard library, as far as phml has it. Every render shares it, so it cannot be changed. */
export class BuiltinModule extends PyModule {
  readonly #members: Map<string, unknown>;

  constructor(
    name: string,
    directory: string | undefined,
    members: Readonly<Record<string, unknown>>,
    private readonly submodule: (name: string) => unknown,
    private readonly cpython: () => CPython | undefined,
  ) {
    super(name, directory);
    this.#members = new Map(Object.entries(members));
    if (directory === undefined) markHarmless(this);
  }

  names(): Iterable<string> {
    return this.#members.keys();
  }

  get(name: string): unknown {
    return this.#members.get(name);
  }

  set(): never {
    throw unsupported(`changing the built-in module '${this.name}'`);
  }

  adopt(name: string, submodule: unknown): void {
    this.#members.set(name, submodule);
  }

  /** CPython may well have it, so no `except` or `hasattr` is allowed to conclude that it does not. */
  override getMissing(name: string): unknown {
    const submodule = this.submodule(name);
    if (submodule !== undefined) return submodule;
    const real = this.cpython()?.import(this.name);
    if (real === undefined) {
      const reason = `phml's built-in module '${this.name}' has no member '${name}'. If CPython's does, ${CPYTHON_HINT}`;
      throw new Failure('UNSUPPORTED_PYTHON', reason);
    }
    const member = findAttribute(real, name);
    return member === undefined ? super.getMissing(name) : member;
  }
}
