import { type Head, type HeadItem, isImportMap, runsOf, textOfRun } from './head.js';

/** An item in the merged head. What replaces it joins its place, which keeps the charset first. */
interface Entry {
  readonly item: HeadItem;
  readonly head: Head;
  readonly place: number;
  isReplaced: boolean;
}

/** The items that hold a key. */
interface Claim {
  readonly head: Head;
  readonly source: object | undefined;
  readonly entries: Entry[];
  /** That of the items which these have replaced. */
  readonly place: number | undefined;
  /** The HTML of each, once there is more than one. */
  listed?: Set<string>;
}

/** An `og:image:width` is a detail of the `og:image` before it: https://ogp.me/#array */
const STRUCTURED = /^(\w+=(?:og:(?:image|video|audio)|twitter:(?:image|player)|music:(?:song|album)|video:actor))(:|$)/;
const MODULE = /<(?:script\b[^>]*\stype\s*=\s*["']?module|link\b[^>]*\srel\s*=\s*["']?modulepreload)\b/i;
const THEME = 'name=theme-color';

/** `heads` are in order, from the outermost. */
export function mergeHeads(heads: readonly Head[]): HeadItem[] {
  const merger = new Merger();
  for (const head of heads) {
    // Most heads have no comment, and this runs for each page.
    if (head.items.every(({ source }) => source)) for (const item of head.items) merger.add(item, head);
    else for (const run of runsOf(head.items)) merger.addRun(run, head);
  }
  const entries = merger.entries();
  // A browser takes the first colour that matches, and resolves a module by the maps that it has seen so far.
  for (const entry of entries.filter(({ item }) => mayMoveUp(item))) {
    const from = entries.indexOf(entry);
    const to = entries.findIndex(({ item, head }) =>
      entry.item.key ? item.key === THEME && head !== entry.head : MODULE.test(item.html),
    );
    if (to >= 0 && to < from) entries.splice(to, 0, ...entries.splice(from, 1));
  }
  return entries.map(({ item }) => item);
}

function mayMoveUp({ key, html }: HeadItem): boolean {
  return key === undefined ? isImportMap(html) : key.startsWith(THEME) && key !== THEME;
}

class Merger {
  readonly #places: Entry[][] = [];
  readonly #claims = new Map<string, Claim>();
  /** By its text, the first head that had an item with no key, or a pair. */
  readonly #seen = new Map<string, Head>();

  add(item: HeadItem, head: Head): void {
    if (item.key !== undefined) this.#claim(item, item.key, head, false);
    else if (!this.#isRepeat(item.html, head)) this.#put(item, head, undefined);
  }

  addRun(run: readonly HeadItem[], head: Head): void {
    const isPair = run.length > 1;
    if (isPair && this.#isRepeat(textOfRun(run), head)) return;
    for (const item of run) {
      if (!isPair) this.add(item, head);
      else if (item.key === undefined) this.#put(item, head, undefined);
      else this.#claim(item, item.key, head, true);
    }
  }

  entries(): Entry[] {
    const entries: Entry[] = [];
    for (const place of this.#places) for (const entry of place) if (!entry.isReplaced) entries.push(entry);
    return entries;
  }

  #isRepeat(text: string, head: Head): boolean {
    const earlier = this.#seen.get(text);
    if (!earlier) this.#seen.set(text, head);
    // A head keeps all its own comments, which may mark the two ends of something.
    return earlier !== undefined && (earlier !== head || !text.startsWith('<!'));
  }

  /** `isPinned` is for an item that has to stay between its conditional comments. */
  #claim(item: HeadItem, key: string, head: Head, isPinned: boolean): void {
    const structure = key.includes(':') ? STRUCTURED.exec(key) : null;
    const whole = structure?.[2] ? this.#claims.get(structure[1] ?? '') : undefined;
    const owner = whole?.head === head ? whole : undefined;
    let claim = this.#claims.get(key);
    if (!claim || !(owner ? claim.head === head : isListedWith(claim, head, item))) {
      for (const entry of claim?.entries ?? []) entry.isReplaced = true;
      claim = { head, source: item.source, entries: [], place: isPinned ? undefined : claim?.entries[0]?.place };
      this.#claims.set(key, claim);
    } else if (!structure && !isPinned) {
      claim.listed ??= new Set(claim.entries.map((entry) => entry.item.html));
      if (claim.listed.size === claim.listed.add(item.html).size) return;
    }
    const entry = this.#put(item, head, isPinned ? undefined : (owner ?? claim).place);
    claim.entries.push(entry);
    owner?.entries.push(entry);
  }

  #put(item: HeadItem, head: Head, taken: number | undefined): Entry {
    const entry: Entry = { item, head, place: taken ?? this.#places.length, isReplaced: false };
    if (taken === undefined) this.#places.push([entry]);
    else this.#places[taken]?.push(entry);
    return entry;
  }
}

/** Several `og:image` from one file in one head are a list, but a page has only one title. */
function isListedWith(claim: Claim, head: Head, { key, source }: HeadItem): boolean {
  return claim.head === head && claim.source === source && Boolean(key?.includes('='));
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
