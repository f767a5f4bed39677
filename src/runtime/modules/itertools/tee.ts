import { checkItems } from '../../python/allowance.js';
import { define, instancesOf } from '../../python/model/define.js';
import { valueError } from '../../python/model/exceptions.js';
import { Tuple } from '../../python/model/tuple.js';
import { expectSize } from '../../python/protocols/expect.js';
import { iter } from '../../python/protocols/iteration.js';
import { type Pull, Pulled, pullFrom, toolType } from './pulling.js';

const teeType = toolType('_tee');

/** A place in the list of items read so far. What every branch has passed is garbage. */
interface Place {
  item?: unknown;
  next?: Place;
}

class Branch extends Pulled {
  readonly fork: () => Branch;

  constructor(source: Pull, start: Place) {
    // Reassigning the parameter lets go of the first place, and so of the list.
    super(teeType, () => {
      if (!start.next) {
        const item = source();
        if (item === undefined) return undefined;
        start.item = item;
        start.next = {};
      }
      const { item } = start;
      start = start.next;
      return item;
    });
    this.fork = () => new Branch(source, start);
  }
}

define(teeType, instancesOf(Branch)).methods({ '__copy__()': (self) => self.fork() });

export function tee(iterable: unknown, n: unknown = 2): Tuple {
  const length = expectSize(n);
  if (length < 0) throw valueError('n must be >= 0');
  checkItems(length);
  const iterator = iter(iterable);
  const trunk = iterator instanceof Branch ? iterator : new Branch(pullFrom(iterator), {});
  return new Tuple(Array.from({ length }, trunk.fork));
}
