/** The built-in modules, each with its file in this directory. The file exports `members`, and loads on first import. */
export const BUILTIN_MODULES: ReadonlyMap<string, string> = new Map([
  ['__future__', 'future.js'],
  ['abc', 'abc.js'],
  ['asyncio', 'asyncio.js'],
  ['base64', 'base64.js'],
  ['binascii', 'binascii.js'],
  ['bisect', 'bisect.js'],
  ['calendar', 'calendar/index.js'],
  ['collections', 'collections/index.js'],
  ['collections.abc', 'collections/abc/index.js'],
  ['contextlib', 'contextlib/index.js'],
  ['copy', 'copy/index.js'],
  ['dataclasses', 'dataclasses/index.js'],
  ['datetime', 'datetime/index.js'],
  ['decimal', 'decimal/index.js'],
  ['enum', 'enum/index.js'],
  ['functools', 'functools/index.js'],
  ['hashlib', 'hashlib.js'],
  ['heapq', 'heapq.js'],
  ['html', 'html.js'],
  ['itertools', 'itertools/index.js'],
  ['json', 'json/index.js'],
  ['json.decoder', 'json/decoder.js'],
  ['math', 'math/index.js'],
  ['operator', 'operator/index.js'],
  ['os', 'os/index.js'],
  ['os.path', 'os/path.js'],
  ['pathlib', 'pathlib/index.js'],
  ['pprint', 'pprint/index.js'],
  ['pyml', 'pyml/index.js'],
  ['random', 'random/index.js'],
  ['re', 're/index.js'],
  ['statistics', 'statistics/index.js'],
  ['string', 'string/index.js'],
  ['sys', 'sys.js'],
  ['textwrap', 'textwrap/index.js'],
  ['time', 'time.js'],
  ['types', 'types.js'],
  ['typing', 'typing/index.js'],
  ['unicodedata', 'unicodedata.js'],
  ['urllib', 'urllib/index.js'],
  ['urllib.parse', 'urllib/parse.js'],
  ['uuid', 'uuid.js'],
  ['zoneinfo', 'zoneinfo.js'],
]);

const STAND_INS: ReadonlySet<string> = new Set(
  'base64 binascii calendar decimal hashlib os pathlib pprint statistics types unicodedata uuid'.split(' '),
);

/**
 * Whether a built-in module only stands in for CPython's. It gives way to the `cpython` option and to the app's own
 * files, and its name may well be that of the app's data.
 */
export function isStandIn(dotted: string): boolean {
  return STAND_INS.has(dotted.replace(/\..*/, ''));
}
