import type { Source } from '../errors/source.js';
import type { Warning } from '../errors/warning.js';

/** Yields each promise that the page waits for, and returns the output. */
export type Steps = Generator<PromiseLike<unknown>, string, unknown>;

/** Generated code adds to `out` and gives it back: at once, or through steps if it might have to wait. */
export type Rendering = string | Steps;

/** `given` is what a slot hands to `@let`. */
export type Fill = (out: string, given: unknown, depth: number) => Rendering;

/** By `fillKey`. */
export type Fills = Readonly<Record<string, Fill>>;

/** A compiled file. After `fills` come `attrs`, a component's props, and its depth. */
export type RenderFunction = (render: object, out: string, fills: Fills, ...rest: unknown[]) => Rendering;

/** The warnings of a file and of its components, for a render that has these variables. It loads the checker. */
export type Check = (variables: object) => readonly Warning[];

export interface CompiledLayout {
  /** Precompiled code has none. */
  readonly check?: Check;
  readonly render: RenderFunction;
  /** Its named slots, by `fillKey`, and `XML_SLOT` if its page may be XML. */
  readonly slots: readonly string[];
}

export interface CompiledView {
  readonly check?: Check;
  readonly source: Source;
  readonly render: RenderFunction;
  /** Whether anything that it may render has to be moved: a head, a style or a script. */
  readonly assembles: boolean;
  /** Its layouts, from the innermost: those that start at this name, or else those of its directory. */
  layouts(name: string | undefined): readonly CompiledLayout[];
}
