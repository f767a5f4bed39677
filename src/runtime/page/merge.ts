import { type Head, type HeadItem, isImportMap, runsOf, textOfRun } from './head.js';

/** Which head an item is in, and which of its items it is. */
interface Position {
  readonly head: number;
  readonly index: number;
}

/** An item on its way into the merged head. */
interface Entry extends Position {
  readonly item: HeadItem;
  /** The entry in whose place it stands. What replaces an item joins its place, which keeps the charset first. */
  host: Entry | undefined;
  guests: Entry[] | undefined;
  /** For the first of a key: the rest of its list and their details, which are replaced with it. */
  dependants: Entry[] | undefined;
  /** The HTML of each in that list. */
  listed: Set<string> | undefined;
  isReplaced: boolean;
}

export interface Merge {
  /** The items that stay. */
  readonly order: readonly Position[];
  /** Whether the HTML of an item with a key had a say in that. */
  readonly readsKeyedHtml: boolean;
}

/** An `og:image:width` is a detail of the `og:image` before it: https://ogp.me/#array */
const STRUCTURED = /^(\w+=(?:og:(?:image|video|audio)|twitter:(?:image|player)|music:(?:song|album)|video:actor))(:|$)/;
const MODULE = /<(?:script\b[^>]*\stype\s*=\s*["']?module|link\b[^>]*\srel\s*=\s*["']?modulepreload)\b/i;
const THEME = 'name=theme-color';

/** `heads` are in order, from the outermost. */
export function merge(heads: readonly Head[]): Merge {
  const merger = new Merger();
  heads.forEach(({ items }, head) => {
    let index = 0;
    const entryOf = (item: HeadItem): Entry => ({
      item,
      head,
      index: index++,
      host: undefined,
      guests: undefined,
      dependants: undefined,
      listed: undefined,
      isReplaced: false,
    });
    // Most heads have no comment.
    if (items.every(({ source }) => source)) for (const item of items) merger.add(entryOf(item));
    else for (const run of runsOf(items)) merger.addRun(run.map(entryOf), textOfRun(run));
  });
  return { order: movedUp(merger.entries()), readsKeyedHtml: merger.readsKeyedHtml };
}

class Merger {
  readsKeyedHtml = false;
  readonly #places: Entry[] = [];
  readonly #firstOfKey = new Map<string, Entry>();
  /** By its text, the first head that had an item with no key, or a pair. */
  readonly #seen = new Map<string, number>();

  add(entry: Entry): void {
    const { key, html } = entry.item;
    if (key !== undefined) this.#claim(entry, key, false);
    else if (!this.#isRepeat(html, entry.head)) this.#places.push(entry);
  }

  addRun(run: readonly Entry[], text: string): void {
    const [first] = run;
    const isPair = run.length > 1;
    this.readsKeyedHtml ||= isPair;
    if (!first || (first.item.key === undefined && this.#isRepeat(text, first.head))) return;
    for (const entry of run) {
      if (entry.item.key === undefined) this.#places.push(entry);
      else this.#claim(entry, entry.item.key, isPair);
    }
  }

  entries(): Entry[] {
    const entries: Entry[] = [];
    for (const entry of this.#places) {
      if (!entry.isReplaced) entries.push(entry);
      if (entry.guests) for (const guest of entry.guests) if (!guest.isReplaced) entries.push(guest);
    }
    return entries;
  }

  #isRepeat(text: string, head: number): boolean {
    const earlier = this.#seen.get(text);
    if (earlier === undefined) this.#seen.set(text, head);
    // A head keeps all its own comments, which may mark the two ends of something.
    return earlier !== undefined && (earlier !== head || !text.startsWith('<!'));
  }

  /** `isPinned` is for an item that has to stay between its conditional comments. */
  #claim(entry: Entry, key: string, isPinned: boolean): void {
    const structure = key.includes(':') ? STRUCTURED.exec(key) : null;
    const whole = structure?.[2] ? this.#firstOfKey.get(structure[1] ?? '') : undefined;
    const owner = whole?.head === entry.head ? whole : undefined;
    const first = this.#firstOfKey.get(key);
    const joins = first && (owner ? first.head === entry.head : isListedWith(first, entry));
    if (joins && !structure && !isPinned) {
      this.readsKeyedHtml = true;
      first.listed ??= new Set([first, ...(first.dependants ?? [])].map(({ item }) => item.html));
      if (first.listed.size === first.listed.add(entry.item.html).size) return;
    }
    const host = owner ? owner.host : joins ? first.host : (first?.host ?? first);
    if (host && !isPinned) {
      entry.host = host;
      host.guests = withEntry(host.guests, entry);
    } else this.#places.push(entry);
    if (owner) owner.dependants = withEntry(owner.dependants, entry);
    if (joins) first.dependants = withEntry(first.dependants, entry);
    else {
      if (first) first.isReplaced = true;
      if (first?.dependants) for (const dependant of first.dependants) dependant.isReplaced = true;
      this.#firstOfKey.set(key, entry);
    }
  }
}

function withEntry(entries: Entry[] | undefined, entry: Entry): Entry[] {
  entries?.push(entry);
  return entries ?? [entry];
}

/** Several `og:image` from one file in one head are a list, but a page has only one title. */
function isListedWith(first: Entry, { head, item }: Entry): boolean {
  return first.head === head && first.item.source === item.source && Boolean(item.key?.includes('='));
}

/** A browser takes the first colour that matches, and resolves a module by the maps that it has seen so far. */
function movedUp(entries: Entry[]): Entry[] {
  for (const entry of entries.filter(({ item }) => mayMoveUp(item))) {
    const from = entries.indexOf(entry);
    const to = entries.findIndex(({ item, head }) =>
      entry.item.key ? item.key === THEME && head !== entry.head : !item.key && MODULE.test(item.html),
    );
    if (to >= 0 && to < from) entries.splice(to, 0, ...entries.splice(from, 1));
  }
  return entries;
}

function mayMoveUp({ key, html }: HeadItem): boolean {
  return key === undefined ? isImportMap(html) : key.startsWith(THEME) && key !== THEME;
}

/** For heads that come after the document's has been sent: gives those of their items that the page lacks. */
export function lateItems(sent: readonly HeadItem[]): (items: readonly HeadItem[]) => HeadItem[] {
  const inPage = new Set(runsOf(sent).map(textOfRun));
  return (items) => {
    let isWholeNew = false;
    return runsOf(items).flatMap((run) => {
      const text = textOfRun(run);
      const [, whole, isDetail] = STRUCTURED.exec(run[0]?.key ?? '') ?? [];
      const isNew = !inPage.has(text) || (Boolean(isDetail) && isWholeNew);
      if (whole && !isDetail) isWholeNew = isNew;
      inPage.add(text);
      return isNew ? run : [];
    });
  };
}
