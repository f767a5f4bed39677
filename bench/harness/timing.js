import assert from 'node:assert/strict';
import { GCProfiler, getHeapStatistics } from 'node:v8';

// Long enough for V8 to finish optimising the largest pages, on its own thread.
const WARM_UP_MS = 1500;
const WARM_UP_RUNS = 3;
const BATCH_MS = 15;

/** In milliseconds. Processor time holds steadier on a busy machine, and includes the collector's threads. */
export const CLOCKS = {
  wall: () => performance.now(),
  cpu() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};

/** The methods by which a parent measures `produce`, which gives HTML, together with its `Buffer.from`. */
export function measuring(produce, clock) {
  const now = CLOCKS[clock];
  const size = Buffer.byteLength(produce());
  let batch = 1;

  function run(count) {
    let bytes = 0;
    const start = now();
    for (let index = 0; index < count; index++) bytes += Buffer.from(produce()).length;
    const elapsed = now() - start;
    // Using every result keeps the optimiser from dropping the work.
    assert.equal(bytes, size * count);
    return elapsed;
  }

  return {
    warmUp() {
      // Counted in processor time, so that a busy machine does not cut it short.
      const end = CLOCKS.cpu() + WARM_UP_MS;
      for (let runs = 0; CLOCKS.cpu() < end || runs < WARM_UP_RUNS; runs++) {
        batch = Math.min(batch * 4, Math.ceil((batch * BATCH_MS) / run(batch)));
      }
      return batch;
    },
    /** Milliseconds for one. */
    time: () => run(batch) / batch,
    /** Bytes that one allocates: the heap's growth, what was collected meanwhile, and the buffer. */
    allocation() {
      const profiler = new GCProfiler();
      profiler.start();
      const before = getHeapStatistics().used_heap_size;
      run(batch);
      let bytes = getHeapStatistics().used_heap_size - before;
      for (const { beforeGC, afterGC } of profiler.stop().statistics) {
        bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
      }
      return bytes / batch + size;
    },
  };
}
