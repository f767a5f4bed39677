// What templates see as `page` and `nav`. Every render shares them, so their lists are frozen.

import type { Heading } from './outline.js';

export interface TocEntry {
  readonly level: number;
  readonly title: string;
  readonly id: string | undefined;
  readonly url: string | undefined;
  readonly children: TocEntry[];
}

export class Page {
  prev: Page | undefined;
  next: Page | undefined;
  readonly #headings: () => readonly Heading[];

  constructor(
    readonly url: string,
    readonly title: string,
    readonly meta: Readonly<Record<string, unknown>>,
    headings: () => readonly Heading[],
  ) {
    this.#headings = headings;
  }

  /** Each heading holds the deeper ones that follow it. */
  get toc(): TocEntry[] {
    const top: TocEntry[] = [];
    const open: TocEntry[] = [];
    for (const { level, text, id } of this.#headings()) {
      while ((open.at(-1)?.level ?? 0) >= level) open.pop();
      const entry = { level, title: text, id, url: id && `#${encodeURIComponent(id)}`, children: [] };
      (open.at(-1)?.children ?? top).push(entry);
      open.push(entry);
    }
    return top;
  }
}

/** A URL, and those below it. */
interface Branch {
  page?: Page;
  readonly children: Map<string, Branch>;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

export class Section {
  /** The page at the section's own URL. */
  readonly page: Page | undefined;
  readonly title: string;
  readonly pages: readonly Page[];
  readonly sections: readonly Section[];
  readonly all_pages: readonly Page[];
  readonly #children: ReadonlyMap<string, Branch>;
  readonly #sections: ReadonlyMap<string, Section>;

  constructor(
    readonly name: string,
    { page, children }: Branch,
  ) {
    const sorted = [...children].sort(([a], [b]) => byName(a, b));
    const inner = sorted.filter(([, child]) => child.children.size > 0);
    this.#children = children;
    this.#sections = new Map(inner.map(([childName, child]) => [childName, new Section(childName, child)]));
    this.page = page;
    this.title = page?.title ?? name;
    const below = sorted.flatMap(([, child]) => (child.children.size === 0 && child.page) || []);
    this.pages = Object.freeze(page ? [page, ...below] : below);
    this.sections = Object.freeze([...this.#sections.values()]);
    this.all_pages = Object.freeze([this.pages, ...this.sections.map(({ all_pages }) => all_pages)].flat());
  }

  /** `name` may be a path. A page with nothing below it is a section too, as a blog is before its first post. */
  section(name: string): Section | undefined {
    const [first, ...rest] = String(name).split('/').filter(Boolean);
    if (first === undefined) return this;
    const child = this.#children.get(first);
    return child && (this.#sections.get(first) ?? new Section(first, child)).section(rest.join('/'));
  }
}

/** Arranges pages by their paths, and links each to its neighbours. */
export function buildNav(pages: Iterable<readonly [path: string, page: Page]>): Section {
  const top: Branch = { children: new Map() };
  for (const [path, page] of pages) {
    let branch = top;
    for (const name of path.split('/').slice(0, -1)) {
      const child = branch.children.get(name) ?? { children: new Map() };
      branch.children.set(name, child);
      branch = child;
    }
    branch.page = page;
  }
  const nav = new Section('', top);
  for (const [index, page] of nav.all_pages.entries()) {
    page.prev = nav.all_pages[index - 1];
    page.next = nav.all_pages[index + 1];
  }
  return nav;
}
