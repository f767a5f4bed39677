import { append } from '../python/allowance.js';
import { isLess, isSame } from '../python/collections/ordering.js';
import { sortInPlace } from '../python/collections/sort.js';
import { functions } from '../python/model/define.js';
import { IndexError, pythonError, RuntimeError, typeError } from '../python/model/exceptions.js';
import { iteratorType, PyIterator } from '../python/model/iterator.js';
import { unwrap } from '../python/model/object.js';
import { typeName } from '../python/model/types.js';
import { call } from '../python/protocols/call.js';
import { expectSize } from '../python/protocols/expect.js';
import { toList } from '../python/protocols/iteration.js';
import { isTrue } from '../python/protocols/truth.js';
import { pullFrom } from './itertools/pulling.js';

type Order = (left: unknown, right: unknown) => boolean;

/** Only `<` is ever used, so a class need define nothing else. */
const isMore: Order = (left, right) => isLess(right, left);

/** A binary heap in an array. Items move only by swaps, so a comparison that raises loses none of them. */
class Heap<Item> {
  constructor(
    readonly items: (Item | undefined)[],
    private readonly precedes: (left: Item, right: Item) => boolean,
  ) {}

  push(item: Item): void {
    append(this.items, item);
    this.#raise(this.items.length - 1, 0);
  }

  pop(): Item | undefined {
    const last = this.items.pop();
    return this.items.length === 0 ? last : this.replace(last);
  }

  replace(item: Item | undefined): Item | undefined {
    const [top] = this.items;
    this.items[0] = item;
    this.#sink(0);
    return top;
  }

  arrange(): void {
    for (let index = (this.items.length >> 1) - 1; index >= 0; index--) this.#sink(index);
  }

  #raise(start: number, ceiling: number): void {
    for (let index = start; index > ceiling; index = (index - 1) >> 1) {
      if (!this.#isBefore(index, (index - 1) >> 1)) return;
      this.#swap(index, (index - 1) >> 1);
    }
  }

  /** Goes all the way to a leaf and then back up, which decides where equal items end, as it does in CPython. */
  #sink(start: number): void {
    const { length } = this.items;
    let index = start;
    for (let child = 2 * index + 1; child < length; child = 2 * index + 1) {
      if (child + 1 < length && !this.#isBefore(child, child + 1)) child++;
      this.#swap(index, child);
      index = child;
    }
    this.#raise(index, start);
  }

  #isBefore(left: number, right: number): boolean {
    const { items } = this;
    const { length } = items;
    // Both positions are within the array.
    const verdict = this.precedes(items[left] as Item, items[right] as Item);
    if (items.length !== length) throw pythonError(RuntimeError, 'list changed size during iteration');
    return verdict;
  }

  #swap(left: number, right: number): void {
    const { items } = this;
    const item = items[left];
    items[left] = items[right];
    items[right] = item;
  }
}

function heapFunctions(suffix: string, precedes: Order) {
  const over = (list: unknown, argument: string) => {
    const items = unwrap(list);
    if (Array.isArray(items)) return new Heap<unknown>(items, precedes);
    throw typeError(
      `${argument.replace('(', `${suffix}(`)} must be list, not ${items === null ? 'None' : typeName(list)}`,
    );
  };
  const filled = (heap: Heap<unknown>) => {
    if (heap.items.length === 0) throw pythonError(IndexError, 'index out of range');
    return heap;
  };
  return functions({
    [`heapify${suffix}(heap, /)`]: (list) => over(list, 'heapify() argument').arrange(),
    [`heappush${suffix}(heap, item, /)`]: (list, item) => over(list, 'heappush() argument 1').push(item),
    [`heappop${suffix}(heap, /)`]: (list) => filled(over(list, 'heappop() argument')).pop(),
    [`heapreplace${suffix}(heap, item, /)`]: (list, item) =>
      filled(over(list, 'heapreplace() argument 1')).replace(item),
    [`heappushpop${suffix}(heap, item, /)`]: (list, item) => {
      const heap = over(list, 'heappushpop() argument 1');
      return heap.items.length > 0 && precedes(heap.items[0], item) ? heap.replace(item) : item;
    },
  });
}

function firstInOrder(reverse: boolean) {
  return (n: unknown, iterable: unknown, key: unknown) => {
    const count = expectSize(n);
    const items = count > 0 ? toList(iterable) : [];
    sortInPlace(items, key, reverse);
    return items.slice(0, count);
  };
}

/** The next item of one of the inputs to a merge. */
interface Head {
  readonly item: unknown;
  readonly key: unknown;
  readonly input: number;
}

function* merge(iterables: unknown[], keyOf: unknown, precedes: Order): Iterable<unknown> {
  const inputs = iterables.map(pullFrom);
  const heads = new Heap<Head>([], (left, right) =>
    isSame(left.key, right.key) ? left.input < right.input : precedes(left.key, right.key),
  );
  const advance = (input: number) => {
    const item = inputs[input]?.();
    if (item !== undefined) heads.push({ item, key: keyOf == null ? item : call(keyOf, [item]), input });
  };
  for (const input of inputs.keys()) advance(input);
  for (let head = heads.pop(); head; head = heads.pop()) {
    yield head.item;
    advance(head.input);
  }
}

export const members: Record<string, unknown> = {
  ...heapFunctions('', isLess),
  ...heapFunctions('_max', isMore),
  ...functions({
    'nsmallest(n, iterable, key?)': firstInOrder(false),
    'nlargest(n, iterable, key?)': firstInOrder(true),
    'merge(*iterables, key?, reverse?)': (iterables: unknown[], key, reverse) =>
      new PyIterator(iteratorType, merge(iterables, key, isTrue(reverse) ? isMore : isLess)),
  }),
};
