import { Failure, unsupported } from '../failure.js';
import { isStandIn } from '../modules/index.js';
import { markHarmless } from '../python/collections/key-counts.js';
import { ImportError, pythonError } from '../python/model/exceptions.js';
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
    if (real === undefined) throw new Failure('UNSUPPORTED_PYTHON', this.#lacking(name));
    const member = findAttribute(real, name);
    return member === undefined ? super.getMissing(name) : member;
  }

  /** A stand-in has so little of its module that code must be able to fall back, as it can for a module that is missing. */
  importMissing(name: string): unknown {
    if (isStandIn(this.name)) throw pythonError(ImportError, this.#lacking(name));
    return this.getMissing(name);
  }

  #lacking(name: string): string {
    return `phml's built-in module '${this.name}' has no member '${name}'. If CPython's does, ${CPYTHON_HINT}`;
  }
}
