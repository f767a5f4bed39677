import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import type { Source } from '../errors/source.js';
import { Modules } from '../runtime/imports/modules.js';
import { toSource } from './decode.js';
import { DISK } from './file-tree.js';
import { Library } from './library.js';
import { MarkdownHost } from './markdown.js';
import { DiskModules } from './module-code.js';
import { ModuleFinder } from './module-finder.js';
import type { Settings } from './options.js';
import { Snapshot } from './snapshot.js';
import { checkSourceSize } from './source-limit.js';
import { STRING_FILE, type Store } from './store.js';
import { View, type WithLibrary } from './view.js';
import { findView, hasView } from './views.js';

/** In characters of source, each of which may take 50 bytes once compiled. Files are few, but strings have no end. */
const CAPACITY = { files: 16_000_000, strings: 2_000_000, names: 1_000_000 };
/** For what even an empty entry holds on to. */
const ALLOWANCE = 300;

/** Compiled views and modules. With `trust`, one that is here is used without a look at any file. */
export class ViewCache implements Store {
  // Apart, so that a flood of strings cannot push the views out.
  readonly #files = new LRUCache<string, View>({ maxSize: CAPACITY.files });
  readonly #strings = new LRUCache<string, View>({ maxSize: CAPACITY.strings });
  /** The file of each name. One file has endless spellings, and is compiled once for them all. */
  readonly #names = new LRUCache<string, string>({ maxSize: CAPACITY.names });
  #document: View | undefined;
  #library: Library | undefined;
  #imports: { readonly disk: DiskModules; readonly modules: Modules } | undefined;

  readonly markdown: MarkdownHost;

  constructor(private readonly settings: Settings) {
    this.markdown = new MarkdownHost(settings);
  }

  has(name: string): boolean {
    return hasView(name, this.settings.views, DISK);
  }

  file(name: string, trust: boolean): View {
    const known = trust ? this.#names.get(name) : undefined;
    return (known !== undefined && this.#files.get(known)) || this.#findFile(name, trust);
  }

  string(text: string, trust: boolean): View {
    checkSourceSize(STRING_FILE, text.length, this.settings.limits.source);
    return this.#view(this.#strings, text, trust, () => toSource(STRING_FILE, text));
  }

  /** A source that names its own file. Only the last is kept, as a manager has one document at a time. */
  document(source: Source, trust: boolean): View {
    const cached = this.#document;
    const isSame = cached?.library === this.#currentLibrary(trust) && isDeepStrictEqual(cached.source, source);
    if (isSame && (trust || cached.isCurrent())) return cached;
    checkSourceSize(source.file, source.text.length, this.settings.limits.source);
    this.#document = this.#compile(source, new Snapshot(this.settings.limits));
    return this.#document;
  }

  /** A module may hold values from any other, so when one file changes they all run again. */
  modules(trust: boolean): Modules {
    if (!this.#imports || !(trust || this.#imports.disk.snapshot.isCurrent())) {
      const disk = new DiskModules(this.settings);
      const { modules, onWarning } = this.settings;
      this.#imports = { disk, modules: new Modules(modules, new ModuleFinder(this.settings, disk), onWarning) };
    }
    return this.#imports.modules;
  }

  /** For a layer that finds its own pages, and compiles them against the same components and layouts. */
  libraryAccess(trust: boolean): WithLibrary {
    this.#currentLibrary(trust);
    return this.#withLibrary;
  }

  #currentLibrary(trust: boolean): Library {
    if (!this.#library || !(trust || this.#library.isCurrent()))
      this.#library = new Library(this.settings, this.markdown);
    return this.#library;
  }

  #findFile(name: string, trust: boolean): View {
    const file = findView(name, this.settings.views, DISK);
    const view = this.#view(this.#files, file, trust, (snapshot) => snapshot.read(file));
    this.#names.set(name, file, { size: name.length + ALLOWANCE });
    return view;
  }

  #view(cache: LRUCache<string, View>, key: string, trust: boolean, read: (snapshot: Snapshot) => Source): View {
    const cached = cache.get(key);
    if (cached && trust) return cached;
    const library = this.#currentLibrary(trust);
    if (cached?.library === library && cached.isCurrent()) return cached;
    const snapshot = new Snapshot(this.settings.limits);
    const source = read(snapshot);
    const view = this.#compile(source, snapshot);
    // A view keeps its library alive after that has been replaced, so it pays for what it added there.
    const size = source.text.length + library.takeGrowth() + ALLOWANCE;
    cache.set(key, view, { size: Math.min(size, cache.maxSize) });
    return view;
  }

  #compile(source: Source, snapshot: Snapshot): View {
    return this.#withLibrary((library) => new View(source, library, snapshot, this.settings.views, this.#withLibrary));
  }

  readonly #withLibrary = <Result>(step: (library: Library) => Result): Result => {
    try {
      return step(this.#currentLibrary(true));
    } catch (error) {
      // The next attempt reads everything afresh, so a mended file works at once even with the cache on.
      this.#library = undefined;
      throw error;
    }
  };
}
