import { dirname, join } from 'node:path';
import { isInside } from './files.js';
import type { Snapshot } from './snapshot.js';
import { withExtension } from './spellings.js';

export const LAYOUT_FILES: readonly string[] = withExtension('layout', 'phml');

/** The `layout.phml` nearest to a file: in its directory or above, as far as its views root. Never the file itself. */
export function layoutAround(file: string, roots: readonly string[], snapshot: Snapshot): string | undefined {
  const root = roots.find((candidate) => isInside(candidate, file));
  if (root === undefined) return undefined;
  for (let directory = dirname(file); ; directory = dirname(directory)) {
    const candidates = LAYOUT_FILES.map((name) => join(directory, name));
    const layout = candidates.includes(file)
      ? undefined
      : candidates.find((candidate) => snapshot.kindOf(candidate) === 'file');
    if (layout !== undefined || directory === root) return layout;
  }
}
