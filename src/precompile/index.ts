import { join } from 'node:path';
import { ViewCache } from '../engine/cache.js';
import { filesUnder } from '../engine/file-tree.js';
import { DiskModules } from '../engine/module-code.js';
import { ModuleFinder } from '../engine/module-finder.js';
import type { Settings } from '../engine/options.js';
import { PRECOMPILED_VERSION } from '../engine/precompiled.js';
import { mayBeView } from '../engine/views.js';
import { PhmlError } from '../errors/phml-error.js';
import { array, type Js, lines, quote } from '../python/js.js';
import { Functions } from './functions.js';
import { builtinsImportedBy, filesImportedBy } from './imports.js';
import { pathLiteral } from './paths.js';
import { describeViews } from './views.js';

/** One ES module that holds every view under the roots, with all that the views use. No template or module is run. */
export function precompile(settings: Settings): string {
  const files = settings.views.flatMap((root) =>
    [...filesUnder(root)].filter(mayBeView).map((path) => join(root, path)),
  );
  if (files.length === 0)
    throw new PhmlError('VIEW_NOT_FOUND', `there are no views to precompile in ${settings.views.join(', ')}`);
  const cache = new ViewCache(settings);
  const functions = new Functions();
  const views = describeViews(
    [...new Set(files)].sort().map((file) => cache.file(file, true)),
    functions,
  );

  const disk = new DiskModules(settings);
  const finder = new ModuleFinder(settings, disk);
  const modules = new Map<string, Js>();
  const builtins = new Set<string>();
  for (const { source, imports } of functions.added) {
    for (const name of imports) {
      for (const builtin of builtinsImportedBy(name)) builtins.add(builtin);
      for (const file of filesImportedBy(source, name, finder)) {
        if (!modules.has(file)) modules.set(file, functions.reference(disk.body(file)));
      }
    }
  }

  const imported = [...builtins].map((name, index) => ({ name: quote(name), local: `builtin${index}` }));
  const kinds = [...disk.snapshot.kinds].filter(([, kind]) => kind !== 'absent');
  return lines(
    '// Written by phml from its templates. Do not edit it: precompile again.',
    '// @ts-nocheck',
    `import { ${['runtime', ...imported.map(({ name, local }) => `${name} as ${local}`)].join(', ')} } from 'phml/runtime';`,
    functions.definitions(),
    'export default {',
    `version: ${PRECOMPILED_VERSION},`,
    `roots: ${array(settings.views.map(pathLiteral))},`,
    `scopes: ${array(settings.scopes.map(pathLiteral))},`,
    `views: ${mapOf(views)},`,
    `modules: ${mapOf([...modules].map(([file, body]) => array([pathLiteral(file), body])))},`,
    `kinds: ${mapOf(kinds.map(([path, kind]) => array([pathLiteral(path), quote(kind)])))},`,
    `builtins: ${mapOf(imported.map(({ name, local }) => array([name, local])))},`,
    '};\n',
  );
}

function mapOf(entries: readonly Js[]): Js {
  return `new Map([${entries.map((entry) => `\n${entry},`).join('')}\n])`;
}
