/** The built-in modules, each with its file in this directory. The file exports `members`, and loads on first import. */
export const BUILTIN_MODULES: ReadonlyMap<string, string> = new Map([
  ['__future__', 'future.js'],
  ['bisect', 'bisect.js'],
  ['collections', 'collections/index.js'],
  ['copy', 'copy/index.js'],
  ['functools', 'functools/index.js'],
  ['heapq', 'heapq.js'],
  ['itertools', 'itertools/index.js'],
  ['operator', 'operator/index.js'],
]);
