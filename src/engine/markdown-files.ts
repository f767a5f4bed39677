import { realpathSync } from 'node:fs';
import { Failure } from '../runtime/failure.js';
import { DISK } from './file-tree.js';
import { isInside, statOf, unlessAbsent } from './files.js';
import type { Snapshot } from './snapshot.js';
import { asStored } from './spellings.js';

const MARKDOWN_FILE = /\.(?:md|markdown)$/i;

export function readMarkdown(path: string, snapshot: Snapshot): string {
  const file = asStored(path, snapshot);
  if (!statOf(file)?.isFile()) throw notFound(file);
  return snapshot.read(file).text;
}

/** The real path of a file that a request may have named. It must be Markdown, and inside a root, at both ends of any link. */
export function confine(path: string, roots: readonly string[]): string {
  const realRoots = roots.flatMap((root) => realPathOf(root) ?? []);
  const vet = (file: string, allowed: readonly string[]) => {
    if (!allowed.some((root) => isInside(root, file))) {
      const reason = `${path} leads outside the views, components and markdown.roots directories: ${roots.join(', ')}`;
      throw new Failure('MARKDOWN_OUTSIDE_ROOTS', reason);
    }
    if (!MARKDOWN_FILE.test(file)) {
      throw new Failure('INVALID_MARKDOWN', `a computed src must be a .md or .markdown file, and ${path} is not one`);
    }
  };
  // First by its name alone, so that the error does not tell which files there are outside.
  vet(path, [...roots, ...realRoots]);
  const real = realPathOf(asStored(path, DISK));
  if (real === undefined) throw notFound(path);
  vet(real, realRoots);
  return real;
}

function realPathOf(path: string): string | undefined {
  return unlessAbsent(path, () => realpathSync.native(path));
}

function notFound(file: string): Failure {
  return new Failure('MARKDOWN_NOT_FOUND', `there is no Markdown file ${file}`);
}
