import { resolve } from 'node:path';
import { type Options, settle } from '../engine/options.js';
import { check, OBJECT, STRING } from '../engine/validate.js';
import { PhmlError } from '../errors/phml-error.js';
import { guardDeeply } from '../runtime/rejections.js';
import { type BuildOptions, type BuildResult, build } from './build/index.js';
import { Project } from './project.js';
import { type Entry, NOT_FOUND } from './routes.js';
import { decodePath, splitUrl } from './urls.js';
import { Workspace } from './workspace.js';

const NOT_FOR_SITES = ['views', 'components', 'base', 'precompiled'] as const;

/** The engine's options, but for those that `phml.yml` decides. */
export type SiteOptions = Omit<Options, (typeof NOT_FOR_SITES)[number]>;

/** What is at a URL. `url` is its proper spelling: percent-encoded, with the root, and with a page's last slash. */
export type Route =
  | { readonly kind: 'page'; readonly url: string; readonly file: string; render(locals?: object): Promise<string> }
  | { readonly kind: 'feed'; readonly url: string; render(): Promise<string> }
  | { readonly kind: 'file'; readonly url: string; readonly file: string };

/** Directories are absolute. */
export interface SiteInfo {
  readonly name: string;
  readonly root: string;
  readonly source: string;
  readonly components: string;
  readonly public: string;
  readonly dest: string;
  /** Whether the sitemap or the RSS feed is left out only for want of `base_url`. */
  readonly lacksBaseUrl: boolean;
  /** About the configuration. */
  readonly warnings: readonly PhmlError[];
}

/** The same site with its URLs under a prefix, for `pages()`. It is no part of the public API. */
export let mountedAt: (site: Site, prefix: string) => Site;

/** About the templates that are not published, for `phml dev`. Nor is this public. */
export let routeWarningsOf: (site: Site) => readonly PhmlError[];

/** A folder of pages. Nothing is read until it is asked for. With the cache off, each call sees the files as they are. */
export class Site {
  readonly #directory: string;
  readonly #options: Options;
  readonly #trust: boolean;
  #workspace: Workspace | undefined;
  #project: Project | undefined;
  #prefix = '';

  static {
    mountedAt = (site, prefix) => {
      const mounted = new Site(site.#directory, site.#options);
      mounted.#prefix = prefix;
      return mounted;
    };
    routeWarningsOf = (site) => site.#currentProject().routes.warnings;
  }

  constructor(directory = '.', options: SiteOptions = {}) {
    check(directory, STRING, 'the directory of the site');
    const { cache, onWarning } = settle(options);
    this.#trust = cache;
    this.#directory = resolve(directory);
    this.#options = { ...options, onWarning };
    const refused = NOT_FOR_SITES.find((key) => this.#options[key] !== undefined);
    if (refused)
      throw new PhmlError('INVALID_OPTION', `a site has no option "${refused}": its files are found through phml.yml`);
  }

  /** What the configuration comes to. It reads no page. */
  info(): SiteInfo {
    const {
      name,
      root,
      source,
      components,
      public: assets,
      dest,
      lacksBaseUrl,
      warnings,
    } = this.#currentWorkspace().config;
    return { name, root, source, components, public: assets, dest, lacksBaseUrl, warnings };
  }

  routes(): Route[] {
    const project = this.#currentProject();
    return project.routes.entries.map((entry) => this.#routeOf(entry, project));
  }

  /** `url` is as a request has it: percent-encoded, with the root, and perhaps with a query. */
  find(url: string): Route | undefined {
    check(url, STRING, 'the URL');
    const project = this.#currentProject();
    const [path, root] = [decodePath(splitUrl(url)[0]), decodePath(project.config.root)];
    return `${path}/`.startsWith(root) ? this.#at(path.slice(root.length), project) : undefined;
  }

  /** What becomes `404.html`. */
  notFound(): Route | undefined {
    return this.#at(NOT_FOUND, this.#currentProject());
  }

  /** Writes the site to `dest`, from the files as they are now. What is wrong with them is in the result. */
  build(options: BuildOptions = {}): Promise<BuildResult> {
    return build(() => new Workspace(this.#directory, this.#options), options);
  }

  #at(path: string, project: Project): Route | undefined {
    const entry = project.routes.at(path);
    const [clash] = (entry && project.routes.clashes.get(entry)) ?? [];
    if (clash) throw clash;
    return entry && this.#routeOf(entry, project);
  }

  #routeOf(entry: Entry, project: Project): Route {
    const { kind, file } = entry;
    const url = project.routes.urlOf(entry);
    if (kind === 'file') return { kind, url, file };
    const render = async (locals?: object) => {
      if (locals != null) check(locals, OBJECT, 'the locals');
      return project.render(entry, locals, this.#trust).catch((error) => {
        // The page may never have come to its `await`.
        guardDeeply(this.#options.globals, locals);
        throw error;
      });
    };
    return kind === 'sitemap' || kind === 'rss' ? { kind: 'feed', url, render } : { kind: 'page', url, file, render };
  }

  #currentWorkspace(): Workspace {
    if (!this.#workspace || !(this.#trust || this.#workspace.isCurrent()))
      this.#workspace = new Workspace(this.#directory, this.#options, this.#prefix);
    return this.#workspace;
  }

  #currentProject(): Project {
    const workspace = this.#currentWorkspace();
    const earlier = this.#project?.workspace === workspace ? this.#project : undefined;
    this.#project = earlier && (this.#trust || earlier.isCurrent()) ? earlier : new Project(workspace, earlier);
    return this.#project;
  }
}
