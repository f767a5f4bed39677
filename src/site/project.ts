import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import { variablesFrom } from '../runtime/render.js';
import { type CompiledPage, PageCompiler } from './compile.js';
import type { Config } from './config/index.js';
import { type Listed, rssOf, sitemapOf, unreadableDate } from './feeds.js';
import { LayoutChooser } from './layouts.js';
import { buildNav, Page, type Section } from './nav.js';
import { PageFile } from './page-file.js';
import { type Entry, isPage, type Listing, listFiles, outputOf, Routes } from './routes.js';
import type { Workspace } from './workspace.js';

/** In characters of source, with an allowance for what even an empty page holds on to. */
const CAPACITY = 8_000_000;
const ALLOWANCE = 2000;

/** The routes and pages of a site as they stood at one time. */
export class Project {
  readonly config: Config;
  readonly routes: Routes;
  readonly #listing: Listing;
  readonly #pages = new Map<string, Listed>();
  readonly #nav: Section;
  readonly #site: object;
  readonly #compiler: PageCompiler;
  readonly #compiled = new LRUCache<Entry, CompiledPage>({
    maxSize: CAPACITY,
    sizeCalculation: ({ source }) => source.text.length + ALLOWANCE,
  });

  /** The files that have not changed since `earlier` are not read again. */
  constructor(
    readonly workspace: Workspace,
    earlier?: Project,
  ) {
    const { config, cache, parser } = workspace;
    this.config = config;
    this.#listing = listFiles(config);
    this.routes = new Routes(config, this.#listing);
    this.#compiler = new PageCompiler(config, this.routes, new LayoutChooser(config.source, this.#listing.sources));

    const library = cache.libraryAccess(false)((current) => current);
    const read = earlier ? earlier.#pages : undefined;
    for (const entry of this.routes.entries) {
      if (!isPage(entry)) continue;
      const known = read?.get(entry.file)?.file;
      const file = known?.isCurrent() ? known : new PageFile(entry, parser, library);
      const { meta, title = posix.basename(entry.path).replace(/^404\.html$/, '404') || config.name } = file.outline;
      const page = new Page(this.routes.urlOf(entry), title, meta, file.headings.bind(file, library));
      this.#pages.set(entry.file, { entry, file, page });
    }
    this.#nav = buildNav(this.#listed.map(({ entry, page }) => [entry.path, page]));
    const { name, description, root, origin } = config;
    this.#site = Object.freeze({ name, description, root, base_url: origin });
  }

  /** All pages but those for a 404. */
  get #listed(): Listed[] {
    return [...this.#pages.values()].filter(({ entry }) => outputOf(entry.path) !== entry.path);
  }

  isCurrent(): boolean {
    const areSame = isDeepStrictEqual(listFiles(this.config), this.#listing);
    return areSame && [...this.#pages.values()].every(({ file }) => file.isCurrent());
  }

  /** A page or a feed. With `trust`, a page is compiled once. */
  async render(entry: Entry, locals: object | undefined, trust: boolean): Promise<string> {
    if (entry.kind === 'sitemap') return sitemapOf(this.config, this.#listed);
    if (entry.kind === 'rss') return rssOf(this.config, this.#listed);
    const compiled = this.#compiled.get(entry) ?? this.compile(entry, trust);
    if (trust) this.#compiled.set(entry, compiled);
    return this.run(entry, compiled, locals, trust);
  }

  compile(entry: Entry, trust: boolean): CompiledPage {
    const listed = this.#pageOf(entry);
    const { file, page } = listed;
    const compiled = this.#compiler.compile(entry, file, page.title, this.workspace.cache.libraryAccess(trust));
    const warning = unreadableDate(this.config, listed);
    return warning ? { ...compiled, warnings: [...compiled.warnings, warning] } : compiled;
  }

  run(entry: Entry, compiled: CompiledPage, locals: object | undefined, trust: boolean): Promise<string> {
    return this.workspace.run(compiled, variablesFrom(locals, this.variablesOf(entry.file)), trust);
  }

  /** `page` is undefined for a file that is none. */
  variablesOf(file: string): object {
    return { site: this.#site, page: this.#pages.get(file)?.page, nav: this.#nav };
  }

  #pageOf({ file }: Entry): Listed {
    const listed = this.#pages.get(file);
    if (!listed) throw new TypeError(`${file} is not a page`);
    return listed;
  }
}
