import type { Entry } from '../html/attributes.js';
import { textOf } from '../html/text.js';

export interface HeadItem {
  /** The whitespace before it. */
  readonly lead: string;
  readonly html: string;
  /** Items with one key replace each other. */
  readonly key: string | undefined;
  /** The file that it is written in. */
  readonly source: object | undefined;
}

/** One `<head>` as it rendered. Of two, the one further in wins: by layer, and then by depth. */
export interface Head {
  /** How many layouts are around the file that it came from. */
  readonly layer: number;
  readonly depth: number;
  readonly items: readonly HeadItem[];
}

/** An element that was output at an offset in its head. */
export interface Mark extends Omit<HeadItem, 'lead'> {
  readonly start: number;
}

/** Cuts the content of a head into items. What lies between the marks, such as a comment, is an item too. */
export function splitHead(content: string, marks: readonly Mark[]): { items: HeadItem[]; tail: string } {
  const items: HeadItem[] = [];
  let offset = 0;
  const takeUpTo = (end: number): string => {
    const text = content.slice(offset, end);
    const html = text.trim();
    if (html === '') return text;
    const start = text.indexOf(html);
    items.push({ lead: text.slice(0, start), html, key: undefined, source: undefined });
    return text.slice(start + html.length);
  };

  for (const { start, html, key, source } of marks) {
    // A loop that failed has taken its output back.
    if (!content.startsWith(html, start)) continue;
    const lead = takeUpTo(start);
    items.push({ lead, html, key, source });
    offset = start + html.length;
  }
  return { items, tail: takeUpTo(content.length) };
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

  for (const head of heads.toSorted((a, b) => a.layer - b.layer || a.depth - b.depth)) {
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
