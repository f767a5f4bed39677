import { errorAt } from './errors/phml-error.js';
import type { Source } from './errors/source.js';

/** Few renders ask, so the module is not loaded before. */
const v8 = () => process.getBuiltinModule?.('node:v8');

/** How full the heap is, from 0 to 1. */
export function heapShare(): number {
  const heap = v8()?.getHeapStatistics();
  return heap ? heap.used_heap_size / heap.heap_size_limit : 0;
}

/** The part of the heap that holds what lasts, in bytes. The rest is three half-spaces, of which V8 reports two. */
function oldGeneration(): { used: number; size: number } | undefined {
  const heap = v8()?.getHeapStatistics();
  const young = v8()
    ?.getHeapSpaceStatistics()
    .find(({ space_name }) => space_name === 'new_space');
  return (
    heap &&
    young && { used: heap.used_heap_size - young.space_used_size, size: heap.heap_size_limit - 1.5 * young.space_size }
  );
}

/** A shorter file cannot be what fills the heap. */
const SHORTEST_WATCHED = 50_000;
const STRIDE = 2 ** 19;
/** From four fifths on, V8 may give up. */
const FULLEST = 0.78;

/** About what a token, a node or the code for one takes. */
export const BYTES_PER_NODE = 150;

let untilLook = STRIDE;

/** For a compiler that is about to take roughly this many bytes. V8 ends the process if the heap runs out. */
export function reserve(bytes: number, source: Source): void {
  if (source.text.length < SHORTEST_WATCHED) return;
  untilLook -= bytes;
  if (untilLook > 0) return;
  untilLook = STRIDE;
  if (fits(bytes)) return;
  collectGarbage();
  if (fits(bytes)) return;
  // A parser may try again in another way, and must be refused again.
  untilLook = 0;
  const reason =
    "compiling this file would fill the heap: move its data out of it, or raise Node's --max-old-space-size";
  throw errorAt(source, 0, 'LIMIT_EXCEEDED', reason);
}

/** For each kind of text that is read in one step: the signs that cost memory, and about how many bytes each takes. */
const COSTS = {
  css: [/[{:,]|\/\*/g, 700],
  markdown: [/\n+|[*_`~]+|[[<>|]/g, 450],
  lines: [/\n/g, 200],
  strings: [/[{\\]/g, 200],
  words: [/\S+/g, 400],
  javaScript: [/[\w$]+|\S/g, 150],
} as const;

/** For a step that reads all of some text from `source` before it can look at the heap again. */
export function reserveToRead(kind: keyof typeof COSTS, text: string, source: Source): void {
  if (source.text.length < SHORTEST_WATCHED) return;
  const [sign, bytes] = COSTS[kind];
  let count = 0;
  while (sign.test(text)) count++;
  reserve(count * bytes, source);
}

function fits(bytes: number): boolean {
  const heap = oldGeneration();
  return !heap || heap.used + bytes < heap.size * FULLEST;
}

/** Garbage must not get a file refused. Only a context that is made while the flag is set has `gc`. */
function collectGarbage(): void {
  if (globalThis.gc) {
    globalThis.gc();
    return;
  }
  v8().setFlagsFromString('--expose-gc');
  try {
    process.getBuiltinModule('node:vm').runInNewContext('globalThis.gc?.()');
  } finally {
    v8().setFlagsFromString('--no-expose-gc');
  }
}
