import { dirname, join } from 'node:path';
import { statOf } from '../engine/files.js';
import { load } from '../lazy.js';
import { CONFIG_FILES, DEFAULT_SOURCE } from '../site/config/files.js';
import { type EngineFlags, optionsOf } from './flags.js';
import type { SiteFolder } from './site-folder.js';

/** Which site a directory is in. A flag that says what `phml.yml` would makes it none. */
export class SiteFinder {
  readonly #found = new Map<string, SiteFolder | undefined>();

  constructor(private readonly flags: EngineFlags) {}

  /** `directory` is absolute. */
  around(directory: string): SiteFolder | undefined {
    const { views, components, base } = this.flags;
    if ((views ?? components ?? base) !== undefined) return undefined;
    if (!this.#found.has(directory)) this.#found.set(directory, this.#search(directory));
    return this.#found.get(directory);
  }

  #search(directory: string): SiteFolder | undefined {
    if ([...CONFIG_FILES, DEFAULT_SOURCE].some((name) => statOf(join(directory, name)))) {
      const { SiteFolder } = load<typeof import('./site-folder.js')>('cli/site-folder.js');
      return new SiteFolder(directory, optionsOf(this.flags));
    }
    return directory === dirname(directory) ? undefined : this.around(dirname(directory));
  }
}
