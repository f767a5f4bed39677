import { readFileSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { PhmlError } from '../errors/phml-error.js';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE']);

/** Each is given the path of every file that is read. Reads happen deep in the compiler and in a view's imports. */
export const readers = new Set<Set<string>>();

export function codeOf(error: unknown): string {
  return String(Object(error).code);
}

/** What a file operation gives, or undefined if there is nothing at the path. */
export function unlessAbsent<Result>(path: string, operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch (error) {
    if (ABSENT.has(codeOf(error))) return undefined;
    throw new PhmlError(
      'UNREADABLE_FILE',
      `cannot read ${path}: ${error instanceof Error ? error.message : error}`,
      [],
      error,
    );
  }
}

export function statOf(path: string): Stats | undefined {
  return unlessAbsent(path, () => statSync(path, { throwIfNoEntry: false }));
}

export function requireDirectory(path: string): void {
  if (!statOf(path)?.isDirectory()) throw new PhmlError('UNREADABLE_FILE', `there is no directory ${path}`);
}

/** Only a regular file is read: a pipe would block for ever. Nor is one of more than `most` bytes. */
export function readBytes(path: string, most = Number.POSITIVE_INFINITY): Buffer | undefined {
  for (const reader of readers) reader.add(path);
  const stats = statOf(path);
  return stats?.isFile() && stats.size <= most ? unlessAbsent(path, () => readFileSync(path)) : undefined;
}

/** What a file manager leaves in any directory that it shows. */
export function isLitter(name: string): boolean {
  return /^(?:\.DS_Store|\._.*|Thumbs\.db|desktop\.ini)$/i.test(name);
}

export function isInside(root: string, path: string): boolean {
  const way = relative(root, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
