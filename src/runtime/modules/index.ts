/** The built-in modules, each with its file in this directory. The file exports `members`, and loads on first import. */
export const BUILTIN_MODULES: ReadonlyMap<string, string> = new Map([
  ['__future__', 'future.js'],
  ['bisect', 'bisect.js'],
  ['collections', 'collections/index.js'],
  ['copy', 'copy/index.js'],
  ['datetime', 'datetime/index.js'],
  ['functools', 'functools/index.js'],
  ['heapq', 'heapq.js'],
  ['itertools', 'itertools/index.js'],
  ['json', 'json/index.js'],
  ['json.decoder', 'json/decoder.js'],
  ['math', 'math/index.js'],
  ['operator', 'operator/index.js'],
  ['random', 'random/index.js'],
  ['zoneinfo', 'zoneinfo.js'],
]);
