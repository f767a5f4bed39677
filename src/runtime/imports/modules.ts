import type { Source } from '../../errors/source.js';
import type { OnWarning } from '../../errors/warning.js';
import { isStandIn } from '../modules/index.js';
import { ImportError, ModuleNotFoundError, type PythonError, pythonError } from '../python/model/exceptions.js';
import { PyObject } from '../python/model/object.js';
import { findAttribute } from '../python/protocols/attributes.js';
import { str } from '../python/protocols/text.js';
import { runModule } from '../python/tasks.js';
import { BuiltinModule } from './builtin-module.js';
import { CPYTHON_HINT, type Finder, type Found } from './finder.js';
import { PyModule } from './module.js';
import { SourceModule } from './source-module.js';

/** A compiled `.py` file. */
export type ModuleBody = (modules: Modules, module: SourceModule) => void;

/** The modules of one engine. Each runs once, when it is first imported. */
export class Modules {
  /** By the importer's file, then by the name as it is written there: the warm path. */
  readonly #resolved = new Map<string, Map<string, unknown>>();
  readonly #loaded = new Map<string, PyModule>();
  readonly #running: SourceModule[] = [];

  constructor(
    /** The `modules` option. */
    private readonly host: Readonly<Record<string, unknown>>,
    private readonly finder: Finder<ModuleBody>,
    readonly onWarning: OnWarning,
  ) {}

  /** The module at the end of a dotted name, which may start with dots. */
  import(importer: Source, name: string): unknown {
    let module = this.#resolved.get(importer.file)?.get(name);
    if (module !== undefined) return module;
    module = this.#resolve(importer, name);
    // A package is running whenever its own files are imported, which is no cycle.
    if (this.#isRunning(module) && module.directory === undefined) throw this.#cycle(module);
    if (this.#running.length === 0) {
      this.#resolved.set(importer.file, (this.#resolved.get(importer.file) ?? new Map()).set(name, module));
    }
    return module;
  }

  /** `from module import name`, which may be a member or a submodule. */
  importFrom(module: unknown, moduleName: string, name: string): unknown {
    const member = module instanceof PyModule ? module.get(name) : findAttribute(module, name);
    if (member !== undefined && !this.#isHiddenByFile(module, name)) return member;
    const found =
      this.#child(module, nameOf(module, moduleName), name) ??
      (module instanceof BuiltinModule ? module.importMissing(name) : undefined);
    const running = [found, found ?? module].find((candidate) => this.#isRunning(candidate));
    if (running && (running === module || running.directory === undefined)) throw this.#cycle(running);
    if (found === undefined) throw pythonError(ImportError, `cannot import name '${name}' from '${moduleName}'`);
    return found;
  }

  #isHiddenByFile(module: unknown, name: string): boolean {
    if (!(module instanceof BuiltinModule) || module.directory === undefined) return false;
    return this.finder.find(module.directory, name)?.file !== undefined;
  }

  #resolve(importer: Source, dotted: string): unknown {
    const path = dotted.replace(/^\.+/, '');
    const dots = dotted.length - path.length;
    const parts = path === '' ? [] : path.split('.');
    let name = dots > 0 ? '' : (parts.shift() ?? '');
    let module = dots > 0 ? this.#package(this.finder.directoryOf(importer, dots)) : this.#topLevel(importer, name);
    for (const part of parts) {
      if (module === undefined) break;
      module = this.#child(module, nameOf(module, name), part);
      name = qualified(name, part);
    }
    if (module !== undefined) return module;

    const hint = dots > 0 || this.finder.cpython() ? '' : `. If it is in CPython's standard library, ${CPYTHON_HINT}`;
    const error = pythonError(ModuleNotFoundError, `No module named '${'.'.repeat(dots)}${name}'${hint}`);
    error.exception.setSlot('name', name);
    throw error;
  }

  /**
   * As in CPython, a directory with no `__init__.py` comes last: `views/html/` must not hide `html`.
   * A stand-in shares its name with the directory, so `views/types/user.py` is `types.user`.
   */
  #topLevel(importer: Source, name: string): unknown {
    const hosted = this.#hosted(name);
    if (hosted !== undefined) return hosted;
    const candidates = this.finder
      .searchPath(importer, name)
      .flatMap((directory) => this.finder.find(directory, name) ?? []);
    const found = candidates.find(({ file }) => file !== undefined);
    if (found) return this.#load(name, found);
    const [bare] = candidates;
    return this.#standard(name, isStandIn(name) ? bare?.directory : undefined) ?? (bare && this.#load(name, bare));
  }

