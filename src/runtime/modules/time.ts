import { functions } from '../python/model/define.js';
import { makeFloat } from '../python/model/numbers.js';

const elapsed = () => makeFloat(performance.now() / 1000);

export const members: Record<string, unknown> = functions({
  'time()': () => makeFloat(Date.now() / 1000),
  'time_ns()': () => BigInt(Date.now()) * 1_000_000n,
  'monotonic()': elapsed,
  'perf_counter()': elapsed,
});
