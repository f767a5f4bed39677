import { load } from '../lazy.js';
import { generateModule, parseModule } from '../python/module.js';
import type { ModuleBody } from '../runtime/imports/modules.js';
import { BUILTIN_MODULES } from '../runtime/modules/index.js';
import { evaluate, withinStack } from './evaluate.js';
import type { Kind } from './file-tree.js';
import type { ModuleCode } from './module-finder.js';
import type { Settings } from './options.js';
import { Snapshot } from './snapshot.js';

/** Modules from the disk. It looks at each path once, and can tell whether any has changed since. */
export class DiskModules implements ModuleCode {
  readonly snapshot: Snapshot;

  constructor(private readonly settings: Settings) {
    this.snapshot = new Snapshot(settings.limits);
  }

  kindOf(path: string): Kind {
    return this.snapshot.kindOf(path);
  }

  body(file: string): ModuleBody {
    const source = this.snapshot.read(file);
    const { limits, strict } = this.settings;
    return withinStack(source, () => evaluate(generateModule(source, parseModule(source, limits.nesting), strict)));
  }

  builtin(name: string): Readonly<Record<string, unknown>> | undefined {
    const file = BUILTIN_MODULES.get(name);
    return file ? load<{ members: Record<string, unknown> }>(`runtime/modules/${file}`).members : undefined;
  }
}