  #package(directory: string): PyModule | undefined {
    const found = this.finder.find(directory, '');
    return found && this.#load(found.file === undefined ? '' : (directory.split(/[\\/]/).at(-1) ?? ''), found);
  }

  #child(parent: unknown, parentName: string, part: string): unknown {
    const name = qualified(parentName, part);
    if (!(parent instanceof PyObject)) return this.#hosted(name) ?? findAttribute(parent, part) ?? undefined;
    if (!(parent instanceof SourceModule || parent instanceof BuiltinModule)) return this.#standard(name);
    const found = parent.directory === undefined ? undefined : this.finder.find(parent.directory, part);
    if (parent instanceof BuiltinModule) {
      const child = (found?.file ? undefined : this.#standard(name)) ?? (found && this.#load(name, found));
      if (child !== undefined && !this.#isRunning(child)) parent.adopt(part, child);
      return child;
    }
    const child = found ? this.#load(name, found, parent) : this.#hosted(name);
    // `from .f import f` in a package leaves the function there, not its module.
    if (child !== undefined && parent.get(part) === undefined && !this.#isRunning(child)) parent.set(part, child);
    return child;
  }

  /** A key such as `'shop.tax'` makes a package of `shop`. */
  #hosted(name: string): unknown {
    if (Object.hasOwn(this.host, name)) return this.host[name];
    const isPackage = Object.keys(this.host).some((key) => key.startsWith(`${name}.`));
    return isPackage ? this.#once(name, () => new SourceModule(name)) : undefined;
  }

  #standard(name: string, directory?: string): unknown {
    const members = isStandIn(name) && this.finder.cpython() ? undefined : this.finder.builtin(name);
    if (!members) return this.finder.cpython()?.import(name);
    // `import collections` gives `collections.abc` too, which loads when it is first read.
    const submodule = (part: string) =>
      this.finder.builtin(qualified(name, part)) && this.#standard(qualified(name, part));
    const make = () => new BuiltinModule(name, directory, members, submodule, () => this.finder.cpython());
    return this.#once(directory === undefined ? name : `${name} with ${directory}`, make);
  }

  #once(key: string, make: () => PyModule): PyModule {
    const module = this.#loaded.get(key) ?? make();
    this.#loaded.set(key, module);
    return module;
  }

  #load(name: string, { file, directory }: Found, within?: PyModule): PyModule {
    const key = file ?? directory ?? name;
    const loaded = this.#loaded.get(key);
    if (loaded) return loaded;
    const module = new SourceModule(name, directory);
    this.#loaded.set(key, module);
    this.#running.push(module);
    try {
      runModule(module, within, () => file && this.finder.compile(file)(this, module));
      return module;
    } catch (error) {
      this.#loaded.delete(key);
      throw error;
    } finally {
      this.#running.pop();
    }
  }

  #isRunning(module: unknown): module is SourceModule {
    return this.#running.some((running) => running === module);
  }

  #cycle(module: SourceModule): PythonError {
    const names = [...this.#running.slice(this.#running.indexOf(module)), module].map(({ name }) => name);
    return pythonError(
      ImportError,
      `circular import: ${names.join(' -> ')}. Break the cycle, or import inside a function`,
    );
  }
}

function qualified(parent: string, part: string): string {
  return parent === '' ? part : `${parent}.${part}`;
}

function nameOf(module: unknown, written: string): string {
  return module instanceof PyObject ? str(findAttribute(module, '__name__')) : written;
}
