import { dirname, join, resolve } from 'node:path';
import type { Source } from '../errors/source.js';
import { load } from '../lazy.js';
import { duringRender, Failure } from '../runtime/failure.js';
import type { CPython, Finder, Found } from '../runtime/imports/finder.js';
import type { ModuleBody } from '../runtime/imports/modules.js';
import { offTheClock } from '../runtime/python/allowance.js';
import { loadDecimalsWith } from '../runtime/python/host/decimals.js';
import type { FileTree } from './file-tree.js';
import type { Settings } from './options.js';
import { asStored, MODULE_EXTENSION, withExtension } from './spellings.js';
import { STRING_FILE } from './store.js';

// A decimal from JavaScript needs the module with no import.
loadDecimalsWith(() => load('runtime/modules/decimal/index.js', 'its module decimal'));

/** Where the code of modules is: on the disk, or in a precompiled module. */
export interface ModuleCode extends Pick<FileTree, 'kindOf'>, Pick<Finder<ModuleBody>, 'builtin'> {
  body(file: string): ModuleBody | undefined;
}

/** Python's rules for which file a module is. */
export class ModuleFinder implements Finder<ModuleBody> {
  constructor(
    private readonly settings: Pick<Settings, 'scopes' | 'cpython' | 'additions'>,
    private readonly code: ModuleCode,
  ) {}

  /** A template that is a string stands in the working directory. */
  directoryOf({ file }: Source, dots: number): string {
    return resolve(dirname(file), '../'.repeat(dots - 1));
  }

  /** A file finds its neighbours as a script does, but a file in a package finds only that package's neighbours. */
  searchPath({ file }: Source, name = ''): readonly string[] {
    const added = this.settings.additions?.modules.get(name);
    if (added !== undefined) return [added];
    if (file === STRING_FILE) return this.settings.scopes;
    let directory = resolve(dirname(file));
    while (
      MODULE_EXTENSION.test(file) &&
      this.#fileFor(join(directory, '__init__')) &&
      dirname(directory) !== directory
    ) {
      directory = dirname(directory);
    }
    const { scopes } = this.settings;
    return scopes.includes(directory) ? scopes : [directory, ...scopes];
  }

  find(directory: string, name: string): Found | undefined {
    const path = asStored(join(directory, name), this.code);
    const isDirectory = this.code.kindOf(path) === 'directory';
    const initialiser = isDirectory ? this.#fileFor(join(path, '__init__')) : undefined;
    const file = initialiser || name === '' ? undefined : this.#fileFor(path);
    if (file) return { file, directory: undefined };
    return isDirectory ? { file: initialiser, directory: path } : undefined;
  }

  compile(file: string): ModuleBody {
    const body = offTheClock(() => duringRender(() => this.code.body(file)));
    if (!body) throw new Failure('UNREADABLE_FILE', `${file} is not in the precompiled module`);
    return body;
  }

  builtin(name: string): Readonly<Record<string, unknown>> | undefined {
    return this.code.builtin(name);
  }

  cpython(): CPython | undefined {
    const { cpython } = this.settings;
    if (!cpython) return undefined;
    const { connectCPython } = duringRender(() =>
      load<typeof import('./cpython.js')>('engine/cpython.js', 'what the `cpython` option needs'),
    );
    return { import: (name) => offTheClock(() => connectCPython(cpython).import(name)) };
  }

  #fileFor(stem: string): string | undefined {
    return ['py', 'pyxp']
      .flatMap((extension) => withExtension(stem, extension))
      .map((file) => asStored(file, this.code))
      .find((file) => this.code.kindOf(file) === 'file');
  }
}
