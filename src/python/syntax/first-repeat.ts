/** The first item that has the same key as an earlier one. */
export function firstRepeat<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown = (item) => item,
): Item | undefined {
  const seen = new Set<unknown>();
  return items.find((item) => seen.size === seen.add(keyOf(item)).size);
}
