import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { directoryWith } from './views.js';

export const ROOT = join(import.meta.dirname, '../..');

/** A directory that holds `files`, and has phml and these other packages installed. */
export function projectWith(files, packages = []) {
  const project = directoryWith({ 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules/phml'), 'junction');
  for (const name of packages)
    symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  return project;
}

/** The default export of a precompiled module, given as text. Node loads it, with no transform by the test runner. */
export function loadModule(text) {
  return createRequire(import.meta.url)(join(projectWith({ 'views.js': text }), 'views.js')).default;
}
