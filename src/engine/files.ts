import { readFileSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { PhmlError } from '../errors/phml-error.js';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE']);

/** What a file operation gives, or undefined if there is nothing at the path. */
export function unlessAbsent<Result>(path: string, operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch (error) {
    if (error instanceof Error && 'code' in error && ABSENT.has(String(error.code))) return undefined;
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
  const stats = statOf(path);
  return stats?.isFile() && stats.size <= most ? unlessAbsent(path, () => readFileSync(path)) : undefined;
}

export function isInside(root: string, path: string): boolean {
  const way = relative(root, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
