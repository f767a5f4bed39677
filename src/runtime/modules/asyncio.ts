import { keepingAllowance } from '../python/allowance.js';
import { functions } from '../python/model/define.js';
import { valueError } from '../python/model/exceptions.js';
import type { PyObject } from '../python/model/object.js';
import { awaitable, makeCoroutine } from '../python/objects/awaiting.js';
import { expectReal } from '../python/protocols/expect.js';
import { isTrue } from '../python/protocols/truth.js';
import { catchable } from '../python/statements/exceptions.js';
import { startTask } from '../python/tasks.js';

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

async function sleep(delay: unknown, result: unknown): Promise<unknown> {
  const milliseconds = expectReal(delay) * 1000;
  if (Number.isNaN(milliseconds)) throw valueError('Invalid delay: NaN (not a number)');
  if (milliseconds <= 0) await new Promise((resolve) => setImmediate(resolve));
  for (let left = milliseconds; left > 0; left -= LONGEST_TIMER) {
    await new Promise((resolve) => setTimeout(resolve, Math.min(left, LONGEST_TIMER)));
  }
  return result;
}

/** As with tasks, the work starts as soon as the caller pauses, whether or not that is to await it. */
function gather(items: unknown[], returnExceptions: unknown): PyObject {
  const keepsErrors = isTrue(returnExceptions);
  const start = async (item: unknown) => {
    try {
      return await awaitable(item);
    } catch (error) {
      if (!keepsErrors) throw error;
      return catchable(error).exception;
    }
  };
  const results = keepingAllowance(undefined).then(() => {
    const started = new Map(Array.from(new Set(items), (item) => [item, startTask(() => start(item))]));
    return Promise.all(items.map((item) => started.get(item)));
  });
  // A failure that is awaited late, or never, must not end the process as an unhandled rejection.
  results.catch(() => {});
  return makeCoroutine('gather', () => results);
}

export const members: Record<string, unknown> = functions({
  'gather(*coros_or_futures, return_exceptions?)': gather,
  'sleep(delay, result?)': (delay, result = null) => makeCoroutine('sleep', () => sleep(delay, result)),
});
