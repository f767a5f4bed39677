import { resolve } from 'node:path';
import { errorAt, PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import type { CompiledLayout, CompiledView } from '../runtime/compiled.js';
import { type ModuleBody, Modules } from '../runtime/imports/modules.js';
import { type FileTree, type Kind, listedTree } from './file-tree.js';
import { ModuleFinder } from './module-finder.js';
import type { Settings } from './options.js';
import { type Store, type StoredView, slotlessLayout, unknownFragment } from './store.js';
import { findView, hasView } from './views.js';

/** Covers the shape below, and all that `phml/runtime` exports. Modules of every earlier version must keep working. */
export const PRECOMPILED_VERSION = 1;

/** The default export of the module that `engine.precompile()` writes. */
export interface Precompiled {
  readonly version: number;
}

/** Paths are those that the files had when they were compiled, with `/`. They are only names now. */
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
  readonly #roots: readonly string[];
  readonly #files: ReadonlyMap<string, PrecompiledView>;
  readonly #tree: FileTree;
  readonly #modules: Modules;
  /** By the name that was asked for, which spares the lookup. */
  readonly #views = new Map<string, StoredView>();

  constructor(precompiled: Precompiled, settings: Settings) {
    if (!isContents(precompiled)) {
      const reason = `this release reads precompiled modules up to version ${PRECOMPILED_VERSION}, not ${precompiled.version}: upgrade phml, or precompile again`;
      throw new PhmlError('INVALID_OPTION', reason);
    }
    const scopes = precompiled.scopes.map((path) => resolve(path));
    const modules = withLocalPaths(precompiled.modules);
    this.#roots = precompiled.roots.map((path) => resolve(path));
    this.#files = withLocalPaths(precompiled.views);
    this.#tree = listedTree(new Map([...this.#files.keys()].map((file) => [file, 'file'])));
    const code = {
      ...listedTree(withLocalPaths(precompiled.kinds)),
      body: (file: string) => modules.get(file),
      builtin: (name: string) => precompiled.builtins.get(name),
    };
    this.#modules = new Modules(settings.modules, new ModuleFinder({ ...settings, scopes }, code), settings.onWarning);
  }

  has(name: string): boolean {
    return hasView(name, this.#roots, this.#tree);
  }

  file(name: string): StoredView {
    let view = this.#views.get(name);
    if (!view) {
      view = this.#stored(this.#find(name));
      // One file has endless spellings, and a name may come from a request.
      if (this.#views.size < this.#files.size * 4) this.#views.set(name, view);
    }
    return view;
  }

  modules(): Modules {
    return this.#modules;
  }

  #find(name: string): PrecompiledView {
    const file = findView(name, this.#roots, this.#tree);
    const view = this.#files.get(file);
    if (!view) throw new PhmlError('VIEW_NOT_FOUND', `${file} is not in the precompiled module`);
    return view;
  }

  #stored({ source, render, assembles, layouts, fragments }: PrecompiledView): StoredView {
    const named = (name: string) => {
      const layout = this.#find(name);
      if (layout.asLayout) return layout.asLayout;
      throw slotlessLayout(layout.source);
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

/** Lookups spell paths as this system does, and the module may come from another. */
function withLocalPaths<Value>(byPath: ReadonlyMap<string, Value>): Map<string, Value> {
  return new Map([...byPath].map(([path, value]) => [resolve(path), value]));
}

function isContents(precompiled: Precompiled): precompiled is Contents {
  return precompiled.version === PRECOMPILED_VERSION;
}
