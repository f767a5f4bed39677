import type { Entry } from '../html/attributes.js';
import { isOnlyWhitespace, textOf } from '../html/text.js';

export interface HeadItem {
  /** The whitespace before it. */
  readonly lead: string;
  readonly html: string;
  /** Items with one key replace each other. */
  readonly key: string | undefined;
  /** The file that it is written in. */
  readonly source: object | undefined;
}

/** One `<head>` as it rendered. Of two, the one of higher rank is further in, and wins. */
export class Head {
  readonly items: HeadItem[] = [];

  constructor(readonly rank: number) {}

  /** `before` is what stood between the last item and this one. */
  add(before: string, html: string, key: string | undefined, source: object): void {
    this.items.push({ lead: this.addLoose(before), html, key, source });
  }

  /** Takes anything that is not a known item, such as a comment. Gives the whitespace after it. */
  addLoose(text: string): string {
    if (isOnlyWhitespace(text)) return text;
    const html = text.trim();
    const start = text.indexOf(html);
    this.items.push({ lead: text.slice(0, start), html, key: undefined, source: undefined });
    return text.slice(start + html.length);
  }
}

/** What an item replaces, going by its tag and attributes. Undefined if it only adds. */
export function headKey(tagName: string, attributes: Iterable<Entry>): string | undefined {
  if (tagName === 'title' || tagName === 'base') return tagName;
  const values = new Map<string, string>();
  for (const [name, value] of attributes) {
    if (value != null && value !== false)
      values.set(name.toLowerCase(), typeof value === 'object' ? textOf(value) : String(value));
  }
  const lower = (name: string) => values.get(name)?.trim().toLowerCase();
  if (tagName === 'link') return lower('rel') === 'canonical' ? 'canonical' : undefined;
  if (tagName !== 'meta') return undefined;
  if (values.has('charset')) return 'charset';
  const naming = ['name', 'property'].find((name) => values.has(name));
  return naming && `${naming}=${lower(naming)}`;
}

/** An item takes the place of the first that it replaces, which keeps the charset first. */
export function mergeHeads(heads: readonly Head[]): HeadItem[] {
  const places: { items: HeadItem[]; head: Head }[] = [];
  const byKey = new Map<string, (typeof places)[number]>();
  const seen = new Set<string>();

  for (const head of heads.toSorted((a, b) => a.rank - b.rank)) {
    for (const item of head.items) {
      const place = item.key === undefined ? undefined : byKey.get(item.key);
      if (place) {
        if (!isListedTogether(place.items[0], item, place.head === head)) place.items = [];
        if (!place.items.some(({ html }) => html === item.html)) place.items.push(item);
        place.head = head;
      } else if (!seen.has(item.html)) {
        const added = { items: [item], head };
        places.push(added);
        if (item.key === undefined) seen.add(item.html);
        else byKey.set(item.key, added);
      }
    }
  }
  return places.flatMap(({ items }) => items);
}

/** Several `og:image` in one head are a list, but a page has only one title. */
function isListedTogether(earlier: HeadItem | undefined, later: HeadItem, isSameHead: boolean): boolean {
  return isSameHead && earlier?.source === later.source && Boolean(later.key?.includes('='));
}
