import type { Output } from '../output.js';
import { type Head, type HeadItem, insertHead, type Mark, mergeHeads, splitHead } from './head.js';

/** What generated code tells of a document's structure. Each method takes the output so far, and gives the new `out`. */
export interface Page {
  /** After the doctype, and again after the start tag of `<html>`. */
  openDocument(out: string): string;
  /** Before `<body>`, or where it would be. */
  openBody(out: string): string;
  /** Before `</body>` and `</html>`. */
  closeBody(out: string): string;
  /** `isOwn` is for a head that stands where a document's does. */
  openHead(startTag: string, out: string, depth: number, isOwn: boolean): string;
  addHeadItem(html: string, out: string, key: string | undefined, source: object | undefined): string;
  closeHead(endTag: string, out: string): string;
  /** All three at once, for a head that holds only items. `tail` is the whitespace after the last. */
  addHead(
    items: HeadItem[],
    out: string,
    startTag: string,
    tail: string,
    endTag: string,
    depth: number,
    isOwn: boolean,
  ): string;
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
  addHead: (items, out, startTag, tail, endTag) => out + startTag + htmlOf(items) + tail + endTag,
  takeChunk: (output) => output.take(),
  finish: (out, output) => output.take() + out,
};

interface OpenHead {
  readonly startTag: string;
  readonly depth: number;
  readonly isOwn: boolean;
  /** The level of the hold that its content is in. */
  readonly level: number;
  readonly marks: Mark[];
  /** How many heads are open within it. They are part of it, as a component's may be. */
  inner: number;
}

/** Gathers heads, styles and scripts. The output is cut once, where the head goes, so nothing is searched for later. */
export class AssembledPage implements Page {
  /** `opening` is between the start of a document and its body, when the place of the head is not yet sure. */
  #stage: 'fragment' | 'opening' | 'placed' | 'sent' = 'fragment';
  #beforeHead = '';
  /** The tags of the document's own head. The end tag comes with the whitespace before it. */
  #tags: { start: string; end: string } | undefined;
  readonly #heads: Head[] = [];
  #open: OpenHead | undefined;
  readonly #assets = new Set<string>();
  #styles = '';
  #scripts = '';
  #sent: readonly HeadItem[] = [];
  #inPage: Set<string> | undefined;

  constructor(private readonly output: Output) {}

  openDocument(out: string): string {
    if (this.#stage !== 'fragment' && this.#stage !== 'opening') return out;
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
    this.output.room += scripts.length;
    return out + scripts;
  }

  openHead(startTag: string, out: string, depth: number, isOwn: boolean): string {
    if (this.#open) {
      this.#open.inner++;
      return out;
    }
    this.#open = { startTag, depth, isOwn, level: this.output.level + 1, marks: [], inner: 0 };
    return this.output.hold(out, 'whole');
  }

  /** The item stays in the output until its head ends, so that slots and loops see it as they see any other. */
  addHeadItem(html: string, out: string, key: string | undefined, source: object | undefined): string {
    if (this.#open) {
      const { level, marks } = this.#open;
      const start = this.output.lengthSince(level, out);
      // Any mark from here on is of something inside this item, or of something that was dropped.
      marks.length = marks.findLastIndex((mark) => mark.start < start) + 1;
      marks.push({ start, html, key, source });
    }
    return out + html;
  }

  closeHead(endTag: string, content: string): string {
    const open = this.#open;
    if (!open || open.inner-- > 0) return content;
    this.#open = undefined;
    const { items, tail } = splitHead(content, open.marks);
    return this.addHead(items, this.output.drop(), open.startTag, tail, endTag, open.depth, open.isOwn);
  }

  addHead(
    items: HeadItem[],
    out: string,
    startTag: string,
    tail: string,
    endTag: string,
    depth: number,
    isOwn: boolean,
  ): string {
    if (this.#open)
      return (
        items.reduce((html, item) => this.addHeadItem(item.html, html + item.lead, item.key, item.source), out) + tail
      );
    if (this.#stage === 'sent') return this.output.insert(this.#late(items), out);

    const isDocuments = this.#stage === 'opening' || (this.#stage === 'fragment' && isOwn);
    for (const { lead, html } of items) this.output.room -= lead.length + html.length;
    insertHead(this.#heads, { depth: isDocuments ? -1 : depth, items });
    if (!isDocuments) return out;
    this.#tags = { start: startTag, end: tail + endTag };
    this.output.room -= startTag.length + tail.length + endTag.length;
    this.#stage = 'placed';
    return this.#cut(out);
  }

  addStyle(html: string, out: string): string {
    if (!this.#isNew(html)) return out;
    if (this.#stage === 'sent') return this.output.insert(html, out);
    this.#styles += html;
    this.output.room -= html.length;
    return out;
  }

  addScript(html: string, out: string): string {
    if (!this.#isNew(html)) return out;
    this.#scripts += html;
    this.output.room -= html.length;
    return out;
  }

  takeChunk(output: Output): string {
    // A wait inside any head holds the document's back, since that may be a wait for its title.
    const isTooEarly = this.#stage === 'opening' || (this.#stage === 'fragment' && !output.hasBegun) || this.#open;
    return isTooEarly && this.#stage !== 'sent' ? '' : this.#takeHead() + output.take();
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

  /** Once the head has left, the items that are not in the page yet are written in place. */
  #late(items: readonly HeadItem[]): string {
    const inPage = this.#inPage ?? new Set(this.#sent.map(({ html }) => html));
    this.#inPage = inPage;
    return htmlOf(items.filter(({ html }) => !inPage.has(html) && inPage.add(html)));
  }
}

function htmlOf(items: readonly HeadItem[]): string {
  let html = '';
  for (const item of items) html = html + item.lead + item.html;
  return html;
}
