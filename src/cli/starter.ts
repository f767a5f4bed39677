import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { DISK, filesUnder } from '../engine/file-tree.js';
import { statOf } from '../engine/files.js';
import { writeAtomically } from '../engine/write.js';
import { PhmlError } from '../errors/phml-error.js';
import { THEME_FILE, themeNamed } from './themes.js';

export function writeStarter(directory: string): void {
  const refuse = (why: string) => new PhmlError('UNSAFE_DESTINATION', `${directory} ${why}: name a new directory`);
  if (statOf(directory)?.isDirectory() === false) throw refuse('is a file');
  if (DISK.namesIn(directory).length > 0) throw refuse('is not empty');

  const starter = join(dirname(createRequire(import.meta.url).resolve('phml/package.json')), 'starter');
  for (const path of filesUnder(starter))
    writeAtomically(join(directory, path), readFileSync(join(starter, path), 'utf8'));
  writeAtomically(join(directory, 'public', THEME_FILE), themeNamed('github-dark'));
  // npm leaves a file of this name out of a package.
  writeAtomically(join(directory, '.gitignore'), 'node_modules\nout\n');
}
