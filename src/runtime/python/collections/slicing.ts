import { checkItems } from '../allowance.js';
import { IndexError, pythonError, typeError, valueError } from '../model/exceptions.js';
import { type Int, makeInt } from '../model/numbers.js';
import type { Slice } from '../model/slice.js';
import { asIndex } from '../protocols/expect.js';

interface SliceIndices {
  readonly start: number;
  readonly stop: number;
  readonly step: number;
  readonly count: number;
}

/** What a slice selects from a sequence of `size` items. */
export function sliceIndices(slice: Slice, size: number): SliceIndices {
  const step = sliceBound(slice.step) ?? 1;
  if (step === 0) throw valueError('slice step cannot be zero');
  const [lowest, highest] = step > 0 ? [0, size] : [-1, size - 1];
  const clamp = (bound: number) => Math.max(lowest, Math.min(highest, bound < 0 ? bound + size : bound));
  const [from, to] = [sliceBound(slice.start), sliceBound(slice.stop)];
  const start = from === undefined ? (step > 0 ? lowest : highest) : clamp(from);
  const stop = to === undefined ? (step > 0 ? highest : lowest) : clamp(to);
  return { start, stop, step, count: Math.max(0, Math.ceil((stop - start) / step)) };
}

/** A bound of a slice, or of a method such as `str.find`. Undefined for None. */
export function sliceBound(bound: unknown): number | undefined {
  if (bound == null) return undefined;
  return Math.max(-Number.MAX_SAFE_INTEGER, Math.min(Number.MAX_SAFE_INTEGER, Number(exactBound(bound))));
}

function exactBound(bound: unknown): Int {
  const index = asIndex(bound);
  if (index === undefined) throw typeError('slice indices must be integers or None or have an __index__ method');
  return index;
}

/** `sliceIndices` without its limit of 2**53, for a range or for `slice.indices`. */
export function exactSliceIndices(slice: Slice, size: bigint): [start: Int, stop: Int, step: Int] {
  const step = slice.step == null ? 1 : exactBound(slice.step);
  if (step === 0) throw valueError('slice step cannot be zero');
  const [lowest, highest] = step > 0 ? [0n, size] : [-1n, size - 1n];
  const resolve = (bound: unknown, omitted: bigint) => {
    if (bound == null) return makeInt(omitted);
    const index = BigInt(exactBound(bound));
    const position = index < 0 ? index + size : index;
    return makeInt(position < lowest ? lowest : position > highest ? highest : position);
  };
  return [resolve(slice.start, step > 0 ? lowest : highest), resolve(slice.stop, step > 0 ? highest : lowest), step];
}

export function sliceItems<Item>(items: readonly Item[], slice: Slice): Item[] {
  const { start, step, count } = sliceIndices(slice, items.length);
  checkItems(count);
  if (step === 1) return items.slice(start, start + count);
  const selected: Item[] = [];
  for (let index = 0; index < count; index++) selected.push(items[start + index * step] as Item);
  return selected;
}

/** The position that an index means, counting a negative one from the end. `what` starts the error's message. */
export function positionIn(size: number, index: number | bigint, what: string): number {
  const position = Number(index) + (index < 0 ? size : 0);
  if (position >= 0 && position < size) return position;
  const fits = typeof index === 'number' || BigInt.asIntN(64, index) === index;
  throw pythonError(IndexError, fits ? `${what} out of range` : "cannot fit 'int' into an index-sized integer");
}
