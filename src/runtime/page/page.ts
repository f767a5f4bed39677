import type { Output } from '../output.js';
import { Enclosures } from './enclosures.js';
import {
  conditionsOpenedBy,
  type Head,
  type HeadItem,
  htmlOfItems,
  insertHead,
  isImportMap,
  isStyleSheet,
  type Mark,
  splitHead,
} from './head.js';
import { mergeHeads } from './last-merge.js';
import { lateItems } from './merge.js';
import { endsInFirstTag, intoFirstElement, looksPartial, movingToHead } from './partial.js';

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
  /** After the start tag of an element that a style does not get out of. */
  enclose(isShadowRoot: boolean): void;
  /** In place of its end tag. */
  release(endTag: string, out: string): string;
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
  addHead: (items, out, startTag, tail, endTag) => out + startTag + htmlOfItems(items) + tail + endTag,
  enclose: () => {},
  release: (endTag, out) => out + endTag,
  takeChunk: (output) => output.take(),
  finish: (out, output) => output.take() + out,
};

/** The `source` of a component's style or script. */
const ASSET = {};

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
  /** Output that a stream has taken and not sent, as styles may have to go inside its first element. */
  #heldBack = '';
  /** The tags of the document's own head. The end tag comes with the whitespace before it. */
  #tags: { start: string; end: string } | undefined;
  readonly #heads: Head[] = [];
  #open: OpenHead | undefined;
  /** Like `#scripts`, it is made on first use: many pages have none. */
  #assets: Set<string> | undefined;
  /** Those that have not been written yet. */
  #styles: string[] = [];
  #scripts: Set<string> | undefined;
  /** What is to be written for the head besides: import maps, and late items that wait for an enclosure to end. */
  #others: HeadItem[] = [];
  #lateItems: ReturnType<typeof lateItems> | undefined;
  #sent: readonly HeadItem[] = [];
  readonly #enclosures: Enclosures;
  /** Whether it is to be swapped into another page, unless it turns out to be a document. */
  isPartial = false;
  /** Whether it is asked for without its layouts. The view says so, which leaves an older precompiled one as it was. */
  isBare = false;

  constructor(
    private readonly output: Output,
    private readonly view: object,
  ) {
    this.#enclosures = new Enclosures(output);
  }

  get isInHead(): boolean {
    return this.#open !== undefined && this.#enclosures.isEmpty;
  }

  get isInShadowRoot(): boolean {
    return this.#enclosures.isInShadowRoot;
  }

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
    if (!this.#scripts) return out;
    let scripts = '';
    for (const script of this.#scripts) scripts += script;
    this.#scripts = undefined;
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
    } else if (this.#stage === 'placed' && this.#enclosures.isEmpty && isImportMap(html))
      return this.addScript(html, out);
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
    given: string,
    startTag: string,
    tail: string,
    endTag: string,
    depth: number,
    isOwn: boolean,
  ): string {
    let out = given;
    if (this.#open)
      return (
        items.reduce((html, item) => this.addHeadItem(item.html, html + item.lead, item.key, item.source), out) + tail
      );
    if (this.isInShadowRoot) for (const { html } of items.filter(isStyleSheet)) out = this.addShadowStyle(html, out);
    if (this.#stage === 'sent') {
      this.#lateItems ??= lateItems(this.#sent);
      for (const item of this.#lateItems(items)) this.#addOther(item);
      return this.#writeLate(out);
    }

    const isDocuments = this.#stage === 'opening' || (this.#stage === 'fragment' && isOwn);
    for (const { lead, html } of items) this.output.room -= lead.length + html.length;
    insertHead(this.#heads, { depth: isDocuments ? -1 : depth, items });
    if (!isDocuments) return out;
    this.#tags = { start: startTag, end: tail + endTag };
    this.output.room -= startTag.length + tail.length + endTag.length;
    this.#stage = 'placed';
    return this.#cut(out);
  }

  addStyle(html: string, given: string): string {
    const out = this.addShadowStyle(html, given);
    if (this.isInHead && conditionsOpenedBy(out) > 0) return this.addHeadItem(html, out, undefined, ASSET);
    if (!this.#isNew(html)) return out;
    this.#styles.push(html);
    this.output.room -= html.length;
    return this.#writeLate(out);
  }

  addShadowStyle(html: string, out: string): string {
    return this.#enclosures.addStyle(html, out, this.#stage === 'sent');
  }

  addScript(html: string, out: string): string {
    const isNew = this.#isNew(html);
    if (this.isInHead) {
      const wasOwed = this.#scripts?.delete(html);
      if (wasOwed) this.output.room += html.length;
      // The merging drops a repeat, and keeps the one that is furthest out.
      return this.addHeadItem(html, out, undefined, ASSET);
    }
    if (!isNew) return out;
    if (isImportMap(html)) {
      this.#addOther({ lead: '', html, key: undefined, source: ASSET });
      return this.#writeLate(out);
    }
    this.#scripts ??= new Set();
    this.#scripts.add(html);
    this.output.room -= html.length;
    return out;
  }

  enclose(isShadowRoot: boolean): void {
    this.#enclosures.enter(isShadowRoot);
  }

  release(endTag: string, out: string): string {
    return this.#writeLate(this.#enclosures.leave(out) + endTag);
  }

  takeChunk(output: Output): string {
    if (this.#stage === 'sent') return output.take();
    // A wait inside any head holds the document's back, since that may be a wait for its title.
    if (this.#stage === 'opening' || (this.#stage === 'fragment' && !output.hasBegun) || this.#open) return '';
    const start = this.#heldBack + output.take();
    const mustWait = this.#stage === 'fragment' && this.#styles.length > 0 && endsInFirstTag(start);
    this.#heldBack = mustWait ? start : '';
    return mustWait ? '' : this.#withHead(start);
  }

  finish(out: string, output: Output): string {
    const rest = this.#heldBack + output.take() + this.closeBody(out);
    return this.#stage === 'sent' ? rest : this.#withHead(rest);
  }

  #addOther(item: HeadItem): void {
    this.#others.push(item);
    this.output.room -= item.lead.length + item.html.length;
  }

  #isNew(asset: string): boolean {
    this.#assets ??= new Set();
    const { size } = this.#assets;
    return this.#assets.add(asset).size > size;
  }

  #cut(out: string): string {
    const rest = this.output.commit(out, true);
    this.#beforeHead += this.#heldBack + this.output.take();
    this.#heldBack = '';
    return rest;
  }

  /** The start of the page, with all that has been gathered for its head. */
  #withHead(start: string): string {
    const hasDocument = this.#stage !== 'fragment';
    const hasHead = hasDocument || this.#heads.some(({ items }) => items.length > 0);
    if (this.#others.length > 0) this.#heads.push({ depth: Infinity, items: this.#others.splice(0) });
    const styles = this.#styles;
    this.#stage = 'sent';
    if (this.#heads.length > 0) this.#sent = mergeHeads(this.#heads, this.view);
    this.#styles = [];
    if (!hasDocument) return this.#withoutDocument(start, styles, hasHead);
    this.isPartial = false;
    const content = joined(htmlOfItems(this.#sent), styles);
    return this.#beforeHead + (this.#tags ? this.#tags.start + content + this.#tags.end : asHead(content)) + start;
  }

  #withoutDocument(start: string, styles: readonly string[], hasHead: boolean): string {
    const isXml = start.startsWith('<?xml');
    this.isPartial = !isXml && (this.isPartial || looksPartial(start));
    if (this.isPartial) {
      // htmx drops a head, so neither a style nor a component's script may be in it.
      const items = this.#sent.filter((item) => !isStyleSheet(item));
      const scripts = htmlOfItems(items.filter(({ source }) => source === ASSET));
      const moving = movingToHead([...sheetsOf(this.#sent), ...styles]);
      const others = htmlOfItems(items.filter(({ source }) => source !== ASSET));
      return (hasHead ? asHead(others) : others) + scripts + (moving ? intoFirstElement(start, moving) : start);
    }
    const items = htmlOfItems(this.#sent);
    if (isXml) return intoFirstElement(start, joined(items, styles));
    if (!hasHead) return joined(items, styles) + start;
    // A view without its layouts may be for htmx too. Any other parser takes a style that follows a head back into it.
    return (this.isBare ? joined(asHead(items), styles) : asHead(joined(items, styles))) + start;
  }

  /** Once the head has left, what it lacks is written in place, or else after the enclosure that it was found in. */
  #writeLate(out: string): string {
    if (this.#stage !== 'sent' || !this.#enclosures.isEmpty) return out;
    const [others, styles] = [this.#others.splice(0), this.#styles.splice(0)];
    const html = htmlOfItems(others) + styles.join('');
    this.output.room += html.length;
    if (!this.isPartial) return this.output.insert(html, out);
    const items = htmlOfItems(others.filter((item) => !isStyleSheet(item)));
    return this.output.insert(items + movingToHead([...sheetsOf(others), ...styles]), out);
  }
}

function sheetsOf(items: readonly HeadItem[]): string[] {
  return items.filter(isStyleSheet).map(({ html }) => html);
}

function joined(html: string, styles: readonly string[]): string {
  return styles.reduce((all, style) => all + style, html);
}

function asHead(html: string): string {
  return html && `<head>${html}</head>`;
}
