type Less<Item> = (left: Item, right: Item) => boolean;

/** Up to this length, comparisons are made in CPython's order, which shows in errors and where NaNs end up. */
const SHORT = 64;

/** A stable sort that asks only whether one item is less than another. It may reuse `items` for its result. */
export function mergeSort<Item>(items: Item[], less: Less<Item>): Item[] {
  if (items.length <= SHORT) return insertionSort(items, less);
  const middle = items.length >> 1;
  return merge(mergeSort(items.slice(0, middle), less), mergeSort(items.slice(middle), less), less);
}

function merge<Item>(left: Item[], right: Item[], less: Less<Item>): Item[] {
  if (!less(at(right, 0), at(left, left.length - 1))) return left.concat(right);
  const merged: Item[] = [];
  let fromLeft = 0;
  let fromRight = 0;
  while (fromLeft < left.length && fromRight < right.length) {
    merged.push(less(at(right, fromRight), at(left, fromLeft)) ? at(right, fromRight++) : at(left, fromLeft++));
  }
  return merged.concat(left.slice(fromLeft), right.slice(fromRight));
}

function insertionSort<Item>(items: Item[], less: Less<Item>): Item[] {
  for (let next = sortOpeningRun(items, less); next < items.length; next++) {
    const item = at(items, next);
    let low = 0;
    let high = next;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (less(item, at(items, middle))) high = middle;
      else low = middle + 1;
    }
    for (let index = next; index > low; index--) items[index] = at(items, index - 1);
    items[low] = item;
  }
  return items;
}

/** Finds how far the items start in order, turning a descending start around, and gives that length. */
function sortOpeningRun<Item>(items: Item[], less: Less<Item>): number {
  let end = endOfAscent(items, 1, less);
  if (end >= items.length || (end > 1 && less(at(items, 0), at(items, end - 1)))) return end;

  // Each stretch of equal items is reversed twice, and so keeps its order.
  reverse(items, 0, end);
  let equalFrom = end++;
  for (; end < items.length; end++) {
    if (less(at(items, end), at(items, end - 1))) {
      reverse(items, equalFrom, end);
      equalFrom = end;
    } else if (less(at(items, end - 1), at(items, end))) break;
  }
  reverse(items, equalFrom, end);
  reverse(items, 0, end);
  return endOfAscent(items, end, less);
}

function endOfAscent<Item>(items: Item[], from: number, less: Less<Item>): number {
  let end = from;
  while (end < items.length && !less(at(items, end), at(items, end - 1))) end++;
  return end;
}

function reverse<Item>(items: Item[], start: number, end: number): void {
  for (let low = start, high = end - 1; low < high; low++, high--) {
    const item = at(items, low);
    items[low] = at(items, high);
    items[high] = item;
  }
}

/** Every index in this file is in bounds, which the type checker cannot see. */
function at<Item>(items: Item[], index: number): Item {
  return items[index] as Item;
}
