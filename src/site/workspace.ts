import type { MarkdownIt } from 'markdown-it';
import { ViewCache } from '../engine/cache.js';
import { settleExtras } from '../engine/markdown-options.js';
import { type Options, type Settings, settle } from '../engine/options.js';
import { Snapshot } from '../engine/snapshot.js';
import { heapShare } from '../heap.js';
import { Converter } from '../markdown/converter.js';
import type { CompiledView } from '../runtime/compiled.js';
import { Render } from '../runtime/render.js';
import { run } from '../runtime/run.js';
import { type Config, readConfig } from './config/index.js';
import { componentBlocks } from './markdown/markers.js';

/** A configuration, and the engine as it sets it up. It lasts until the configuration changes. */
export class Workspace {
  readonly config: Config;
  readonly cache: ViewCache;
  readonly parser: MarkdownIt;
  /** With which an engine finds what the site's templates find. */
  readonly options: Options;
  readonly #settings: Settings;
  readonly #snapshot: Snapshot;

  constructor(directory: string, options: Options, prefix = '') {
    const own = settle(options);
    this.#snapshot = new Snapshot(own.limits);
    this.config = readConfig(directory, this.#snapshot, prefix);
    const { source, components, root, extras } = this.config;
    this.options = {
      ...options,
      views: source,
      components,
      base: root,
      scopes: [options.scopes ?? [], source].flat(),
      markdown: { ...options.markdown, extras: [own.markdown.extras, Object.keys(extras)].flat().join(' ') },
    };
    this.#settings = settle(this.options);
    this.cache = new ViewCache(this.#settings);
    const converter = new Converter([componentBlocks, ...own.markdown.plugins]);
    this.parser = converter.parserFor({ isTrusted: true, extras: settleExtras(own.markdown, null, extras) });
  }

  isCurrent(): boolean {
    return this.#snapshot.isCurrent();
  }

  async run(view: CompiledView, variables: object, trust: boolean): Promise<string> {
    const { globals, limits, onWarning } = this.#settings;
    const environment = {
      globals,
      limits,
      heapShare,
      modules: this.cache.modules(trust),
      markdown: this.cache.markdown.service(trust),
      onWarning,
      trust,
    };
    return run(new Render(view, variables, environment, true, false));
  }
}
