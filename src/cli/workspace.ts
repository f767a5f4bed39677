import { basename } from 'node:path';
import type { Role, Template } from '../compiler/index.js';
import { warningsOf } from '../compiler/warnings/index.js';
import type { Warning } from '../compiler/warnings/warning.js';
import { isInside } from '../engine/files.js';
import { Library } from '../engine/library.js';
import { MarkdownHost } from '../engine/markdown.js';
import { DiskModules } from '../engine/module-code.js';
import { type Options, type Settings, settle } from '../engine/options.js';
import { View } from '../engine/view.js';
import { isTemplateFile } from '../engine/views.js';
import { isModuleFile } from './inputs.js';

/** Compiles any one file of a project, as what it is there: a view, a layout, a component or a module. */
export class Workspace {
  readonly #settings: Settings;
  readonly #markdown: MarkdownHost;
  #library: Library | undefined;

  constructor(options: Options) {
    this.#settings = settle(options);
    this.#markdown = new MarkdownHost(this.#settings);
  }

  /** The function that the file becomes. */
  compile(file: string): object | undefined {
    if (isModuleFile(file)) return new DiskModules(this.#settings).body(file);
    return this.#withLibrary((library) => {
      const role = this.#roleOf(file);
      if (role === 'layout') return library.layoutsFrom(file)[0]?.render;
      if (role === 'component') return library.compileView(this.#read(file, library), false).render;
      const snapshot = library.newSnapshot();
      return new View(snapshot.read(file), library, snapshot, this.#settings.views, this.#withLibrary).render;
    });
  }

  warnings(file: string): Warning[] {
    if (isModuleFile(file)) return [];
    return this.#withLibrary((library) => warningsOf(this.#read(file, library), library.neighbours));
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
