import { readdirSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { PhmlError } from '../errors/phml-error.js';
import { didYouMean } from '../errors/suggest.js';
import { isInside, statOf, unlessAbsent } from './files.js';

/** The file of a view, from the first root that has it. A name is never allowed to lead outside the roots. */
export function findView(name: string, roots: readonly string[]): string {
  const paths = roots.map((root) => resolve(root, name)).filter((path) => roots.some((root) => isInside(root, path)));
  if (paths.length === 0) {
    throw new PhmlError(
      'VIEW_OUTSIDE_ROOTS',
      `the view "${name}" is outside the views directories: ${roots.join(', ')}`,
    );
  }
  // A relative name may come from a request, and must not make a template of just any file under the roots.
  const mayBeFile = isAbsolute(name) || /\.(?:phml|html?)$/i.test(name);
  for (const path of paths) {
    const stems = roots.includes(path) ? [join(path, 'index')] : [path, join(path, 'index')];
    const candidates = [...(mayBeFile ? [path] : []), ...stems.flatMap((stem) => [`${stem}.phml`, `${stem}.PHML`])];
    const found = candidates.find((candidate) => statOf(candidate)?.isFile());
    if (found) return found;
  }
  const suggestion = didYouMean(
    basename(name),
    paths.flatMap(neighboursOf),
    (stem) => `"${join(dirname(name), stem)}"`,
  );
  throw new PhmlError('VIEW_NOT_FOUND', `there is no view "${name}" in ${roots.join(', ')}.${suggestion}`);
}

function neighboursOf(path: string): string[] {
  const files = unlessAbsent(path, () => readdirSync(dirname(path))) ?? [];
  return files.filter(isTemplateFile).map((file) => basename(file, extname(file)));
}

export function isTemplateFile(name: string): boolean {
  return /\.phml$/i.test(name);
}
