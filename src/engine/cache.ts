import { LRUCache } from 'lru-cache';
import type { Source } from '../errors/source.js';
import { Modules } from '../runtime/imports/modules.js';
import type { CompiledView } from '../runtime/run.js';
import { toSource } from './decode.js';
import { Library } from './library.js';
import { ModuleFinder } from './module-finder.js';
import type { Settings } from './options.js';
import { Snapshot } from './snapshot.js';
import { findView } from './views.js';

interface Entry extends CompiledView {
  readonly library: Library;
  readonly snapshot: Snapshot;
}

/** In characters of source, with an allowance for what even an empty template holds on to. */
const CAPACITY = 16_000_000;
const ALLOWANCE = 2000;

function boundedCache(): LRUCache<string, Entry> {
  const sizeCalculation = ({ source }: Entry, key: string) =>
    Math.min(CAPACITY, source.text.length + key.length + ALLOWANCE);
  return new LRUCache({ maxSize: CAPACITY, sizeCalculation });
}

/** Compiled views and modules. With `trust`, one that is here is used without a look at any file. */
export class ViewCache {
  // Apart, so that a flood of strings cannot push the views out.
  readonly #files = boundedCache();
  readonly #strings = boundedCache();
  #library: Library | undefined;
  #imports: { readonly finder: ModuleFinder; readonly modules: Modules } | undefined;

  constructor(private readonly settings: Settings) {}

  file(name: string, trust: boolean): CompiledView {
    const cached = this.#files.get(name);
    if (cached && trust) return cached;
    const file = findView(name, this.settings.views);
    const library = this.#currentLibrary(trust);
    if (cached?.library === library && cached.source.file === file && cached.snapshot.isCurrent()) return cached;
    const snapshot = new Snapshot();
    const entry = this.#compile(snapshot.read(file), library, snapshot);
    this.#files.set(name, entry);
    return entry;
  }

  string(text: string, trust: boolean): CompiledView {
    const cached = this.#strings.get(text);
    if (cached && trust) return cached;
    const library = this.#currentLibrary(trust);
    if (cached?.library === library) return cached;
    const entry = this.#compile(toSource('<string>', text), library, new Snapshot());
    this.#strings.set(text, entry);
    return entry;
  }

  /** A module may hold values from any other, so when one file changes they all run again. */
  modules(trust: boolean): Modules {
    if (!this.#imports || !(trust || this.#imports.finder.snapshot.isCurrent())) {
      const finder = new ModuleFinder(this.settings);
      this.#imports = { finder, modules: new Modules(this.settings.modules, finder) };
    }
    return this.#imports.modules;
  }

  #currentLibrary(trust: boolean): Library {
    if (!this.#library || !(trust || this.#library.isCurrent())) this.#library = new Library(this.settings);
    return this.#library;
  }

  #compile(source: Source, library: Library, snapshot: Snapshot): Entry {
    try {
      return { ...library.compileView(source), library, snapshot };
    } catch (error) {
      // The next attempt reads everything afresh, so a mended file works at once even with the cache on.
      this.#library = undefined;
      throw error;
    }
  }
}
