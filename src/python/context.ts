import type { PhmlError } from '../errors/phml-error.js';
import type { Frame } from './frame.js';
import type { Js } from './js.js';
import type { Scope } from './scope.js';
import type { Expression, Statement } from './syntax/nodes.js';
import type { Arguments, Helper, Unit } from './unit.js';

export interface Placed {
  readonly start: number;
}

/** What encloses the code being compiled, within its own function. */
export interface Surroundings {
  readonly scope: Scope;
  readonly frame: Frame;
  /** What `__qualname__` starts with. */
  readonly qualifier: string;
  /** Set inside a `def` or `lambda`. `self` is its first parameter, for `super()`. */
  readonly function?: { readonly self: Js | undefined };
  /** The statement that `break` becomes. */
  readonly breakOut?: Js;
  /** The statement that a bare `raise` becomes. */
  readonly reraise?: Js;
  /** The `KeyCounts` of the loops around it. At run time there may be none. */
  readonly keyCounts?: Js;
}

/** What each construct's compiler is given. `compiler.ts` implements it, which keeps imports pointing one way. */
export interface Context extends Surroundings {
  readonly unit: Unit;
  within(changes: Partial<Surroundings>): Context;

  expression(node: Expression): Js;
  /** The truth of an expression, as a JavaScript boolean. */
  condition(node: Expression): Js;
  statements(nodes: readonly Statement[]): Js;

  /** Calls a runtime helper that cannot fail, or whose failure has been placed already. */
  use(helper: Helper, ...args: Js[]): Js;
  /** Calls a runtime helper, whose failure is reported at `node`. */
  attempt<Name extends Helper>(node: Placed, helper: Name, ...args: Arguments<Name>): Js;

  syntaxError(node: Placed, reason: string): PhmlError;
  unsupported(node: Placed, what: string): PhmlError;
}
