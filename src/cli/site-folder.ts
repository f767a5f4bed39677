import { isInside } from '../engine/files.js';
import type { Options } from '../engine/options.js';
import type { PhmlError } from '../errors/phml-error.js';
import type { Config } from '../site/config/index.js';
import { Project } from '../site/project.js';
import { isPage } from '../site/routes.js';
import { Workspace } from '../site/workspace.js';
import { faultOf } from './recovery.js';

/** A site, as the commands that take files see it. */
export class SiteFolder {
  readonly config: Config;
  readonly options: Options;
  readonly #workspace: Workspace;
  #read: Project | undefined;

  constructor(directory: string, options: Options) {
    this.#workspace = new Workspace(directory, options);
    this.config = this.#workspace.config;
    this.options = this.#workspace.options;
  }

  get #project(): Project {
    this.#read ??= new Project(this.#workspace);
    return this.#read;
  }

  /** Whether a file is among the pages or the components. */
  holds(file: string): boolean {
    return isInside(this.config.source, file) || isInside(this.config.components, file);
  }

  /** Whether a file is only ever copied or written. */
  isStatic(file: string): boolean {
    const isCopied = this.holds(file) && this.#project.routes.from(file)?.kind === 'file';
    return isCopied || isInside(this.config.public, file) || isInside(this.config.dest, file);
  }

  hasPage(file: string): boolean {
    const entry = this.#project.routes.from(file);
    return entry !== undefined && isPage(entry);
  }

  stylesheets(): string[] {
    return this.#project.routes.entries.map(({ file }) => file).filter((file) => /\.css$/i.test(file));
  }

  variablesOf(file: string): object {
    return this.#project.variablesOf(file);
  }

  /** A page, as a build writes it. */
  render(file: string, locals: object): Promise<string> {
    const { routes } = this.#project;
    const entry = routes.entries.find((candidate) => candidate.file === file);
    // Only a clash leaves a page out.
    if (!entry) throw routes.errors.find(({ message }) => message.includes(file));
    return this.#project.render(entry, locals, true);
  }

  /** What is wrong with the configuration, the routes, and the pages among some files. It runs nothing. */
  check(files: readonly string[]): { errors: PhmlError[]; warnings: PhmlError[] } {
    const { routes } = this.#project;
    const errors = [...routes.errors];
    const warnings = [...this.config.warnings, ...routes.warnings];
    const named = new Set(files);
    for (const entry of routes.entries.filter((entry) => isPage(entry) && named.has(entry.file))) {
      const fault = faultOf(() => warnings.push(...this.#project.compile(entry, true).warnings));
      if (fault) errors.push(fault);
    }
    return { errors, warnings };
  }
}
