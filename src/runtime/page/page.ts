import { isProlog } from '../html/text.js';
import type { Output } from '../output.js';
import { Head, type HeadItem, mergeHeads } from './head.js';

/** What generated code tells of a document's structure. Each method takes the output so far, and gives the new `out`. */
export interface Page {
  /** After the start tag of `<html>`. */
  openDocument(out: string): string;
  /** Before `<body>`, or where it would be. */
  openBody(out: string): string;
  /** Before `</body>` and `</html>`. */
  closeBody(out: string): string;
  /** `rank` is undefined for a head that stands where a document's does. */
  openHead(startTag: string, out: string, rank: number | undefined): string;
  addHeadItem(html: string, out: string, key: string | undefined, source: object): string;
  closeHead(endTag: string, out: string): string;
  /** The part of the page that can be sent now. */
  takeChunk(output: Output): string;
  /** The rest of the page. */
  finish(out: string, output: Output): string;
}

/** For a render that has nothing to move: everything stays where it is written. */
export const PLAIN_PAGE: Page = {
  openDocument: (out) => out,
  openBody: (out) => out,
  closeBody: (out) => out,
  openHead: (startTag, out) => out + startTag,
  addHeadItem: (html, out) => out + html,
  closeHead: (endTag, out) => out + endTag,
  takeChunk: (output) => (isProlog(output.ready) ? '' : output.take()),
  finish: (out, output) => output.take() + out,
};

/** Gathers heads, styles and scripts. The output is cut once, where the head goes, so nothing is searched for later. */
export class AssembledPage implements Page {
  /** `opening` is between `<html>` and its body, when the place of the head is not yet sure. */
  #stage: 'fragment' | 'opening' | 'placed' | 'sent' = 'fragment';
  #beforeHead = '';
  /** The tags of the document's own head. The end tag comes with the whitespace before it. */
  #tags: { start: string; end: string } | undefined;
  readonly #heads: Head[] = [];
  readonly #open: { head: Head; startTag: string; isDocuments: boolean }[] = [];
  readonly #assets = new Set<string>();
  #styles = '';
  #scripts = '';
  #sent: readonly HeadItem[] = [];

  constructor(private readonly output: Output) {}

  openDocument(out: string): string {
    if (this.#stage !== 'fragment') return out;
    this.#stage = 'opening';
    return this.#cut(out);
  }

  openBody(out: string): string {
    if (this.#stage === 'opening') this.#stage = 'placed';
    return out;
  }

  closeBody(out: string): string {
    const scripts = this.#scripts;
    this.#scripts = '';
    return out + scripts;
  }

  openHead(startTag: string, out: string, rank: number | undefined): string {
    const isEarly = this.#stage === 'opening' || (this.#stage === 'fragment' && rank === undefined);
    const isDocuments = isEarly && this.#open.length === 0;
    // A head within another, as a component's may be, is part of that one.
    const head = this.#open.at(-1)?.head ?? new Head(isDocuments ? -1 : (rank ?? 0));
    this.#open.push({ head, startTag, isDocuments });
    return this.output.hold(out, 'whole');
  }

  addHeadItem(html: string, out: string, key: string | undefined, source: object): string {
    const head = this.#open.at(-1)?.head;
    if (!head) return out + html;
    head.add(out, html, key, source);
    return '';
  }

  closeHead(endTag: string, held: string): string {
    const open = this.#open.pop();
    const tail = open?.head.addLoose(held);
    const out = this.output.drop();
    if (!open || this.#open.length > 0) return out;
    if (this.#stage === 'sent') return out + this.#late(open.head);
    this.#heads.push(open.head);
    if (!open.isDocuments) return out;
    this.#tags = { start: open.startTag, end: tail + endTag };
    this.#stage = 'placed';
    return this.#cut(out);
  }

  addStyle(html: string, out: string): string {
    if (!this.#isNew(html)) return out;
    if (this.#stage === 'sent') return out + html;
    this.#styles += html;
    return out;
  }

  addScript(html: string, out: string): string {
    if (this.#isNew(html)) this.#scripts += html;
    return out;
  }

  takeChunk(output: Output): string {
    const isTooEarly = this.#stage === 'opening' || (this.#stage === 'fragment' && isProlog(output.ready));
    return isTooEarly ? '' : this.#takeHead() + output.take();
  }

  finish(out: string, output: Output): string {
    return this.#takeHead() + output.take() + this.closeBody(out);
  }

  #isNew(asset: string): boolean {
    const { size } = this.#assets;
    return this.#assets.add(asset).size > size;
  }

  #cut(out: string): string {
    const rest = this.output.commit(out, true);
    this.#beforeHead += this.output.take();
    return rest;
  }

  /** Everything up to the end of the head, the first time that it is asked for. */
  #takeHead(): string {
    if (this.#stage === 'sent') return '';
    const isFragment = this.#stage === 'fragment';
    this.#stage = 'sent';
    this.#sent = mergeHeads(this.#heads);
    const items = htmlOf(this.#sent);
    if (this.#tags) return this.#beforeHead + this.#tags.start + items + this.#styles + this.#tags.end;
    const isBare = items === '' && (isFragment || this.#styles === '');
    return this.#beforeHead + (isBare ? this.#styles : `<head>${items}${this.#styles}</head>`);
  }

  /** Once the head has left, what another would have added to it is written in place. */
  #late(head: Head): string {
    const items = head.items.filter((item) => !this.#sent.some(({ html }) => html === item.html));
    this.#sent = [...this.#sent, ...items];
    return htmlOf(items);
  }
}

function htmlOf(items: readonly HeadItem[]): string {
  let html = '';
  for (const item of items) html += item.lead + item.html;
  return html;
}
