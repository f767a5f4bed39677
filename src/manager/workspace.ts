import { basename, dirname, extname, resolve } from 'node:path';
import { ComponentIndex } from '../engine/components.js';
import { type Engine, internals } from '../engine/engine.js';
import { statOf } from '../engine/files.js';
import { Inputs } from '../engine/inputs.js';
import { type Options, type Settings, settle } from '../engine/options.js';
import { MODULE_EXTENSION } from '../engine/spellings.js';
import { check, MODULES, OBJECT, STRING } from '../engine/validate.js';
import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { didYouMean } from '../errors/suggest.js';
import type { ParseOptions } from '../markup/parse.js';
import { componentName, isReservedTag } from '../markup/tags.js';
import { BUILTIN_MODULES, isStandIn } from '../runtime/modules/index.js';

const IDENTIFIER = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;

/** What a manager's documents can use: components, modules and variables. It keeps engines that know of them. */
export class Workspace {
  readonly #options: Options;
  readonly settings: Settings;
  readonly #components = new Map<string, Source | undefined>();
  readonly #objects: Map<string, object>;
  readonly #directories = new Map<string, string>();
  readonly #variables: Map<string, unknown>;
  /** By `compress`. An engine caches what it compiles, so any change to what it can use replaces it. */
  readonly #engines = new Map<boolean, Engine>();
  /** What those engines have read. */
  #read = new Inputs();

  constructor(options: Options) {
    check(options, OBJECT, 'the options');
    if (options.precompiled)
      throw new PhmlError('INVALID_OPTION', 'a manager compiles its documents, so it has no option "precompiled"');
    this.#options = { ...options, views: options.views ?? [] };
    this.settings = settle(this.#options);
    this.#objects = new Map(Object.entries(this.settings.modules));
    this.#variables = new Map(Object.entries(this.settings.globals ?? {}));
  }

  readonly reading = (): ParseOptions & { readonly longest: number } => {
    const index = this.#index();
    const { singleBraces, limits } = this.settings;
    return { singleBraces, deepest: limits.nesting, longest: limits.source, hasComponent: (name) => index.has(name) };
  };

  render(source: Source, locals: object | undefined, compress = this.settings.compress): string {
    if (locals != null) check(locals, OBJECT, 'the locals');
    let engine = this.#engines.get(compress);
    if (!engine) {
      const { onWarning } = this.settings;
      const options = {
        ...this.#options,
        compress,
        onWarning,
        globals: undefined,
        modules: Object.fromEntries(this.#objects),
      };
      engine = internals.engineWith(options, { components: this.#components, modules: this.#directories });
      this.#engines.set(compress, engine);
    }
    const variables = { ...Object.fromEntries(this.#variables), ...locals };
    return this.#read.during(() => internals.renderSource(engine, source, variables));
  }

  /** Runs a render whose result is to go to `path`, and refuses if it is made from that file. */
  protecting(path: string, render: () => string): string {
    new Inputs([...this.#components.values()].flatMap((source) => source?.file ?? [])).protect(path);
    // It may be only an earlier document that read the file. A new engine reads just what this one needs.
    if (this.#read.has(path)) this.#forget();
    const result = render();
    this.#read.protect(path);
    return result;
  }

  /** All of them, or none. */
  addComponents(sources: ReadonlyMap<string, Source>): void {
    for (const name of sources.keys()) {
      if (isReservedTag(name)) throw new PhmlError('DUPLICATE_COMPONENT', `<${name}> is phml's own tag`);
      if (!/^\p{L}[^\s/<>{}]*$/u.test(name))
        throw new PhmlError('INVALID_OPTION', `"${name}" cannot be the name of a component, as no tag can spell it`);
    }
    for (const [name, source] of sources) this.#components.set(name, source);
    this.#forget();
  }

  removeComponent(given: string): void {
    check(given, STRING, 'the name of the component');
    const name = componentName(given);
    const index = this.#index();
    if (!index.has(name)) throw new PhmlError('UNKNOWN_COMPONENT', index.explainMissing(name));
    this.#components.set(name, undefined);
    this.#forget();
  }

  expose(values: object): void {
    check(values, OBJECT, 'what is exposed');
    for (const [name, value] of Object.entries(values)) this.#variables.set(name, value);
  }

  redact(names: readonly string[]): void {
    for (const name of names) check(name, STRING, 'the name of a variable');
    for (const name of names) this.#variables.delete(name);
  }

  addModule(pathOrName: string, object: object | undefined): void {
    check(pathOrName, STRING, 'the path or the name of the module');
    if (object !== undefined) {
      check({ [pathOrName]: object }, MODULES, 'the modules');
      checkModuleName(pathOrName.split('.'), pathOrName);
      this.#directories.delete(pathOrName);
      this.#objects.set(pathOrName, object);
    } else if (!BUILTIN_MODULES.has(pathOrName) || (isStandIn(pathOrName) && statOf(resolve(pathOrName)))) {
      const { name, directory } = moduleAt(pathOrName);
      this.#objects.delete(name);
      this.#directories.set(name, directory);
    }
    this.#forget();
  }

  removeModule(name: string): void {
    check(name, STRING, 'the name of the module');
    if (!this.#objects.delete(name) && !this.#directories.delete(name)) {
      const suggestion = didYouMean(name, [...this.#objects.keys(), ...this.#directories.keys()]);
      throw new PhmlError('INVALID_OPTION', `no module "${name}" has been added.${suggestion}`);
    }
    this.#forget();
  }

  #forget(): void {
    this.#engines.clear();
    this.#read = new Inputs();
  }

  #index(): ComponentIndex {
    return new ComponentIndex(this.settings.components, this.#components);
  }
}

function moduleAt(given: string): { name: string; directory: string } {
  const path = resolve(given);
  const stats = statOf(path);
  if (!stats) throw new PhmlError('UNREADABLE_FILE', `cannot read ${path}: there is no such file or package`);
  if (!stats.isDirectory() && !MODULE_EXTENSION.test(path)) {
    const reason = `${path} is not Python. To add JavaScript, import it and call addModule(name, object)`;
    throw new PhmlError('INVALID_OPTION', reason);
  }
  const file = stats.isDirectory() ? basename(path) : basename(path, extname(path));
  if (file === '__init__') return moduleAt(dirname(path));
  checkModuleName([file], file);
  return { name: file, directory: dirname(path) };
}

function checkModuleName(parts: readonly string[], name: string): void {
  if (!parts.every((part) => IDENTIFIER.test(part)))
    throw new PhmlError('INVALID_OPTION', `"${name}" cannot be the name of a module, as no import can spell it`);
}
