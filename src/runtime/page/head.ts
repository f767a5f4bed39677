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

/** One `<head>` as it rendered. Of two, the deeper is further in, and wins. */
export interface Head {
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

/** Keeps heads in order of depth, and those of one depth in the order that they came. */
export function insertHead(heads: Head[], head: Head): void {
  let index = heads.length;
  while ((heads[index - 1]?.depth ?? -Infinity) > head.depth) index--;
  if (index === heads.length) heads.push(head);
  else heads.splice(index, 0, head);
}

/** A `Map` leaves an item in the place of the first that it replaces, which keeps the charset first. */
export function mergeHeads(heads: readonly Head[]): HeadItem[] {
  const merged = new Map<string, Merged>();
  for (const head of heads) {
    for (const item of head.items) {
      const earlier = merged.get(item.key ?? item.html);
      if (!earlier) merged.set(item.key ?? item.html, { head, items: [item] });
      else if (isListedWith(earlier, head, item)) earlier.items.push(item);
      else if (item.key !== undefined) {
        earlier.head = head;
        earlier.items = [item];
      }
    }
  }
  const items: HeadItem[] = [];
  for (const { items: list } of merged.values())
    for (const item of list.length > 1 ? distinct(list) : list) items.push(item);
  return items;
}

interface Merged {
  head: Head;
  items: HeadItem[];
}

/** Several `og:image` from one file in one head are a list, but a page has only one title. */
function isListedWith(earlier: Merged, head: Head, { key, source }: HeadItem): boolean {
  return earlier.head === head && earlier.items[0]?.source === source && Boolean(key?.includes('='));
}

function distinct(items: readonly HeadItem[]): Iterable<HeadItem> {
  return new Map(items.map((item) => [item.html, item])).values();
}
