import { LRUCache } from 'lru-cache';
import { choosesLayout, fragmentOf, idsOf, type Template } from '../compiler/index.js';
import type { Source } from '../errors/source.js';
import type { Check, CompiledLayout, CompiledView, RenderFunction } from '../runtime/compiled.js';
import { DISK } from './file-tree.js';
import { layoutAround } from './layouts.js';
import type { Library } from './library.js';
import type { Snapshot } from './snapshot.js';
import { STRING_FILE, type StoredView, unknownFragment } from './store.js';
import { findView } from './views.js';

/** Runs a step of compiling on the engine's library. */
export type WithLibrary = <Result>(step: (library: Library) => Result) => Result;

/** A compiled view. Its layouts and its fragments are compiled when a render first asks for them. */
export class View implements StoredView {
  readonly render: RenderFunction;
  readonly assembles: boolean;
  readonly template: Template;
  readonly check: Check;
  readonly #nearestLayout: string | undefined;
  #whole: Template | undefined;
  #ownLayouts: readonly CompiledLayout[] | undefined;
  #namedLayouts: LRUCache<string, { file: string; layouts: readonly CompiledLayout[] }> | undefined;
  readonly #fragments = new Map<string, CompiledView>();

  constructor(
    readonly source: Source,
    readonly library: Library,
    private readonly snapshot: Snapshot,
    private readonly roots: readonly string[],
    private readonly withLibrary: WithLibrary,
  ) {
    this.#nearestLayout = source.file === STRING_FILE ? undefined : layoutAround(source.file, roots, snapshot);
    this.template = library.read(source, 'view', snapshot);
    const compiled = library.compileView(
      this.template,
      this.#nearestLayout !== undefined || choosesLayout(this.template),
    );
    this.render = compiled.render;
    this.assembles = compiled.assembles;
    const looksForLayout = source.file !== STRING_FILE && !choosesLayout(this.template);
    this.check = (variables) => [
      ...(compiled.check?.(variables) ?? []),
      ...(looksForLayout ? library.misspeltLayouts.around(source.file) : []),
    ];
  }

  layouts(name: string | undefined): readonly CompiledLayout[] {
    if (name === undefined) {
      this.#ownLayouts ??= this.#layoutsFrom(this.#nearestLayout);
      return this.#ownLayouts;
    }
    // A page may take the name from a request, and one file has endless spellings.
    this.#namedLayouts ??= new LRUCache({ max: 64 });
    let named = this.#namedLayouts.get(name);
    if (!named) {
      const file = findView(name, this.roots, DISK);
      named = { file, layouts: this.#layoutsFrom(file) };
      this.#namedLayouts.set(name, named);
    }
    return named.layouts;
  }

  /** Given that its library is current. A new file may have taken over the name of a layout. */
  isCurrent(): boolean {
    const named = [...(this.#namedLayouts ?? [])];
    return this.snapshot.isCurrent() && named.every(([name, { file }]) => findView(name, this.roots, DISK) === file);
  }

  /** Those that a fragment can be asked for by. */
  get ids(): string[] {
    return idsOf(this.#unfolded);
  }

  get #unfolded(): Template {
    this.#whole ??= this.withLibrary((library) => library.unfolded(this.template));
    return this.#whole;
  }

  fragment(id: string): CompiledView {
    let fragment = this.#fragments.get(id);
    if (!fragment) {
      const { ids } = this;
      if (!ids.includes(id)) throw unknownFragment(this.source, id, ids);
      const template = fragmentOf(this.#unfolded, id);
      const compiled = this.withLibrary((library) => library.compileView(template, false));
      fragment = { ...compiled, check: this.check, layouts: () => [] };
      this.#fragments.set(id, fragment);
    }
    return fragment;
  }

  #layoutsFrom(file: string | undefined): readonly CompiledLayout[] {
    return this.withLibrary((library) => library.layoutsFrom(file));
  }
}
