import { unsupported } from '../../failure.js';
import { functions } from '../../python/model/define.js';
import { valueError } from '../../python/model/exceptions.js';
import { Tuple, tuple } from '../../python/model/tuple.js';
import { typeName } from '../../python/model/types.js';
import { toList } from '../../python/protocols/iteration.js';
import { checkedText } from '../../python/text/building.js';
import { splitsPair } from '../../python/text/code-points.js';
import { expectPath, extensionOf, joinPaths, rootOf, route, SEPARATORS, segmentsOf, sharedLength } from './names.js';

const isAbsolute = (path: string) => path.startsWith('/');
const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

function directoryName(path: string): string {
  const head = path.slice(0, path.lastIndexOf('/') + 1);
  let end = head.length;
  while (head[end - 1] === '/') end--;
  return head.slice(0, end) || head;
}

/** Each `..` has taken away the segment before it. Those with none to take lead a relative path. */
function resolved(path: string): string[] {
  const segments: string[] = [];
  for (const segment of segmentsOf(path)) {
    if (segment === '..' && (segments.at(-1) ?? '..') !== '..') segments.pop();
    else if (segment !== '..' || !isAbsolute(path)) segments.push(segment);
  }
  return segments;
}

function relativePath(target: unknown, origin: unknown): string {
  const path = expectPath(target);
  if (path === '') throw valueError('no path specified');
  const start = expectPath(origin ?? '.');
  const [from, to] = [resolved(start), resolved(path)];
  if (isAbsolute(path) !== isAbsolute(start) || from[0] === '..' || to[0] === '..') {
    throw unsupported('a relpath() that depends on the working directory: give two absolute paths');
  }
  return checkedText(route(from, to).join('/') || '.');
}

const pathsIn = (paths: unknown) => toList(paths).map((path) => expectPath(path));

function commonPath(given: unknown): string {
  const paths = pathsIn(given);
  if (paths.length === 0) throw valueError('commonpath() arg is an empty sequence');
  const isRooted = paths.some(isAbsolute);
  if (isRooted && !paths.every(isAbsolute)) throw valueError("Can't mix absolute and relative paths");
  const segments = paths.map(segmentsOf);
  return (isRooted ? '/' : '') + segments[0]?.slice(0, sharedLength(segments)).join('/');
}

function commonPrefix(given: unknown): string {
  const items = toList(given);
  if (items.some((item) => Array.isArray(item) || item instanceof Tuple)) throw unsupported('commonprefix() of lists');
  const paths = pathsIn(items);
  const [first = ''] = paths;
  const length = sharedLength(paths);
  return first.slice(0, paths.some((path) => splitsPair(path, length)) ? length - 1 : length);
}

function join(first: unknown, rest: unknown[]): string {
  const complaint = (value: unknown) =>
    `join() argument must be str, bytes, or os.PathLike object, not '${typeName(value)}'`;
  return joinPaths([expectPath(first), ...rest.map((path) => expectPath(path, complaint(path)))]);
}

const ofPath = (read: (path: string) => unknown) => (value: unknown) => read(expectPath(value));

export const members: Record<string, unknown> = {
  ...SEPARATORS,
  ...functions({
    'join(a, *p)': join,
    'basename(p)': ofPath(baseName),
    'dirname(p)': ofPath(directoryName),
    'split(p)': ofPath((path) => tuple(directoryName(path), baseName(path))),
    'splitext(p)': ofPath((path) => {
      const extension = extensionOf(baseName(path));
      return tuple(path.slice(0, path.length - extension.length), extension);
    }),
    'isabs(s)': ofPath(isAbsolute),
    'normpath(path)': ofPath((path) => rootOf(path) + resolved(path).join('/') || '.'),
    'relpath(path, start?)': relativePath,
    'commonpath(paths)': commonPath,
    'commonprefix(m)': commonPrefix,
  }),
};
