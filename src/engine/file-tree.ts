import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { statOf, unlessAbsent } from './files.js';

export type Kind = 'file' | 'directory' | 'absent';

/** What lookups need to know of files: from the disk, or from the list in a precompiled module. */
export interface FileTree {
  kindOf(path: string): Kind;
  namesIn(directory: string): string[];
}

export const DISK: FileTree = {
  kindOf(path) {
    const stats = statOf(path);
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'directory' : 'absent';
  },
  namesIn: (directory) => unlessAbsent(directory, () => readdirSync(directory)) ?? [],
};

export function listedTree(kinds: ReadonlyMap<string, Kind>): FileTree {
  return {
    kindOf: (path) => kinds.get(path) ?? 'absent',
    namesIn: (directory) =>
      [...kinds.keys()].filter((path) => dirname(path) === directory).map((path) => basename(path)),
  };
}

/** Hidden files are editors' own. */
export function isHidden(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/**
 * Every file under a directory, as a path from it with `/`. Links are followed, but not back into a directory
 * above.
 */
export function* filesUnder(
  root: string,
  isSkipped = isHidden,
  prefix = '',
  ancestors: readonly string[] = [],
): Iterable<string> {
  const directory = join(root, prefix);
  const real = unlessAbsent(directory, () => realpathSync.native(directory));
  if (real === undefined || ancestors.includes(real)) return;
  const entries = unlessAbsent(directory, () => readdirSync(directory, { withFileTypes: true })) ?? [];
  for (const entry of entries) {
    if (isSkipped(entry.name)) continue;
    const target = entry.isSymbolicLink() ? statOf(join(directory, entry.name)) : entry;
    if (target?.isDirectory()) yield* filesUnder(root, isSkipped, `${prefix}${entry.name}/`, [...ancestors, real]);
    else if (target?.isFile()) yield prefix + entry.name;
  }
}
