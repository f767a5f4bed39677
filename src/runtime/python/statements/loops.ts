import { activeAllowance, checkTime } from '../allowance.js';
import { iterate as itemsOf } from '../protocols/iteration.js';

/** What a `for` in Python runs over. With no limit on time, its rounds pay nothing for the clock. */
export function iterate(value: unknown): Iterable<unknown> {
  const items = itemsOf(value);
  return activeAllowance().clock ? timed(items) : items;
}

function* timed(items: Iterable<unknown>): Iterable<unknown> {
  for (const item of items) {
    checkTime();
    yield item;
  }
}
