import type { Source } from '../errors/source.js';
import type * as runtime from '../runtime/index.js';
import { type Js, lines } from './js.js';
import type { Node } from './syntax/nodes.js';

export type Helper = keyof typeof runtime;

type ParametersOf<Callee> = Callee extends (...args: infer Args) => unknown
  ? Args
  : Callee extends new (
        ...args: infer Args
      ) => unknown
    ? Args
    : never;
type Sources<Args extends unknown[]> = { [Index in keyof Args]-?: Js };

/** An expression for every parameter of a helper, the optional ones too. */
export type Arguments<Name extends Helper> = Sources<ParametersOf<(typeof runtime)[Name]>>;

export interface Generated {
  readonly source: Source;
  /** The body of a function of `runtime`, `source` and `links`, which gives the file's own function. */
  readonly code: Js;
  /** The dotted names that it may import, for a precompiler to follow. */
  readonly imports: ReadonlySet<string>;
}

/**
 * One file's worth of generated code.
 * Names cannot collide: every variable of the user's starts with `$`, and no generated name does.
 */
export class Unit {
  readonly imports = new Set<string>();
  /** Whether a function may change a top-level variable. */
  hasGlobalStatement = false;
  readonly #helpers = new Set<Helper>();
  readonly #constants = new Map<Js, Js>();
  #names = 0;

  constructor(
    readonly source: Source,
    /** Whether a missing attribute of a JavaScript object is an error, rather than None. */
    readonly strict: boolean,
    /** The keys of dicts that are words unless they name a variable which has a value. */
    readonly bareKeys: ReadonlySet<Node> = new Set(),
  ) {}

  helper(name: Helper): Js {
    this.#helpers.add(name);
    return name;
  }

  /** Hoists an immutable value out of every render. */
  constant(value: Js): Js {
    const name = this.#constants.get(value) ?? this.uniqueName('constant');
    this.#constants.set(value, name);
    return name;
  }

  uniqueName(stem: string): Js {
    this.#names += 1;
    return `${stem}${this.#names}`;
  }

  finish(result: Js): Generated {
    const code = lines(
      "'use strict';",
      `const { ${[...this.#helpers].sort().join(', ')} } = runtime;`,
      [...this.#constants].map(([value, name]) => `const ${name} = ${value};`),
      `return ${result};`,
    );
    return { source: this.source, code, imports: this.imports };
  }
}
