import { dirname, join } from 'node:path';
import { isInside } from './files.js';
import type { Snapshot } from './snapshot.js';
import { withExtension } from './spellings.js';

export const LAYOUT_FILES: readonly string[] = withExtension('layout', 'phml');

/** Where a file's layouts may be: its own directory and those above, as far as its views root. */
export function* directoriesAround(file: string, roots: readonly string[]): Generator<string> {
  const root = roots.find((candidate) => isInside(candidate, file));
  if (root === undefined) return;
  for (let directory = dirname(file); ; directory = dirname(directory)) {
    yield directory;
    if (directory === root) return;
  }
}

/** The `layout.phml` nearest to a file. Never the file itself. */
export function layoutAround(file: string, roots: readonly string[], snapshot: Snapshot): string | undefined {
  for (const directory of directoriesAround(file, roots)) {
    const candidates = LAYOUT_FILES.map((name) => join(directory, name));
    const layout = candidates.includes(file)
      ? undefined
      : candidates.find((candidate) => snapshot.kindOf(candidate) === 'file');
    if (layout !== undefined) return layout;
  }
  return undefined;
}
