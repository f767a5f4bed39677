import { type Head, type HeadItem, isImportMap, runsOf, textOfRun } from './head.js';

/** An item in the merged head. What replaces it joins its place, which keeps the charset first. */
interface Entry {
  readonly item: HeadItem;
  readonly head: Head;
  readonly place: Entry[];
  isReplaced: boolean;
}

/** The items that hold a key. */
interface Claim {
  readonly head: Head;
  readonly source: object | undefined;
  readonly entries: Entry[];
  /** That of the items which these have replaced. */
  readonly place: Entry[] | undefined;
}

/** An `og:image:width` is a detail of the `og:image` before it: https://ogp.me/#array */
const STRUCTURED = /^(\w+=(?:og:(?:image|video|audio)|twitter:(?:image|player)|music:(?:song|album)|video:actor))(:|$)/;
const MODULE = /<(?:script\b[^>]*\stype\s*=\s*["']?module|link\b[^>]*\srel\s*=\s*["']?modulepreload)\b/i;
const THEME = 'name=theme-color';

/** `heads` are in order, from the outermost. */
export function mergeHeads(heads: readonly Head[]): HeadItem[] {
  const merger = new Merger();
  for (const head of heads) for (const run of runsOf(head.items)) merger.add(run, head);
  const entries = merger.entries();
  // A browser takes the first colour that matches, and resolves a module by the maps that it has seen so far.
  moveUp(
    entries,
    ({ item }) => item.key?.startsWith(`${THEME} `) === true,
    ({ item, head }, moved) => item.key === THEME && head !== moved.head,
  );
  moveUp(
    entries,
    ({ item }) => isImportMap(item.html),
    ({ item }) => MODULE.test(item.html),
  );
  return entries.map(({ item }) => item);
}

function moveUp(
  entries: Entry[],
  moves: (entry: Entry) => boolean,
  mustFollow: (other: Entry, moved: Entry) => boolean,
): void {
  for (const moved of entries.filter(moves)) {
    const from = entries.indexOf(moved);
    const to = entries.findIndex((other) => mustFollow(other, moved));
    if (to >= 0 && to < from) entries.splice(to, 0, ...entries.splice(from, 1));
  }
}

class Merger {
  readonly #places: Entry[][] = [];
  readonly #claims = new Map<string, Claim>();
  /** By its text, the last head that had a run. */
  readonly #seen = new Map<string, Head>();

  add(run: readonly HeadItem[], head: Head): void {
    const [first] = run;
    if (!first || this.#isRepeat(textOfRun(run), first, head)) return;
    for (const item of run) {
      if (item.key === undefined) this.#put(item, head, undefined);
      else this.#claim(item, item.key, head, run.length > 1);
    }
  }

  entries(): Entry[] {
    const entries: Entry[] = [];
    for (const place of this.#places) for (const entry of place) if (!entry.isReplaced) entries.push(entry);
    return entries;
  }

  #isRepeat(text: string, item: HeadItem, head: Head): boolean {
    const earlier = this.#seen.get(text);
    // A head keeps all its own comments, which may mark the two ends of something.
    if (item.key === undefined && earlier) return earlier !== head || !text.startsWith('<!');
    this.#seen.set(text, head);
    if (earlier !== head || item.key === undefined || STRUCTURED.test(item.key)) return false;
    return isListedWith(this.#claims.get(item.key), head, item);
  }

  /** `isPinned` is for an item that has to stay between its conditional comments. */
  #claim(item: HeadItem, key: string, head: Head, isPinned: boolean): void {
    const [, whole = '', isDetail] = STRUCTURED.exec(key) ?? [];
    const owner = isDetail && this.#claims.get(whole)?.head === head ? this.#claims.get(whole) : undefined;
    let claim = this.#claims.get(key);
    if (!claim || !(owner ? claim.head === head : isListedWith(claim, head, item))) {
      for (const entry of claim?.entries ?? []) entry.isReplaced = true;
      claim = { head, source: item.source, entries: [], place: isPinned ? undefined : claim?.entries[0]?.place };
      this.#claims.set(key, claim);
    }
    const entry = this.#put(item, head, isPinned ? undefined : (owner ?? claim).place);
    claim.entries.push(entry);
    owner?.entries.push(entry);
  }

  #put(item: HeadItem, head: Head, taken: Entry[] | undefined): Entry {
    const entry: Entry = { item, head, place: taken ?? [], isReplaced: false };
    entry.place.push(entry);
    if (!taken) this.#places.push(entry.place);
    return entry;
  }
}

/** Several `og:image` from one file in one head are a list, but a page has only one title. */
function isListedWith(claim: Claim | undefined, head: Head, { key, source }: HeadItem): boolean {
  return claim?.head === head && claim.source === source && Boolean(key?.includes('='));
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
