import { DISK } from '../engine/file-tree.js';
import type { ModuleFinder } from '../engine/module-finder.js';
import { MODULE_EXTENSION } from '../engine/spellings.js';
import type { Source } from '../errors/source.js';
import type { Found } from '../runtime/imports/finder.js';
import { BUILTIN_MODULES } from '../runtime/modules/index.js';

/** The files that importing a dotted name could run. A last part of `*` is any file of a package. */
export function filesImportedBy(importer: Source, dotted: string, finder: ModuleFinder): string[] {
  const path = dotted.replace(/^\.+/, '');
  const dots = dotted.length - path.length;
  const parts = path === '' ? [] : path.split('.');
  const first = dots > 0 ? '' : (parts.shift() ?? '');
  const starts = dots > 0 ? [finder.directoryOf(importer, dots)] : finder.searchPath(importer);
  const candidates = starts.flatMap((directory) => finder.find(directory, first) ?? []);
  const top = candidates.find(({ file }) => file !== undefined) ?? candidates[0];

  const found: Found[] = top ? [top] : [];
  let directory = top?.directory;
  for (const part of parts) {
    if (directory === undefined) break;
    const within = directory;
    const names = part === '*' ? DISK.namesIn(within).map((name) => name.replace(MODULE_EXTENSION, '')) : [part];
    const children = names.flatMap((name) => finder.find(within, name) ?? []);
    found.push(...children);
    directory = children[0]?.directory;
  }
  return found.flatMap(({ file }) => file ?? []);
}

/** The built-in modules on the way to a dotted name, and those below it, which are its attributes. */
export function builtinsImportedBy(dotted: string): string[] {
  return [...BUILTIN_MODULES.keys()].filter(
    (name) => `${dotted}.`.startsWith(`${name}.`) || name.startsWith(`${dotted}.`),
  );
}
