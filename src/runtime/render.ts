import type { CompiledView } from './compiled.js';
import { Failure } from './failure.js';
import type { Modules } from './imports/modules.js';
import type { Limits } from './limits.js';
import type { MarkdownService } from './markdown.js';
import { Output } from './output.js';
import { AssembledPage, type Page, PLAIN_PAGE } from './page/page.js';
import { Tuple } from './python/model/tuple.js';
import { findAsyncIterator } from './python/objects/coroutine.js';
import { iterate } from './python/protocols/iteration.js';

/** Has no properties, so that `constructor` is not a variable. Unlike a null prototype, it keeps objects fast. */
const NOTHING: object = Object.freeze(Object.create(null));

/** The variables of several objects in one. The later wins. */
export function variablesFrom(earlier: object, later: object): object {
  return Object.assign(Object.create(NOTHING), earlier, later);
}

/** What all the renders of an engine share. */
export interface Environment {
  readonly globals: object;
  readonly limits: Limits;
  readonly modules: Modules;
  readonly markdown: MarkdownService;
}

export interface Manner {
  readonly usesLayouts: boolean;
  readonly isStreaming: boolean;
}

/** The state of one render, which every template in it shares and no other render sees. */
export class Render {
  /** The exposed variables. */
  readonly variables: object;
  readonly limits: Limits;
  readonly modules: Modules;
  readonly markdown: MarkdownService;
  readonly usesLayouts: boolean;
  readonly output: Output;
  readonly page: Page;
  /** The asynchronous iterators of loops, to be closed if the render fails: one may hold a database cursor. */
  readonly openIterators: AsyncIterator<unknown>[] = [];

  constructor(
    readonly view: CompiledView,
    locals: object,
    { globals, limits, modules, markdown }: Environment,
    { usesLayouts, isStreaming }: Manner,
  ) {
    this.variables = variablesFrom(globals, locals);
    this.limits = limits;
    this.modules = modules;
    this.markdown = markdown;
    this.usesLayouts = usesLayouts;
    this.output = new Output(limits.output, isStreaming);
    this.page = view.assembles ? new AssembledPage(this.output) : PLAIN_PAGE;
  }
}

export function tooMuchOutput({ limits }: Render): Failure {
  return new Failure('LIMIT_EXCEEDED', `the output has grown past limits.output (${limits.output} characters)`);
}

export function spill(render: Render, out: string): string {
  if (out.length > render.output.room) throw tooMuchOutput(render);
  return render.output.spill(out);
}

/** A depth counts components, plus this much for each layout around the file. So the deeper of two heads is the inner. */
export const LAYER = 2 ** 16;

/** The depth of a component that is about to be called. */
export function descend(render: Render, depth: number, component: string): number {
  if (depth % LAYER < render.limits.depth) return depth + 1;
  throw tooDeep(render, component);
}

function tooDeep(render: Render, component: string): Failure {
  const reason = `components nest past limits.depth (${render.limits.depth}): does <${component}> use itself without end?`;
  return new Failure('LIMIT_EXCEEDED', reason);
}

interface Cursor {
  readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  readonly isAsync: boolean;
}

/** What a loop in markup walks. None is empty. */
export function openLoop(render: Render, iterable: unknown): readonly unknown[] | Cursor {
  if (Array.isArray(iterable)) return iterable;
  if (iterable == null) return [];
  if (iterable instanceof Tuple) return iterable.items;
  const iterator = findAsyncIterator(iterable);
  if (!iterator) return { iterator: iterate(iterable)[Symbol.iterator](), isAsync: false };
  render.openIterators.push(iterator);
  return { iterator, isAsync: true };
}
