import { errorAt, PhmlError } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import type { Config } from '../config/index.js';
import type { Entry, Routes } from '../routes.js';
import { decodePath, isExternal, replaceLinks, splitUrl } from '../urls.js';
import { Anchors } from './anchors.js';

/** A link to a place in a page, which may not have been rendered yet. */
interface AnchorLink {
  readonly link: string;
  readonly target: Entry;
  readonly source: Source;
}

/** Looks up each link of a finished page among the routes, so those of layouts and components count too. */
export class LinkChecker {
  readonly #root: string;
  /** What the site's own absolute URLs start with. */
  readonly #address: string | undefined;
  /** Paths from the top that are known to be sound. Menus repeat them on every page. */
  readonly #sound = new Map<string, Entry>();
  readonly #anchors = new Anchors();
  readonly #doubtful: AnchorLink[] = [];

  constructor(
    private readonly routes: Routes,
    { origin, root }: Config,
  ) {
    this.#root = decodePath(root);
    this.#address = origin ? origin + root : undefined;
  }

  check(html: string, page: Entry, source: Source): PhmlError[] {
    this.#anchors.add(page, html);
    const faults = new Map<string, string>();
    for (const link of this.#linksIn(html)) {
      const [path] = splitUrl(link);
      const target = path === '' ? page : (this.#sound.get(path) ?? this.#follow(path, page));
      if (typeof target === 'string') faults.set(path, target);
      // A slice would keep the whole of the page in memory.
      else if (target && !this.#anchors.has(target, link))
        this.#doubtful.push({ link: structuredClone(link), target, source });
    }
    return [...faults].map(([path, fault]) => this.#broken(path, fault, source));
  }

  /** Once every page has been checked. */
  brokenAnchors(): { warning: PhmlError; file: string }[] {
    return this.#doubtful
      .filter(({ link, target }) => this.#anchors.has(target, link) === false)
      .map(({ link, source }) => ({
        warning: this.#broken(link, 'nothing in the page has that id', source),
        file: source.file,
      }));
  }

  #linksIn(html: string): Set<string> {
    const links = new Set<string>();
    replaceLinks(html, (url) => {
      if (!isExternal(url) || (this.#address && url.startsWith(this.#address))) links.add(url.trim());
      return url;
    });
    return links;
  }

  /** What a link leads to, or what is wrong with it. Undefined for one that leaves the site. */
  #follow(link: string, page: Entry): Entry | string | undefined {
    const base = `http://site${this.routes.urlOf(page)}`;
    if (!URL.canParse(link, base)) return 'it is not a URL';
    const path = decodePath(new URL(link, base).pathname);
    const isInside = `${path}/`.startsWith(this.#root);
    const target = isInside ? this.routes.at(path.slice(this.#root.length)) : undefined;
    if (target && link.startsWith('/')) this.#sound.set(link, target);
    if (isInside || !link.startsWith('/')) return target ?? 'the site has no such page or file';
    // Outside the root there may well be another site.
    return this.routes.at(path.slice(1)) ? `it lacks the root ${this.#root}, so start it with @/` : undefined;
  }

  #broken(link: string, fault: string, source: Source): PhmlError {
    const reason = `the link to ${link} is broken: ${fault}`;
    const offset = this.#offsetOf(link, source);
    return offset < 0 ? new PhmlError('BROKEN_LINK', reason) : errorAt(source, offset, 'BROKEN_LINK', reason);
  }

  /** Where the page itself has the link, or -1 if it comes from a layout or a component. */
  #offsetOf(link: string, { text }: Source): number {
    const decoded = decodePath(link);
    const spellings = [
      link,
      decoded,
      ...(decoded.startsWith(this.#root) ? [`@/${decoded.slice(this.#root.length)}`] : []),
    ];
    const escaped = spellings.map((spelling) => spelling.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    // A link to a Markdown file is written with another path than it has now.
    const anchor = /.(#[\p{L}\p{N}_-]+)$/u.exec(decoded)?.[1];
    if (anchor) escaped.push(`[^\\s()"'<>]+\\.(?:md|markdown|phml)${anchor}`);
    return text.search(new RegExp(`(?<=[("'<=]|\\]: *)(?:${escaped.join('|')})(?=[)"'>#?\\s]|$)`));
  }
}
