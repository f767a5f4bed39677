import { append } from '../../python/allowance.js';
import { isSame } from '../../python/collections/ordering.js';
import { valueError } from '../../python/model/exceptions.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { call } from '../../python/protocols/call.js';
import { expectSize } from '../../python/protocols/expect.js';
import { isTrue } from '../../python/protocols/truth.js';
import { exhausted, type Pull, Pulled, pullFrom, tool, toolType } from './pulling.js';

const groupType = toolType('_grouper');

function groupBy(iterable: unknown, keyOf: unknown): Pull {
  const source = pullFrom(iterable);
  /** The item that has been read, but that no group has given out. */
  let waiting: { readonly item: unknown; readonly key: unknown } | undefined;
  let current: { readonly key: unknown } | undefined;

  const peek = () => {
    if (waiting) return waiting;
    const item = source();
    if (item !== undefined) waiting = { item, key: keyOf == null ? item : (call(keyOf, [item]) ?? null) };
    return waiting;
  };
  const takeFrom = (group: typeof current) => {
    const next = group && group === current ? peek() : undefined;
    if (!next || !isSame(group?.key, next.key)) return undefined;
    waiting = undefined;
    return next.item;
  };

  return () => {
    while (takeFrom(current) !== undefined);
    if (!current) peek();
    if (!waiting) return undefined;
    const group = { key: waiting.key };
    current = group;
    return tuple(group.key, new Pulled(groupType, () => takeFrom(group)));
  };
}

function batched(iterable: unknown, n: unknown, strict: unknown): Pull {
  const size = expectSize(n);
  if (size < 1) throw valueError('n must be at least one');
  const source = pullFrom(iterable);
  return () => {
    const batch: unknown[] = [];
    for (let item = source(); item !== undefined; item = source()) {
      append(batch, item);
      if (batch.length === size) break;
    }
    if (batch.length === 0) return undefined;
    if (batch.length < size && isTrue(strict)) throw valueError('batched(): incomplete batch');
    return new Tuple(batch);
  };
}

function pairwise(iterable: unknown): Pull {
  let source = pullFrom(iterable);
  let latest: unknown;
  return () => {
    const previous = latest === undefined ? source() : latest;
    latest = previous === undefined ? undefined : source();
    if (latest !== undefined) return tuple(previous, latest);
    source = exhausted;
    return undefined;
  };
}

export const grouping = [
  tool('batched', 'iterable, n, *, strict?', batched),
  tool('groupby', 'iterable, key?', groupBy),
  tool('pairwise', 'iterable, /', pairwise),
];
