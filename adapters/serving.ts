import { BOOLEAN, checkOptions, DIRECTORIES, type Rules } from '../src/engine/validate.js';
import { load } from '../src/lazy.js';
import type { LiveReload } from '../src/serve/live/index.js';
import type { Visit } from '../src/serve/live/visit.js';
import type { Pages } from '../src/serve/pages.js';
import type { SiteOptions } from '../src/site/site.js';
import type { LiveReloadOptions } from './serve-options.js';

const RULES: Rules<LiveReloadOptions> = { watch: DIRECTORIES, enabled: BOOLEAN };

/** The requests that are under live reload, by their responses. */
export const visits = new WeakMap<object, Visit>();

/** A fragment is left alone. */
export function visitFor(response: object, options?: { readonly fragment?: string }): Visit | undefined {
  return options?.fragment === undefined ? visits.get(response) : undefined;
}

/** Live reload until it is closed. If it is not enabled, none of it is loaded. */
export class LiveSwitch {
  current: LiveReload | undefined;

  constructor(options: LiveReloadOptions) {
    checkOptions(options, RULES, 'live reload option');
    const { watch = 'public', enabled = process.env.NODE_ENV !== 'production' } = options;
    if (!enabled) return;
    const live = load<typeof import('../src/serve/live/index.js')>('serve/live/index.js', 'live reload');
    this.current = new live.LiveReload([watch].flat());
  }

  readonly close = async (): Promise<void> => {
    const { current } = this;
    this.current = undefined;
    await current?.close();
  };
}

export function openPages(directory?: string, options?: SiteOptions): Pages {
  return new (load<typeof import('../src/serve/pages.js')>('serve/pages.js', 'pages()').Pages)(directory, options);
}
