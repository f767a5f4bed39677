import { basename, extname, join, relative, resolve, sep } from 'node:path';
import { filesUnder } from '../engine/file-tree.js';
import { isInside, statOf } from '../engine/files.js';
import { isTemplateFile } from '../engine/views.js';
import { PhmlError } from '../errors/phml-error.js';
import { componentName } from '../markup/tags.js';

/** The components at a path, by name. A name is the path from `ignore`, or else from the directory that is added. */
export function componentFiles(path: string, ignore: string | undefined): Map<string, string> {
  const full = resolve(path);
  const isDirectory = statOf(full)?.isDirectory();
  const files = isDirectory ? [...filesUnder(full)].filter(isTemplateFile).map((file) => join(full, file)) : [full];
  const root = ignore === undefined ? (isDirectory ? full : resolve(full, '..')) : ignoredRoot(path, ignore);

  const named = new Map<string, string>();
  for (const file of files) {
    const stem = join(file, '..', basename(file, extname(file)));
    const name = componentName(relative(root, stem).replaceAll(sep, '/'));
    const rival = named.get(name);
    if (rival) throw new PhmlError('DUPLICATE_COMPONENT', `${rival} and ${file} are both <${name}>: rename the file`);
    named.set(name, file);
  }
  return named;
}

function ignoredRoot(path: string, ignore: string): string {
  if (isInside(resolve(ignore), resolve(path))) return resolve(ignore);
  throw new PhmlError('INVALID_OPTION', `the option "ignore" must be a directory that ${path} is in, not ${ignore}`);
}
