/** How full the heap is, from 0 to 1. Few renders ask, so the module is not loaded before. */
export function heapShare(): number {
  const heap = process.getBuiltinModule?.('node:v8')?.getHeapStatistics();
  return heap ? heap.used_heap_size / heap.heap_size_limit : 0;
}
