import { errorAt, PhmlError } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import type { Routes } from '../routes.js';
import { decodePath, isExternal, replaceLinks, splitUrl } from '../urls.js';

/** Looks up each link of a finished page among the routes, so those of layouts and components count too. */
export class LinkChecker {
  readonly #root: string;
  /** Paths from the top that are known to be sound. Menus repeat them on every page. */
  readonly #sound = new Set<string>();

  constructor(
    private readonly routes: Routes,
    root: string,
  ) {
    this.#root = decodePath(root);
  }

  check(html: string, pageUrl: string, source: Source): PhmlError[] {
    const paths = new Set<string>();
    replaceLinks(html, (url) => {
      if (!isExternal(url)) paths.add(splitUrl(url.trim())[0]);
      return url;
    });
    return [...paths].flatMap((path) => {
      const fault = path === '' || this.#sound.has(path) ? undefined : this.#faultOf(path, pageUrl);
      if (fault === undefined) {
        if (path.startsWith('/')) this.#sound.add(path);
        return [];
      }
      const reason = `the link to ${path} is broken: ${fault}`;
      const offset = this.#offsetOf(path, source);
      return offset < 0 ? new PhmlError('BROKEN_LINK', reason) : errorAt(source, offset, 'BROKEN_LINK', reason);
    });
  }

  #faultOf(link: string, pageUrl: string): string | undefined {
    const base = `http://site${pageUrl}`;
    if (!URL.canParse(link, base)) return 'it is not a URL';
    const path = decodePath(new URL(link, base).pathname);
    const isInside = `${path}/`.startsWith(this.#root);
    if (isInside && this.routes.at(path.slice(this.#root.length))) return undefined;
    if (isInside || !link.startsWith('/')) return 'the site has no such page or file';
    // Outside the root there may well be another site.
    return this.routes.at(path.slice(1)) ? `it lacks the root ${this.#root}, so start it with @/` : undefined;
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
    return text.search(new RegExp(`(?<=[("'<=]|\\]: *)(?:${escaped.join('|')})(?=[)"'>#?\\s]|$)`));
  }
}
