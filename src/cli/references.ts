import { LAYOUT, type Template } from '../compiler/template.js';
import { DISK } from '../engine/file-tree.js';
import type { ModuleFinder } from '../engine/module-finder.js';
import { findView } from '../engine/views.js';
import { errorAt, type PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import type { Warning } from '../errors/warning.js';
import { isText } from '../python/syntax/nodes.js';
import { BUILTIN_MODULES } from '../runtime/modules/index.js';
import { faultOf } from './recovery.js';

// What a file names, and a render looks up. Only top-level statements count, as any other may be guarded.

export function missingLayouts({ source, module, role }: Template, views: readonly string[]): PhmlError[] {
  return module.flatMap((step) => {
    if (role !== 'view' || (step.nodeType !== 'Assign' && step.nodeType !== 'AnnAssign')) return [];
    const targets = step.nodeType === 'Assign' ? step.targets : [step.target];
    const { value } = step;
    if (!value || !isText(value) || !targets.some((name) => name.nodeType === 'Name' && name.id === LAYOUT)) return [];
    const fault = faultOf(() => findView(value.value, views, DISK));
    return fault ? errorAt(source, step.start, fault.code, fault.message) : [];
  });
}

/** These are warnings, since an app may give any module. `given` holds those that it is known to. */
export function missingModules(
  { source, module }: Pick<Template, 'source' | 'module'>,
  finder: ModuleFinder,
  given: readonly string[],
): Warning[] {
  return module.flatMap((step) =>
    importsOf(step)
      .filter((name) => !given.some((one) => topOf(one) === topOf(name)) && !exists(source, name, finder))
      .map((name): Warning => {
        const remedy = name.startsWith('.') ? '' : `. If the app or CPython gives it, pass --module ${topOf(name)}`;
        const place = { source, offset: 'start' in step ? step.start : 0 };
        return { code: 'UNKNOWN_MODULE', place, reason: `there is no module ${name}${remedy}` };
      }),
  );
}

function importsOf(step: Template['module'][number]): string[] {
  if (step.nodeType === 'Import') return step.names.map(({ name }) => name);
  if (step.nodeType !== 'ImportFrom' || step.module === '__future__') return [];
  return ['.'.repeat(step.level ?? 0) + (step.module ?? '')];
}

function topOf(dotted: string): string {
  return dotted.replace(/(?<=[^.])\..*/, '');
}

function exists(importer: Source, dotted: string, finder: ModuleFinder): boolean {
  const path = dotted.replace(/^\.+/, '');
  const dots = dotted.length - path.length;
  const leadsOn = (directory: string | undefined, [name = '', ...rest]: readonly string[]): boolean => {
    const found = directory === undefined ? undefined : finder.find(directory, name);
    return found !== undefined && (rest.length === 0 || leadsOn(found.directory, rest));
  };
  const starts = dots > 0 ? [finder.directoryOf(importer, dots)] : finder.searchPath(importer);
  return BUILTIN_MODULES.has(dotted) || starts.some((directory) => leadsOn(directory, path.split('.')));
}
