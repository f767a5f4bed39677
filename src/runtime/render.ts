import type { Source } from '../errors/source.js';
import type { OnWarning } from '../errors/warning.js';
import type { CompiledView } from './compiled.js';
import { Failure } from './failure.js';
import type { Modules } from './imports/modules.js';
import type { Limits } from './limits.js';
import type { MarkdownService } from './markdown.js';
import { Output } from './output.js';
import { AssembledPage, type Page, PLAIN_PAGE } from './page/page.js';
import { Allowance } from './python/allowance.js';
import { Clock } from './python/clock.js';
import { UNBOUND } from './python/statements/variables.js';
import { Warnings } from './warnings.js';

/** The variables of two objects in one. The later wins. It is a copy, as a caller may change its own while a render waits. */
export function variablesFrom(earlier: object | undefined, later: object | undefined): object {
  // A literal that starts with a spread is a quick clone. But each clone that then gains a key gets a hidden class of its own.
  return earlier ? { __proto__: Object.prototype, ...earlier, ...later } : { ...later };
}

/** What all the renders of an engine share. */
export interface Environment {
  readonly globals: object | undefined;
  readonly limits: Limits;
  /** How full the heap is, from 0 to 1. */
  readonly heapShare: () => number;
  readonly modules: Modules;
  readonly markdown: MarkdownService;
  readonly onWarning: OnWarning;
  /** Whether the cache is on. If not, each render checks its files for warnings. */
  readonly trust: boolean;
}

/** The state of one render, which every template in it shares and no other render sees. */
export class Render {
  /** The exposed variables. */
  readonly variables: object;
  readonly output: Output;
  readonly page: Page;
  readonly allowance: Allowance;
  /** The asynchronous iterators of loops, to be closed if the render fails: one may hold a database cursor. */
  readonly openIterators: AsyncIterator<unknown>[] = [];
  #warnings: Warnings | undefined;

  constructor(
    readonly view: CompiledView,
    locals: object | undefined,
    readonly environment: Environment,
    readonly usesLayouts: boolean,
    isStreaming: boolean,
  ) {
    this.variables = variablesFrom(environment.globals, locals);
    const { output, size, time } = environment.limits;
    const clock = time === Number.POSITIVE_INFINITY ? undefined : new Clock(time);
    this.output = new Output(output, isStreaming, clock !== undefined);
    this.allowance = new Allowance(size, environment.heapShare, clock);
    this.page = view.assembles ? new AssembledPage(this.output, view) : PLAIN_PAGE;
  }

  get warnings(): Warnings {
    this.#warnings ??= new Warnings(this.environment.onWarning, this.variables);
    return this.#warnings;
  }

  /** Whether the braces around this variable, in CDATA or a conditional comment, stay for a mail service to fill in. */
  isPlaceholder(name: string, value: unknown, variables: object, source: Source, offset: number): boolean {
    if ((value !== undefined && value !== UNBOUND) || Object.hasOwn(variables, name)) return false;
    const reason = `${name} is not given, so this {{ }} is output as it is. Pass it, or write \\{{ if it is meant as text`;
    this.warnings.add({ code: 'LITERAL_BRACES', place: { source, offset }, reason });
    return true;
  }
}

export function tooMuchOutput({ environment: { limits } }: Render): Failure {
  return new Failure('LIMIT_EXCEEDED', `the output has grown past limits.output (${limits.output} characters)`);
}

export function spill(render: Render, out: string): string {
  if (out.length > render.output.room) throw tooMuchOutput(render);
  render.allowance.clock?.check();
  return render.output.spill(out);
}

/** A depth counts components, plus this much for each layout around the file. So the deeper of two heads is the inner. */
export const LAYER = 2 ** 16;

/** The depth of a component that is about to be called. */
export function descend(render: Render, depth: number, component: string): number {
  if (depth % LAYER < render.environment.limits.depth) return depth + 1;
  throw tooDeep(render, component);
}

function tooDeep(render: Render, component: string): Failure {
  const reason = `components nest past limits.depth (${render.environment.limits.depth}): does <${component}> use itself without end?`;
  return new Failure('LIMIT_EXCEEDED', reason);
}
