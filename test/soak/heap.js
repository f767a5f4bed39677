import { setImmediate } from 'node:timers/promises';

/** The megabytes that are still reachable, buffers included. It needs `node --expose-gc`. */
export async function liveHeap() {
  for (let pass = 0; pass < 3; pass++) {
    await setImmediate();
    globalThis.gc();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}
