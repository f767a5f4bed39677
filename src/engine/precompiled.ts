import { errorAt, PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import type { CompiledLayout, CompiledView } from '../runtime/compiled.js';
import { type ModuleBody, Modules } from '../runtime/imports/modules.js';
import { type FileTree, type Kind, listedTree } from './file-tree.js';
import { ModuleFinder } from './module-finder.js';
import type { Settings } from './options.js';
import { type Store, type StoredView, unknownFragment } from './store.js';
import { findView, hasView } from './views.js';

/** Covers the shape below, and all that `phml/runtime` exports. Modules of every earlier version must keep working. */
export const PRECOMPILED_VERSION = 1;

/** The default export of the module that `engine.precompile()` writes. */
export interface Precompiled {
  readonly version: number;
}

/** Paths are those that the files had when they were compiled. They are only names now. */
interface Contents extends Precompiled {
  readonly roots: readonly string[];
  readonly scopes: readonly string[];
  readonly views: ReadonlyMap<string, PrecompiledView>;
  readonly modules: ReadonlyMap<string, ModuleBody>;
  /** What imports found on the disk. */
  readonly kinds: ReadonlyMap<string, Kind>;
  readonly builtins: ReadonlyMap<string, Readonly<Record<string, unknown>>>;
}

type Code = Pick<CompiledView, 'render' | 'assembles'>;

interface PrecompiledView extends Code {
  readonly source: Source;
  readonly layouts: readonly CompiledLayout[];
  /** The chain that starts with this file, if it can be a layout and some page chooses its own. */
  readonly asLayout?: readonly CompiledLayout[];
  /** Each id has its code, or the reason why it cannot be a fragment. */
  readonly fragments: ReadonlyMap<string, Code | { readonly reason: string; readonly offset: number }>;
}

export class PrecompiledStore implements Store {
  readonly #contents: Contents;
  readonly #tree: FileTree;
  readonly #modules: Modules;
  /** By file, and by the plain name of each, which spares the lookup. */
  readonly #views = new Map<string, StoredView>();

  constructor(precompiled: Precompiled, settings: Settings) {
    if (!isContents(precompiled)) {
      const reason = `this release reads precompiled modules up to version ${PRECOMPILED_VERSION}, not ${precompiled.version}: upgrade phml, or precompile again`;
      throw new PhmlError('INVALID_OPTION', reason);
    }
    const { views, modules, builtins, kinds, scopes } = precompiled;
    this.#contents = precompiled;
    this.#tree = listedTree(new Map([...views.keys()].map((file) => [file, 'file'])));
    const code = {
      ...listedTree(kinds),
      body: (file: string) => modules.get(file),
      builtin: (name: string) => builtins.get(name),
    };
    this.#modules = new Modules(settings.modules, new ModuleFinder({ ...settings, scopes }, code));
  }

  has(name: string): boolean {
    return hasView(name, this.#contents.roots, this.#tree);
  }

  file(name: string): StoredView {
    let view = this.#views.get(name);
    if (!view) {
      view = this.#stored(this.#find(name));
      // One file has endless spellings, and a name may come from a request.
      if (this.#views.size < this.#contents.views.size * 4) this.#views.set(name, view);
    }
    return view;
  }

  modules(): Modules {
    return this.#modules;
  }

  #find(name: string): PrecompiledView {
    const file = findView(name, this.#contents.roots, this.#tree);
    const view = this.#contents.views.get(file);
    if (!view) throw new PhmlError('VIEW_NOT_FOUND', `${file} is not in the precompiled module`);
    return view;
  }

  #stored({ source, render, assembles, layouts, fragments }: PrecompiledView): StoredView {
    const named = (name: string) => {
      const layout = this.#find(name);
      if (layout.asLayout) return layout.asLayout;
      throw errorAt(layout.source, 0, 'INVALID_LAYOUT', 'a layout needs a <Slot /> to hold the page');
    };
    const fragment = (id: string): CompiledView => {
      const found = fragments.get(id);
      if (!found) throw unknownFragment(source, id, [...fragments.keys()]);
      if ('reason' in found) throw errorAt(source, found.offset, 'INVALID_FRAGMENT', found.reason);
      return { source, ...found, layouts: () => [] };
    };
    return { source, render, assembles, layouts: (name) => (name === undefined ? layouts : named(name)), fragment };
  }
}

function isContents(precompiled: Precompiled): precompiled is Contents {
  return precompiled.version === PRECOMPILED_VERSION;
}
