import type { Readable } from 'node:stream';
import type { Source } from '../errors/source.js';
import { heapShare } from '../heap.js';
import { load } from '../lazy.js';
import { duringRender } from '../runtime/failure.js';
import type { Modules } from '../runtime/imports/modules.js';
import type { MarkdownService } from '../runtime/markdown.js';
import { guardDeeply } from '../runtime/rejections.js';
import { type Environment, Render } from '../runtime/render.js';
import { run, runSync } from '../runtime/run.js';
import { Chunks } from '../runtime/stream.js';
import type { ViewCache } from './cache.js';
import { Inputs } from './inputs.js';
import {
  type Additions,
  checkRenderOptions,
  type Options,
  type RenderOptions,
  type Settings,
  settle,
} from './options.js';
import { PrecompiledStore } from './precompiled.js';
import type { Store } from './store.js';
import { PageStream } from './stream.js';
import { check, OBJECT, STRING } from './validate.js';
import { saveFile } from './write.js';

const COMPILER = 'its compiler, which view files, renderString and computed Markdown need';

/** What `HypertextManager` needs of an engine. It is no part of the public API. */
export let internals: {
  engineWith(options: Options, additions: Additions): Engine;
  renderSource(engine: Engine, source: Source, locals: object): string;
};

/** Finds, compiles, caches and renders views. It knows nothing of any web framework. */
export class Engine {
  readonly #options: Options;
  #settings: Settings;
  readonly #precompiled: Store | undefined;
  #compiler: ViewCache | undefined;
  #environment: Environment | undefined;
  readonly #relatives = new Map<string, Engine>();

  static {
    internals = {
      engineWith(options, additions) {
        const engine = new Engine(options);
        engine.#settings = { ...engine.#settings, additions };
        return engine;
      },
      renderSource(engine, source, locals) {
        const trust = engine.#settings.cache;
        const view = engine.#cache.document(source, trust);
        return runSync(
          new Render(view, locals, engine.#environmentFor(engine.#cache.modules(trust), trust), true, false),
        );
      },
    };
  }

  constructor(options: Options = {}) {
    this.#settings = settle(options);
    this.#options = { ...options, onWarning: this.#settings.onWarning };
    this.#precompiled = options.precompiled && new PrecompiledStore(options.precompiled, this.#settings);
  }

  /** The engine that has these views directories and otherwise the same options. It is made once.
   * A precompiled engine has no directories, and gives itself. */
  withViews(views: string | readonly string[]): Engine {
    if (this.#precompiled) return this;
    const key = String(views);
    let engine = this.#relatives.get(key);
    if (!engine) {
      engine = new Engine({ ...this.#options, views });
      if (String(engine.#settings.views) === String(this.#settings.views)) engine = this;
      this.#relatives.set(key, engine);
    }
    return engine;
  }

  /** Whether there is a view of this name. */
  has(view: string): boolean {
    check(view, STRING, 'the name of the view');
    return this.#store.has(view);
  }

  /** Renders the view of this name, such as `'users/list'`, with `locals` as its variables. */
  async render(view: string, locals?: object, options?: RenderOptions): Promise<string> {
    return this.#run('file', view, locals, options);
  }

  /** Like `render`, for a view that never has to wait. */
  renderSync(view: string, locals?: object, options?: RenderOptions): string {
    return runSync(this.#begin('file', view, locals, options));
  }

  /** Renders a template given as text. It is code, so it must never come from a user. */
  async renderString(source: string, locals?: object, options?: RenderOptions): Promise<string> {
    return this.#run('string', source, locals, options);
  }

  /** Like `render`, but whatever is ready is sent each time that the view waits. A failure destroys the stream. */
  stream(view: string, locals?: object, options?: RenderOptions): Readable {
    // The render starts only when the stream is read.
    guardDeeply(this.#settings.globals, locals);
    return new PageStream(() => new Chunks(this.#begin('file', view, locals, options, true)));
  }

  /** Compiles every view into one ES module, for the `precompiled` option. Gives its text, and writes it to `file`. */
  precompile(file?: string): string {
    if (file !== undefined) check(file, STRING, 'the name of the file');
    const { precompile } = load<typeof import('../precompile/index.js')>('precompile/index.js', 'its precompiler');
    const inputs = new Inputs();
    const module = inputs.during(() => precompile(this.#settings));
    if (file !== undefined) {
      inputs.protect(file);
      saveFile(file, module);
    }
    return module;
  }

  get #store(): Store {
    return this.#precompiled ?? this.#cache;
  }

  get #cache(): ViewCache {
    this.#compiler ??= new (load<typeof import('./cache.js')>('engine/cache.js', COMPILER).ViewCache)(this.#settings);
    return this.#compiler;
  }

  #run(kind: 'file' | 'string', given: string, locals?: object, options?: RenderOptions): string | Promise<string> {
    try {
      return run(this.#begin(kind, given, locals, options));
    } catch (error) {
      // The view will never come to its `await`.
      guardDeeply(this.#settings.globals, locals);
      throw error;
    }
  }

  #begin(
    kind: 'file' | 'string',
    given: string,
    locals: object | undefined,
    options: RenderOptions | undefined,
    isStreaming = false,
  ): Render {
    check(given, STRING, kind === 'file' ? 'the name of the view' : 'the source');
    if (locals != null) check(locals, OBJECT, 'the locals');
    if (options !== undefined) checkRenderOptions(options);
    const trust = options?.cache ?? this.#settings.cache;
    const store = kind === 'file' ? this.#store : this.#cache;
    const whole = kind === 'file' ? store.file(given, trust) : this.#cache.string(given, trust);
    const view = options?.fragment === undefined ? whole : whole.fragment(options.fragment);
    return new Render(
      view,
      locals,
      this.#environmentFor(store.modules(trust), trust),
      options?.layout ?? true,
      isStreaming,
    );
  }

  /** In production it is the same for every render, so the last is kept. */
  #environmentFor(modules: Modules, trust: boolean): Environment {
    if (this.#environment?.modules !== modules || this.#environment.trust !== trust) {
      const { globals, limits, onWarning } = this.#settings;
      const markdown: MarkdownService = (request, holder) =>
        duringRender(() => this.#cache).markdown.service(trust)(request, holder);
      this.#environment = { globals, limits, heapShare, modules, markdown, onWarning, trust };
    }
    return this.#environment;
  }
}
