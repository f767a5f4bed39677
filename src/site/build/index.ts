import { setImmediate as breathe } from 'node:timers/promises';
import { checkOptions, type Rules } from '../../engine/validate.js';
import { PhmlError } from '../../errors/phml-error.js';
import { Project } from '../project.js';
import { type Entry, isPage, outputOf } from '../routes.js';
import type { Workspace } from '../workspace.js';
import { Draft } from './draft.js';
import { LinkChecker } from './links.js';
import { type Problem, Problems } from './problems.js';

export interface BuildOptions {
  /** Called after each page, feed or file. */
  readonly onProgress?: (progress: { done: number; total: number; url: string }) => void;
  /** Stops the build, which then rejects and leaves `dest` as it was. */
  readonly signal?: AbortSignal;
}

export interface BuildResult {
  /** If there is any, nothing has been written. */
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** How many pages have been written, and how many other files. */
  readonly pages: number;
  readonly files: number;
}

const RULES: Rules<BuildOptions> = {
  onProgress: { expected: 'a function', accepts: (value) => typeof value === 'function' },
  signal: { expected: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal },
};

export async function build(open: () => Workspace, options: BuildOptions): Promise<BuildResult> {
  checkOptions(options, RULES, 'build option');
  const [errors, warnings] = [new Problems(), new Problems()];
  let written: readonly Entry[] = [];
  try {
    const workspace = open();
    for (const warning of workspace.config.warnings) warnings.add(warning);
    const project = new Project(workspace);
    await new Builder(project, errors, warnings).run(options);
    if (errors.size === 0) written = project.routes.entries;
  } catch (error) {
    if (!(error instanceof PhmlError)) throw error;
    errors.add(error);
  }
  const pages = written.filter(isPage).length;
  return { errors: errors.list(), warnings: warnings.list(), pages, files: written.length - pages };
}

class Builder {
  readonly #links: LinkChecker;

  constructor(
    private readonly project: Project,
    private readonly errors: Problems,
    private readonly warnings: Problems,
  ) {
    this.#links = new LinkChecker(project.routes, project.config);
  }

  async run({ onProgress, signal }: BuildOptions): Promise<void> {
    const { routes, config } = this.project;
    for (const warning of routes.warnings) this.warnings.add(warning);
    for (const error of routes.errors) this.errors.add(error);
    if (!routes.entries.some((entry) => isPage(entry) || entry.kind === 'file'))
      throw new PhmlError('INVALID_CONFIG', `there is nothing to build: ${config.source} has no pages`);

    const draft = new Draft(config);
    try {
      for (const [index, entry] of routes.entries.entries()) {
        await this.#add(entry, draft);
        onProgress?.({ done: index + 1, total: routes.entries.length, url: routes.urlOf(entry) });
        // Pages seldom wait, and the process would hear of nothing else until the last.
        await breathe();
        signal?.throwIfAborted();
      }
      for (const { warning, file } of this.#links.brokenAnchors()) this.warnings.add(warning, file);
      if (this.errors.size === 0) draft.publish();
    } finally {
      draft.dispose();
    }
  }

  async #add(entry: Entry, draft: Draft): Promise<void> {
    const output = outputOf(entry.path);
    try {
      if (entry.kind === 'file') draft.copy(output, entry.file);
      else
        draft.write(output, await (isPage(entry) ? this.#render(entry) : this.project.render(entry, undefined, true)));
    } catch (error) {
      if (!(error instanceof PhmlError)) throw error;
      this.errors.add(error, isPage(entry) ? entry.file : undefined);
    }
  }

  async #render(entry: Entry): Promise<string> {
    const compiled = this.project.compile(entry, true);
    const html = await this.project.run(entry, compiled, undefined, true);
    const broken = this.#links.check(html, entry, compiled.source);
    for (const warning of [...compiled.warnings, ...broken]) this.warnings.add(warning, entry.file);
    return html;
  }
}
