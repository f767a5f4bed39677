import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Source } from '../errors/source.js';
import { load } from '../lazy.js';
import { generateModule, parseModule } from '../python/module.js';
import { duringRender } from '../runtime/failure.js';
import type { CPython, Finder, Found } from '../runtime/imports/finder.js';
import type { ModuleBody } from '../runtime/imports/modules.js';
import { BUILTIN_MODULES } from '../runtime/modules/index.js';
import { evaluate, withinStack } from './evaluate.js';
import type { Settings } from './options.js';
import { Snapshot } from './snapshot.js';

/** Finds `.py` files on disk. It looks at each path once, and can tell whether any has changed since. */
export class ModuleFinder implements Finder<ModuleBody> {
  readonly snapshot = new Snapshot();

  constructor(private readonly settings: Settings) {}

  /** A template that is a string stands in the working directory. */
  directoryOf({ file }: Source, dots: number): string {
    return resolve(dirname(file), '../'.repeat(dots - 1));
  }

  /** A file finds its neighbours as a script does, but a file in a package finds only that package's neighbours. */
  searchPath({ file }: Source): readonly string[] {
    if (!isAbsolute(file)) return this.settings.scopes;
    let directory = dirname(file);
    while (/\.py$/i.test(file) && this.#fileFor(join(directory, '__init__')) && dirname(directory) !== directory) {
      directory = dirname(directory);
    }
    const { scopes } = this.settings;
    return scopes.includes(directory) ? scopes : [directory, ...scopes];
  }

  find(directory: string, name: string): Found | undefined {
    const path = join(directory, name);
    const isDirectory = this.snapshot.kindOf(path) === 'directory';
    const initialiser = isDirectory ? this.#fileFor(join(path, '__init__')) : undefined;
    const file = initialiser || name === '' ? undefined : this.#fileFor(path);
    if (file) return { file, directory: undefined };
    return isDirectory ? { file: initialiser, directory: path } : undefined;
  }

  compile(file: string): ModuleBody {
    return duringRender(() => {
      const source = this.snapshot.read(file);
      return withinStack(source, () =>
        evaluate(source, generateModule(source, parseModule(source), this.settings.strict)),
      );
    });
  }

  builtin(name: string): Readonly<Record<string, unknown>> | undefined {
    const file = BUILTIN_MODULES.get(name);
    return file ? load<{ members: Record<string, unknown> }>(`runtime/modules/${file}`).members : undefined;
  }

  cpython(): CPython | undefined {
    const { cpython } = this.settings;
    if (!cpython) return undefined;
    const { connectCPython } = load<typeof import('./cpython.js')>('engine/cpython.js');
    return connectCPython(cpython, this.builtin('datetime') ?? {});
  }

  #fileFor(stem: string): string | undefined {
    return [`${stem}.py`, `${stem}.PY`].find((file) => this.snapshot.kindOf(file) === 'file');
  }
}
