import { basename } from 'node:path';
import type { Role, Template } from '../compiler/index.js';
import { warningsOf } from '../compiler/warnings/index.js';
import { isInside } from '../engine/files.js';
import { Library } from '../engine/library.js';
import { MarkdownHost } from '../engine/markdown.js';
import { DiskModules } from '../engine/module-code.js';
import { ModuleFinder } from '../engine/module-finder.js';
import { type Options, type Settings, settle } from '../engine/options.js';
import { View } from '../engine/view.js';
import { isTemplateFile } from '../engine/views.js';
import type { PhmlError } from '../errors/phml-error.js';
import type { Warning } from '../errors/warning.js';
import { parseModule } from '../python/module.js';
import { isModuleFile } from './inputs.js';
import { errorsIn, faultOf } from './recovery.js';
import { missingLayouts, missingModules } from './references.js';

/** Compiles any one file of a project, as what it is there: a view, a layout, a component or a module. */
export class Workspace {
  readonly #settings: Settings;
  readonly #markdown: MarkdownHost;
  readonly #modules: DiskModules;
  readonly #finder: ModuleFinder;
  #library: Library | undefined;

  constructor(options: Options) {
    this.#settings = settle(options);
    this.#markdown = new MarkdownHost(this.#settings);
    this.#modules = new DiskModules(this.#settings);
    this.#finder = new ModuleFinder(this.#settings, this.#modules);
  }

  /** The function that the file becomes. */
  compile(file: string): object | undefined {
    if (isModuleFile(file)) return this.#modules.body(file);
    return this.#withLibrary((library) => {
      const role = this.#roleOf(file);
      if (role === 'layout') return library.layoutsFrom(file)[0]?.render;
      if (role === 'component') return library.compileView(this.#read(file, library), false).render;
      const snapshot = library.newSnapshot();
      return new View(snapshot.read(file), library, snapshot, this.#settings.views, this.#withLibrary).render;
    });
  }

  /** All that is wrong with a file, or suspicious. `modules` names those that the app gives. */
  check(file: string, modules: readonly string[]): { errors: PhmlError[]; warnings: Warning[] } {
    const first = faultOf(() => this.compile(file));
    const errors = first ? [first] : [];
    const warnings: Warning[] = [];
    // What stops any of these steps has stopped the compile too.
    if (isModuleFile(file)) {
      faultOf(() => warnings.push(...missingModules(this.#readModule(file), this.#finder, modules)));
      return { errors, warnings };
    }
    faultOf(() => {
      const source = this.#withLibrary((library) => library.newSnapshot().read(file));
      const tree = first && this.#withLibrary((library) => library.parse(source));
      const read = (library: Library) => library.read(source, this.#roleOf(file), library.newSnapshot(), tree);
      const compile = () => this.#withLibrary((library) => library.compileView(read(library), false));
      if (tree) errors.push(...errorsIn(file, tree, compile));
      const sound = this.#withLibrary(read);
      errors.push(...missingLayouts(sound, this.#settings.views));
      warnings.push(...missingModules(sound, this.#finder, modules));
      warnings.push(
        ...this.#withLibrary(({ misspeltLayouts }) => misspeltLayouts.around(file)).filter(
          ({ place }) => place.source.file === file,
        ),
      );
      // These are of the file as it is written, since a cut may have taken away a name or a slot.
      warnings.push(...this.#withLibrary((library) => warningsOf(this.#read(file, library), library.neighbours)));
    });
    return { errors, warnings };
  }

  #readModule(file: string): Pick<Template, 'source' | 'module'> {
    const source = this.#modules.snapshot.read(file);
    return { source, module: parseModule(source, this.#settings.limits.nesting) };
  }

  #read(file: string, library: Library): Template {
    return library.read(library.newSnapshot().read(file), this.#roleOf(file));
  }

  #roleOf(file: string): Role {
    if (isTemplateFile(file) && this.#settings.components.some((root) => isInside(root, file))) return 'component';
    return /^layout\.phml$/i.test(basename(file)) ? 'layout' : 'view';
  }

  readonly #withLibrary = <Result>(step: (library: Library) => Result): Result => {
    try {
      this.#library ??= new Library(this.#settings, this.#markdown);
      return step(this.#library);
    } catch (error) {
      // It may be half linked.
      this.#library = undefined;
      throw error;
    }
  };
}
