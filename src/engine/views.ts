import { basename, dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { PhmlError } from '../errors/phml-error.js';
import { didYouMean } from '../errors/suggest.js';
import type { FileTree } from './file-tree.js';
import { isInside } from './files.js';
import { asStored, withExtension } from './spellings.js';

/** The file of a view, from the first root that has it. A name is never allowed to lead outside the roots. */
export function findView(name: string, roots: readonly string[], tree: FileTree): string {
  const found = lookUp(name, roots, tree);
  if (found) return found;
  const paths = pathsOf(name, roots);
  if (paths.length === 0) {
    throw new PhmlError(
      'VIEW_OUTSIDE_ROOTS',
      `the view "${name}" is outside the views directories: ${roots.join(', ')}`,
    );
  }
  const broken = paths
    .filter((path) => !roots.includes(path))
    .map((path) => `${path}.phml`)
    .find((file) => isListed(file, tree));
  if (broken) {
    const reason = `there is no view "${name}": ${broken} is not a file, nor a link that leads to one`;
    throw new PhmlError('VIEW_NOT_FOUND', reason);
  }
  const neighbours = paths.flatMap((path) => tree.namesIn(dirname(path))).filter(isTemplateFile);
  const stems = neighbours.map((file) => basename(file, extname(file)));
  const suggestion = didYouMean(basename(name), stems, (stem) => `"${join(dirname(name), stem)}"`);
  throw new PhmlError('VIEW_NOT_FOUND', `there is no view "${name}" in ${roots.join(', ')}.${suggestion}`);
}

function isListed(path: string, tree: FileTree): boolean {
  return tree.namesIn(dirname(path)).includes(basename(path));
}

export function hasView(name: string, roots: readonly string[], tree: FileTree): boolean {
  return lookUp(name, roots, tree) !== undefined;
}

function lookUp(name: string, roots: readonly string[], tree: FileTree): string | undefined {
  // A relative name may come from a request, and must not make a template of just any file under the roots.
  const mayBeFile = isAbsolute(name) || mayBeView(name);
  const candidates = pathsOf(name, roots).flatMap((path) => {
    const stems = roots.includes(path) ? [join(path, 'index')] : [path, join(path, 'index')];
    return [...(mayBeFile ? [path] : []), ...stems.flatMap((stem) => withExtension(stem, 'phml'))];
  });
  for (const candidate of candidates) {
    const file = asStored(candidate, tree);
    if (tree.kindOf(file) === 'file' && roots.some((root) => isInside(root, file))) return file;
  }
  return undefined;
}

function pathsOf(name: string, roots: readonly string[]): string[] {
  return roots.map((root) => resolve(root, name)).filter((path) => roots.some((root) => isInside(root, path)));
}

/** An HTML file is a view too, but only under its full name. */
export function mayBeView(name: string): boolean {
  return /\.(?:phml|html?)$/i.test(name);
}

export function isTemplateFile(name: string): boolean {
  return /\.phml$/i.test(name);
}
