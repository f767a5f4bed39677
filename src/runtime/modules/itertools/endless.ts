import { append } from '../../python/allowance.js';
import { type Owned, owned } from '../../python/collections/receivers.js';
import { reprItems } from '../../python/collections/sequences.js';
import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { asInt } from '../../python/model/numbers.js';
import type { PyType } from '../../python/model/object.js';
import { typeName, typeOf } from '../../python/model/types.js';
import { add } from '../../python/operators.js';
import { expectSize } from '../../python/protocols/expect.js';
import { type Pull, Pulled, pullFrom, tool, toolType } from './pulling.js';

/** An iterator whose repr is the call that would make what is left of it. */
class Described extends Pulled {
  constructor(
    type: PyType,
    readonly remainder: () => unknown[],
    pull: Pull,
  ) {
    super(type, pull);
  }
}

function expectNumber(value: unknown): void {
  const type = typeOf(value);
  if (['__index__', '__int__', '__float__'].every((name) => type.lookup(name) == null)) {
    throw typeError('a number is required');
  }
}

function count(start: unknown = 0, step: unknown = 1): Described {
  expectNumber(start);
  expectNumber(step);
  const isByOne = asInt(step) === 1;
  let next = isByOne ? (asInt(start) ?? start) : start;
  return new Described(
    countType,
    () => (isByOne ? [next] : [next, step]),
    () => {
      const current = next;
      next = add(current, step);
      return current;
    },
  );
}

function repeat(item: unknown, times: unknown): Described {
  let left = times === undefined ? Number.POSITIVE_INFINITY : Math.max(0, expectSize(times));
  return new Described(
    repeatType,
    () => (times === undefined ? [item] : [item, left]),
    () => {
      if (left === 0) return undefined;
      left--;
      return item;
    },
  );
}

function cycle(iterable: unknown): Pull {
  let source: Pull | undefined = pullFrom(iterable);
  const seen: unknown[] = [];
  let index = -1;
  return () => {
    const item = source?.();
    if (item !== undefined) {
      append(seen, item);
      return item;
    }
    source = undefined;
    index = (index + 1) % seen.length;
    return seen[index];
  };
}

const countType = toolType('count');
const repeatType = toolType('repeat');
const asDescribed = owned(instancesOf(Described));
const describing = {
  '__repr__()': ({ owner, storage }: Owned<Described>) => `${typeName(owner)}(${reprItems(storage.remainder())})`,
};

define(countType, asDescribed).construct('start?, step?', count).methods(describing);
define(repeatType, asDescribed).construct('object, times?', repeat).methods(describing);

export const endless = [countType, repeatType, tool('cycle', 'iterable, /', cycle)];
