import { lstatSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { DISK, filesUnder } from '../engine/file-tree.js';
import { isLitter, statOf, unlessAbsent } from '../engine/files.js';
import { saveFile } from '../engine/write.js';
import { PhmlError } from '../errors/phml-error.js';
import { THEME_FILE, themeNamed } from './themes.js';

/** Writes all of it, or nothing. */
export function writeStarter(directory: string): void {
  const refuse = (why: string) => new PhmlError('UNSAFE_DESTINATION', `${directory} ${why}: name a new directory`);
  const root = resolve(directory);
  if (statOf(root)?.isDirectory() === false) throw refuse('is a file');
  if (DISK.namesIn(root).some((name) => name !== '.git' && !isLitter(name))) throw refuse('is not empty');

  const files = starterFiles();
  const added = new Set([...files.keys()].map((path) => outermostAbsent(join(root, path))));
  try {
    for (const [path, content] of files) saveFile(join(directory, path), content);
  } catch (error) {
    for (const path of added) if (statOf(path)) rmSync(path, { recursive: true });
    throw error;
  }
}

function starterFiles(): Map<string, string> {
  const starter = join(dirname(createRequire(import.meta.url).resolve('phml/package.json')), 'starter');
  const files = new Map([...filesUnder(starter)].map((path) => [path, readFileSync(join(starter, path), 'utf8')]));
  files.set(`public/${THEME_FILE}`, themeNamed('github-dark'));
  // npm leaves a file of this name out of a package.
  return files.set('.gitignore', 'node_modules\nout\n');
}

function outermostAbsent(path: string): string {
  const parent = dirname(path);
  return parent === path || unlessAbsent(parent, () => lstatSync(parent)) ? path : outermostAbsent(parent);
}
