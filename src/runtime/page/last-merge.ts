import type { Head, HeadItem } from './head.js';
import { type Merge, merge } from './merge.js';

// Merging costs as much as all the rest of a small page. From one render of a view to the next, the heads mostly
// differ only in the text of a title or a description, and so merge in the same order.

const lastOf = new WeakMap<object, { readonly heads: readonly Head[]; readonly merged: Merge }>();

export function mergeHeads(heads: readonly Head[], view: object): HeadItem[] {
  let last = lastOf.get(view);
  if (!last || !areAlike(heads, last.heads, last.merged.readsKeyedHtml)) {
    last = { heads, merged: merge(heads) };
    lastOf.set(view, last);
  }
  const kept: HeadItem[] = [];
  for (const { head, index } of last.merged.order) {
    const item = heads[head]?.items[index];
    if (item) kept.push(item);
  }
  return kept;
}

function areAlike(heads: readonly Head[], others: readonly Head[], readsKeyedHtml: boolean): boolean {
  if (heads.length !== others.length) return false;
  for (let head = 0; head < heads.length; head++) {
    const items = heads[head]?.items;
    const before = others[head]?.items;
    if (!items || items.length !== before?.length) return false;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const other = before[index];
      if (item === other) continue;
      if (item?.key !== other?.key || item?.source !== other?.source) return false;
      if ((item?.key === undefined || readsKeyedHtml) && item?.html !== other?.html) return false;
    }
  }
  return true;
}
