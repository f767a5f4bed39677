import { basename, dirname, join } from 'node:path';
import type { FileTree } from './file-tree.js';

// Names that look alike, or that are alike on one system, and that another system holds to be different files.

/** Of a Python module: plain, or with pysx in it. */
export const MODULE_EXTENSION = /\.py(?:xp)?$/i;

/** A path may come from a request, and each of its parts costs a look at the disk. */
const DEEPEST = 32;

/** `page.phml`, `page.PHML` and `page.Phml`. */
export function withExtension(stem: string, extension: string): string[] {
  const upper = extension.toUpperCase();
  return [extension, upper, upper.charAt(0) + extension.slice(1)].map((spelling) => `${stem}.${spelling}`);
}

/** A path with its accents as the files have them: a keyboard types `é` as one character, and macOS may store two. */
export function asStored(path: string, tree: Pick<FileTree, 'kindOf'>): string {
  const isPresent = (candidate: string) => tree.kindOf(candidate) !== 'absent';
  if (path.normalize('NFC') === path.normalize('NFD') || isPresent(path)) return path;
  const missing: string[] = [];
  let found = path;
  for (; dirname(found) !== found && !isPresent(found); found = dirname(found)) {
    if (missing.push(basename(found)) > DEEPEST) return path;
  }
  for (const name of missing.reverse()) {
    const next = [name, name.normalize('NFC'), name.normalize('NFD')].map((form) => join(found, form)).find(isPresent);
    if (next === undefined) return path;
    found = next;
  }
  return found;
}
