import { join } from 'node:path';
import type { Warning } from '../errors/warning.js';
import { DISK } from './file-tree.js';
import { directoriesAround, LAYOUT_FILES } from './layouts.js';

/** Files such as `Layout.phml`, which are the layout only where the file system ignores case. */
export class MisspeltLayouts {
  /** Kept, so that each is reported once. */
  readonly #warnings = new Map<string, Warning>();

  constructor(private readonly roots: readonly string[]) {}

  /** Those that would be around a view. */
  around(file: string): Warning[] {
    return [...directoriesAround(file, this.roots)].flatMap((directory) => {
      const names = DISK.namesIn(directory).filter((name) => name.toLowerCase() === 'layout.phml');
      return names.some((name) => LAYOUT_FILES.includes(name)) ? [] : names.map((name) => this.#about(directory, name));
    });
  }

  #about(directory: string, name: string): Warning {
    const file = join(directory, name);
    const reason = `${name} is the layout on macOS and Windows, but not on Linux: rename it to layout.phml`;
    const warning = this.#warnings.get(file) ?? {
      code: 'MISSPELT_LAYOUT',
      place: { source: { file, text: '' }, offset: 0 },
      reason,
    };
    this.#warnings.set(file, warning);
    return warning;
  }
}
