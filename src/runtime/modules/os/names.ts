// Paths as names, with `/` on every system. Nothing here looks at a file.
import { unsupported } from '../../failure.js';
import { append } from '../../python/allowance.js';
import { typeError } from '../../python/model/exceptions.js';
import { typeName } from '../../python/model/types.js';
import { callSpecial } from '../../python/protocols/call.js';
import { asStr } from '../../python/protocols/expect.js';
import { joinTexts } from '../../python/text/building.js';
import { asBytes } from '../../python/text/kinds.js';

export const SEPARATORS = { sep: '/', extsep: '.', altsep: null, pathsep: ':', curdir: '.', pardir: '..' };

/** The text of a str or of a path object. Undefined for any other value. */
export function asPath(value: unknown): string | undefined {
  return asStr(value) ?? asStr(callSpecial(value, '__fspath__'));
}

export function expectPath(
  value: unknown,
  complaint = `expected str, bytes or os.PathLike object, not ${typeName(value)}`,
): string {
  const path = asPath(value);
  if (path !== undefined) return path;
  throw asBytes(value) ? unsupported('a path as bytes') : typeError(complaint);
}

/** POSIX gives exactly two leading slashes a meaning of their own. */
export function rootOf(path: string): string {
  return /^(?:\/\/(?!\/)|\/)?/.exec(path)?.[0] ?? '';
}

/** The names between the slashes, without `.`. */
export function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const [segment] of path.matchAll(/[^/]+/g)) if (segment !== '.') append(segments, segment);
  return segments;
}

/** An absolute path discards those before it. */
export function joinPaths(paths: readonly string[]): string {
  const kept = paths.slice(
    Math.max(
      0,
      paths.findLastIndex((path) => path.startsWith('/')),
    ),
  );
  const needsSlash = (path: string, index: number) => index < kept.length - 1 && path !== '' && !path.endsWith('/');
  return joinTexts(kept, '', (path, index) => (needsSlash(path, index) ? `${path}/` : path));
}

/** From its last dot on, unless only dots come before that. */
export function extensionOf(name: string): string {
  const [dot, start] = [name.lastIndexOf('.'), name.search(/[^.]/)];
  return start >= 0 && dot > start ? name.slice(dot) : '';
}

/** How many items all the sequences start with alike. */
export function sharedLength([first = [], ...others]: readonly ArrayLike<string>[]): number {
  let length = 0;
  while (length < first.length && others.every((other) => other[length] === first[length])) length++;
  return length;
}

/** The way from one list of segments to another. */
export function route(from: readonly string[], to: readonly string[]): string[] {
  const shared = sharedLength([from, to]);
  return [...from.slice(shared).fill('..'), ...to.slice(shared)];
}
