import type { Readable } from 'node:stream';
import { Render } from '../runtime/render.js';
import { run, runSync } from '../runtime/run.js';
import { Chunks } from '../runtime/stream.js';
import { ViewCache } from './cache.js';
import { checkRenderOptions, type Options, type RenderOptions, type Settings, settle } from './options.js';
import { PageStream } from './stream.js';
import { check, OBJECT, STRING } from './validate.js';

/** Finds, compiles, caches and renders views. It knows nothing of any web framework. */
export class Engine {
  readonly #options: Options;
  readonly #settings: Settings;
  readonly #views: ViewCache;
  readonly #relatives = new Map<string, Engine>();

  constructor(options: Options = {}) {
    this.#settings = settle(options);
    this.#options = { ...options };
    this.#views = new ViewCache(this.#settings);
  }

  /** The engine that has these views directories and otherwise the same options. It is made once. */
  withViews(views: string | readonly string[]): Engine {
    const key = String(views);
    let engine = this.#relatives.get(key);
    if (!engine) {
      engine = new Engine({ ...this.#options, views });
      if (String(engine.#settings.views) === String(this.#settings.views)) engine = this;
      this.#relatives.set(key, engine);
    }
    return engine;
  }

  /** Renders the view of this name, such as `'users/list'`, with `locals` as its variables. */
  async render(view: string, locals?: object, options?: RenderOptions): Promise<string> {
    return run(this.#begin('file', view, locals, options));
  }

  /** Like `render`, for a view that never has to wait. */
  renderSync(view: string, locals?: object, options?: RenderOptions): string {
    return runSync(this.#begin('file', view, locals, options));
  }

  /** Renders a template given as text. It is code, so it must never come from a user. */
  async renderString(source: string, locals?: object, options?: RenderOptions): Promise<string> {
    return run(this.#begin('string', source, locals, options));
  }

  /** Like `render`, but whatever is ready is sent each time that the view waits. A failure destroys the stream. */
  stream(view: string, locals?: object, options?: RenderOptions): Readable {
    return new PageStream(() => new Chunks(this.#begin('file', view, locals, options, true)));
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
    const { globals, limits, cache } = this.#settings;
    const trust = options?.cache ?? cache;
    const whole = this.#views[kind](given, trust);
    const view = options?.fragment === undefined ? whole : whole.fragment(options.fragment);
    const environment = {
      globals,
      limits,
      modules: this.#views.modules(trust),
      markdown: this.#views.markdown.service(trust),
    };
    return new Render(view, locals ?? {}, environment, { usesLayouts: options?.layout ?? true, isStreaming });
  }
}
