import { Render } from '../runtime/render.js';
import { run, runSync } from '../runtime/run.js';
import { ViewCache } from './cache.js';
import { checkRenderOptions, type Options, type RenderOptions, type Settings, settle } from './options.js';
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
    check(view, STRING, 'the name of the view');
    const trust = this.#trusts(options);
    return run(this.#views.file(view, trust), this.#begin(locals, trust));
  }

  /** Like `render`, for a view that never has to wait. */
  renderSync(view: string, locals?: object, options?: RenderOptions): string {
    check(view, STRING, 'the name of the view');
    const trust = this.#trusts(options);
    return runSync(this.#views.file(view, trust), this.#begin(locals, trust));
  }

  /** Renders a template given as text. It is code, so it must never come from a user. */
  async renderString(source: string, locals?: object, options?: RenderOptions): Promise<string> {
    check(source, STRING, 'the source');
    const trust = this.#trusts(options);
    return run(this.#views.string(source, trust), this.#begin(locals, trust));
  }

  #trusts(options: RenderOptions | undefined): boolean {
    if (options !== undefined) checkRenderOptions(options);
    return options?.cache ?? this.#settings.cache;
  }

  #begin(locals: object | undefined, trust: boolean): Render {
    if (locals != null) check(locals, OBJECT, 'the locals');
    return new Render(this.#settings.globals, locals ?? {}, this.#settings.limits, this.#views.modules(trust));
  }
}
