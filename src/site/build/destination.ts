// Whether a build may write to `dest`.

import { lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInside, isLitter, unlessAbsent } from '../../engine/files.js';
import { PhmlError } from '../../errors/phml-error.js';
import type { Config } from '../config/index.js';
import { MANIFEST, writtenTo } from './manifest.js';

/** What other tools put at the top, such as `.git`, and what a volume has there from the start. */
const KEPT = /^(?:\.[^/]+|lost\+found)\/?$/;

export function checkPlace({ dest, directory, source, components, public: assets }: Config): void {
  const refuse = (why: string) => refusal(dest, why);
  const real = realPathOf(dest);
  if (isInside(real, realPathOf(directory))) throw refuse('is or holds the project: choose another directory');
  const input = [source, components, assets].find(
    (path) => isInside(real, realPathOf(path)) || isInside(realPathOf(path), real),
  );
  if (input !== undefined) throw refuse(`overlaps ${input}: choose another directory`);

  const stats = unlessAbsent(dest, () => lstatSync(dest));
  if (stats && !stats.isDirectory())
    throw refuse(`is a ${stats.isSymbolicLink() ? 'symbolic link' : 'file'}: name a directory`);
}

/** Parts what is in `dest` into the names that stay, and the last output, in which a directory follows what it holds. */
export function checkContents(dest: string): { kept: string[]; replaced: string[] } {
  const written = writtenTo(dest);
  const [kept, replaced]: [string[], string[]] = [[], []];
  const visit = (prefix: string) => {
    const directory = join(dest, prefix);
    for (const entry of unlessAbsent(directory, () => readdirSync(directory, { withFileTypes: true })) ?? []) {
      const path = prefix + entry.name + (entry.isDirectory() ? '/' : '');
      if ((entry.isFile() && isLitter(entry.name)) || (written.has(path.normalize()) && !entry.isSymbolicLink())) {
        if (entry.isDirectory()) visit(path);
        replaced.push(path);
      } else if (path !== MANIFEST && KEPT.test(path)) kept.push(entry.name);
      else throw holdsStranger(dest, path);
    }
  };
  visit('');
  return { kept, replaced };
}

export function holdsStranger(dest: string, path: string): PhmlError {
  return refusal(dest, `holds ${path}, and no build wrote that: move it, or choose another directory`);
}

function refusal(dest: string, why: string): PhmlError {
  return new PhmlError('UNSAFE_DESTINATION', `site.dest is ${dest}, which ${why}`);
}

/** Of a path whose end may not exist yet. */
function realPathOf(path: string): string {
  return unlessAbsent(path, () => realpathSync.native(path)) ?? join(realPathOf(dirname(path)), basename(path));
}
