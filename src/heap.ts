import { errorAt } from './errors/phml-error.js';
import type { Source } from './errors/source.js';

/** Few renders ask, so the module is not loaded before. */
function statistics() {
  return process.getBuiltinModule?.('node:v8')?.getHeapStatistics();
}

/** How full the heap is, from 0 to 1. */
export function heapShare(): number {
  const heap = statistics();
  return heap ? heap.used_heap_size / heap.heap_size_limit : 0;
}

/** A shorter file cannot be what fills the heap. */
const SHORTEST_WATCHED = 50_000;
const STRIDE = 2 ** 21;
/** The limit includes the young generation, where nothing can stay. */
const FULLEST = 0.8;

/** About what a token, a node or the code for one takes. */
export const BYTES_PER_NODE = 400;

let untilLook = STRIDE;

/** For a compiler that is about to take roughly this many bytes. V8 ends the process if the heap runs out. */
export function reserve(bytes: number, source: Source): void {
  if (source.text.length < SHORTEST_WATCHED) return;
  untilLook -= bytes;
  if (untilLook > 0) return;
  untilLook = STRIDE;
  const heap = statistics();
  if (!heap || heap.used_heap_size + bytes < heap.heap_size_limit * FULLEST) return;
  const reason = `compiling this file would fill the heap (${Math.round(heap.heap_size_limit / 2 ** 20)} MB): move its data out of it, or raise Node's --max-old-space-size`;
  throw errorAt(source, 0, 'LIMIT_EXCEEDED', reason);
}
