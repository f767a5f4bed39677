import { decodeHTMLAttribute } from 'entities/decode';
import type { Entry } from '../routes.js';
import { decodePath } from '../urls.js';

const ID = /[\s"'](?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;
/** What needs no element: the top of the page, and a script's route or parameters. */
const NO_ELEMENT = /^(?:top)?$|^[/!]|=/i;

/** The places in each page that a link can name after its `#`. */
export class Anchors {
  readonly #ids = new Map<Entry, ReadonlySet<string>>();

  add(page: Entry, html: string): void {
    const ids = Array.from(html.matchAll(ID), ([, double, single, bare]) =>
      decodeHTMLAttribute(double ?? single ?? bare ?? ''),
    );
    // Slices would keep the whole of the page in memory.
    this.#ids.set(page, new Set(structuredClone(ids)));
  }

  /** Undefined if that depends on a page that has not been added. */
  has(page: Entry, link: string): boolean | undefined {
    const anchor = /#(.*)/s.exec(link)?.[1] ?? '';
    if (NO_ELEMENT.test(anchor)) return true;
    const ids = this.#ids.get(page);
    return ids && (ids.has(anchor) || ids.has(decodePath(anchor)));
  }
}
