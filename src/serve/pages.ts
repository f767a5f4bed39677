import { isUtf8 } from 'node:buffer';
import type { ServerResponse } from 'node:http';
import { join, resolve } from 'node:path';
import { LRUCache } from 'lru-cache';
import { readBytes, requireDirectory } from '../engine/files.js';
import { guardDeeply } from '../runtime/rejections.js';
import { CONFIG_FILES } from '../site/config/files.js';
import { mountedAt, type Route, Site, type SiteOptions } from '../site/site.js';
import { decodePath } from '../site/urls.js';
import type { Address } from './address.js';
import type { Visit } from './live/visit.js';
import { htmlReply, type Reply, redirectTo } from './reply.js';
import { sendFile } from './send-file.js';

/** A mount path with a parameter has prefixes without end. */
const MOST_PREFIXES = 16;
const DIRECTORY_END = /\/(?:index\.html)?$/;

/** A reply, or a function that takes the response over. `report` gets an error that it cannot answer with. */
export type Answer = Reply | ((response: ServerResponse, report: (error: Error) => void) => void);

/** A site as a server sees it. It serves only its routes, so no URL is ever made into a path on the disk. */
export class Pages {
  readonly site: Site;
  readonly #directory: string;
  readonly #options: SiteOptions;
  readonly #mounted = new LRUCache<string, Site>({ max: MOST_PREFIXES });

  constructor(directory = '.', options: SiteOptions = {}) {
    this.site = new Site(directory, options);
    this.#directory = resolve(directory);
    this.#options = options;
    requireDirectory(directory);
  }

  /** Undefined if the site has nothing there. */
  async answer({ prefix, path, query }: Address, locals?: object, visit?: Visit): Promise<Answer | undefined> {
    if (visit) await this.#watch(visit, locals);
    const route = this.#siteUnder(prefix).find(path);
    if (!route) return undefined;
    const lacksSlash = DIRECTORY_END.test(route.url) && !DIRECTORY_END.test(decodePath(path));
    return lacksSlash ? redirectTo(route.url.replace(DIRECTORY_END, '/') + query) : answerWith(route, locals, visit);
  }

  /** The configuration first, as the rest cannot be known while that is wrong. */
  async #watch(visit: Visit, locals: object | undefined): Promise<void> {
    guardDeeply(this.#options.globals, locals);
    await visit.watch(CONFIG_FILES.map((name) => join(this.#directory, name)));
    const { source, components, public: assets } = this.site.info();
    await visit.watchViews({ ...this.#options, views: [source, assets], components });
  }

  #siteUnder(prefix: string): Site {
    // A root that names the prefix is not prefixed again. Express matches one in any case.
    if (prefix === '' || this.site.info().root.toLowerCase().startsWith(`${prefix.toLowerCase()}/`)) return this.site;
    const site = this.#mounted.get(prefix) ?? mountedAt(this.site, prefix);
    this.#mounted.set(prefix, site);
    return site;
  }
}

async function answerWith(route: Route, locals: object | undefined, visit: Visit | undefined): Promise<Answer> {
  if (route.kind === 'feed')
    return { status: 200, headers: { 'Content-Type': 'application/xml; charset=utf-8' }, body: await route.render() };
  if (route.kind === 'page') {
    const html = await route.render(visit?.listening(locals) ?? locals);
    return htmlReply(200, visit?.withScript(html) ?? html);
  }
  const page = visit && /\.html?$/i.test(route.file) ? readBytes(route.file) : undefined;
  if (visit && page && isUtf8(page)) return htmlReply(200, visit.withScript(String(page)));
  return (response, report) => sendFile(response, route.file, report);
}
