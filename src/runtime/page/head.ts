import type { Entry } from '../html/attributes.js';
import { textOf } from '../html/text.js';

export interface HeadItem {
  /** The whitespace before it. */
  readonly lead: string;
  readonly html: string;
  /** Items with one key replace each other. */
  readonly key: string | undefined;
  /** The file that it is written in, or a mark for a component's style or script. Undefined for a comment or the like. */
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
  const media = lower('media');
  return naming && `${naming}=${lower(naming)}${media ? ` media=${media}` : ''}`;
}

/** Keeps heads in order of depth, and those of one depth in the order that they came. */
export function insertHead(heads: Head[], head: Head): void {
  let index = heads.length;
  while ((heads[index - 1]?.depth ?? -Infinity) > head.depth) index--;
  if (index === heads.length) heads.push(head);
  else heads.splice(index, 0, head);
}

/** How many more conditional comments this opens than it closes. */
export function conditionsOpenedBy(html: string): number {
  const count = (pattern: RegExp) => html.match(pattern)?.length ?? 0;
  return count(/<!(?:--\s*)?\[if\b/g) - count(/<!\[endif\]/g);
}

/** Each item alone, but those from one conditional comment to its partner together. */
export function runsOf(items: readonly HeadItem[]): HeadItem[][] {
  const runs: HeadItem[][] = [];
  let open = 0;
  for (const item of items) {
    if (open > 0) runs.at(-1)?.push(item);
    else runs.push([item]);
    if (item.source === undefined) open = Math.max(0, open + conditionsOpenedBy(item.html));
  }
  return runs;
}

/** What tells a run from another. */
export function textOfRun(run: readonly HeadItem[]): string {
  return run.reduce((text, { html }) => text + html, '');
}

export function htmlOfItems(items: readonly HeadItem[]): string {
  let html = '';
  for (const item of items) html = html + item.lead + item.html;
  return html;
}

export function isImportMap(html: string): boolean {
  return /^<script\b[^>]*\stype\s*=\s*["']?importmap\b/i.test(html);
}

export function isStyleSheet({ html }: HeadItem): boolean {
  return /^<(?:style\b|link\b[^>]*\srel\s*=\s*["']?stylesheet\b)/i.test(html);
}
