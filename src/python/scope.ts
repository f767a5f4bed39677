import type { Js } from './js.js';
import type { Bindings } from './syntax/bindings.js';

/** Where a name lives. */
export type Variable =
  | { readonly kind: 'module'; readonly js: Js }
  | { readonly kind: 'local' | 'free'; readonly js: Js; readonly mayBeUnbound: boolean }
  | { readonly kind: 'member'; readonly namespace: Js; readonly fallback: Variable };

export abstract class Scope {
  readonly depth: number;

  constructor(protected readonly parent?: Scope) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get module(): Scope {
    return this.parent?.module ?? this;
  }

  abstract resolve(name: string): Variable;

  /** What a function or comprehension within this scope sees. */
  resolveFromWithin(name: string): Variable {
    return this.resolve(name);
  }

  /** The depth keeps an inner variable from hiding an outer one that `global` or a loop's iterable still needs. */
  protected jsName(name: string): Js {
    return this.depth === 0 ? `$${name}` : `$${name}$${this.depth}`;
  }
}

/** A file's top level. It owns every name that no inner scope does. */
export class ModuleScope extends Scope {
  readonly variables = new Map<string, Js>();
  /** Whether `import *` sets its variables by name, through `module`. */
  isOpen = false;

  constructor(
    /** Whether reading a name that has no value is an error, rather than None. */
    readonly strict: boolean,
  ) {
    super();
  }

  resolve(name: string): Extract<Variable, { kind: 'module' }> {
    const js = this.jsName(name);
    this.variables.set(name, js);
    return { kind: 'module', js };
  }
}

export class FunctionScope extends Scope {
  readonly #parameters: ReadonlySet<string>;

  constructor(
    protected override readonly parent: Scope,
    parameters: readonly string[],
    private readonly bindings: Bindings,
  ) {
    super(parent);
    this.#parameters = new Set(parameters);
  }

  /** Those that start unbound: all but the parameters. */
  get locals(): Js[] {
    const names = [...this.bindings.assigned].filter((name) => this.#owns(name) && !this.#parameters.has(name));
    return names.map((name) => this.jsName(name));
  }

  parameter(name: string): Js {
    return this.jsName(name);
  }

  resolve(name: string): Variable {
    if (this.bindings.globals.has(name)) return this.module.resolve(name);
    if (!this.#owns(name)) {
      const outer = this.parent.resolveFromWithin(name);
      return outer.kind === 'local' ? { ...outer, kind: 'free' } : outer;
    }
    const mayBeUnbound = !this.#parameters.has(name) || this.bindings.deleted.has(name);
    return { kind: 'local', js: this.jsName(name), mayBeUnbound };
  }

  #owns(name: string): boolean {
    return this.#parameters.has(name) || isOwn(this.bindings, name);
  }
}

export class ClassScope extends Scope {
  constructor(
    protected override readonly parent: Scope,
    private readonly bindings: Bindings,
    readonly namespace: Js,
    private readonly cell: Js,
  ) {
    super(parent);
  }

  resolve(name: string): Variable {
    if (this.bindings.globals.has(name)) return this.module.resolve(name);
    if (this.bindings.nonlocals.has(name)) return this.parent.resolveFromWithin(name);
    // The namespace may hold a name that the body never assigns, such as `__qualname__` or one from `__prepare__`.
    const fallback = this.bindings.assigned.has(name) ? this.module.resolve(name) : this.parent.resolveFromWithin(name);
    return { kind: 'member', namespace: this.namespace, fallback };
  }

  /** Methods do not see the names in the class's body, but they do see the class. */
  override resolveFromWithin(name: string): Variable {
    if (name === '__class__') return { kind: 'free', js: `${this.cell}.value`, mayBeUnbound: false };
    return this.parent.resolveFromWithin(name);
  }
}

/** The targets of a comprehension, of a loop in markup or of `@let`. Any other name belongs outside. */
export class TargetScope extends Scope {
  readonly #isSet = new Map<string, boolean>();

  constructor(
    protected override readonly parent: Scope,
    names: readonly string[],
  ) {
    super(parent);
    for (const name of names) this.#isSet.set(name, false);
  }

  get locals(): Js[] {
    return [...this.#isSet.keys()].map((name) => this.jsName(name));
  }

  /** From here on, the code that is compiled runs only once these names have values. */
  markSet(names: readonly string[]): void {
    for (const name of names) this.#isSet.set(name, true);
  }

  resolve(name: string): Variable {
    const isSet = this.#isSet.get(name);
    if (isSet === undefined) return this.parent.resolveFromWithin(name);
    return { kind: 'local', js: this.jsName(name), mayBeUnbound: !isSet };
  }
}

/** The `T` of `def f[T]`. Unlike a function, it hides nothing of a class body that it stands in. */
export class TypeParameterScope extends Scope {
  constructor(
    protected override readonly parent: Scope,
    private readonly names: readonly string[],
  ) {
    super(parent);
  }

  resolve(name: string): Variable {
    return this.names.includes(name)
      ? { kind: 'local', js: this.jsName(name), mayBeUnbound: false }
      : this.parent.resolve(name);
  }

  override resolveFromWithin(name: string): Variable {
    return this.names.includes(name) ? this.resolve(name) : this.parent.resolveFromWithin(name);
  }
}

function isOwn({ assigned, globals, nonlocals }: Bindings, name: string): boolean {
  return assigned.has(name) && !globals.has(name) && !nonlocals.has(name);
}
