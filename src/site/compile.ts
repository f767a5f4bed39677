import { dirname, join } from 'node:path';
import type { Template } from '../compiler/index.js';
import { DISK } from '../engine/file-tree.js';
import type { Library } from '../engine/library.js';
import type { WithLibrary } from '../engine/view.js';
import { findView } from '../engine/views.js';
import { errorAt, type PhmlError } from '../errors/phml-error.js';
import type { Check, CompiledView, Fill, RenderFunction } from '../runtime/compiled.js';
import { NO_FILLS } from '../runtime/html/components.js';
import { inLayouts } from '../runtime/page/layouts.js';
import { Render, variablesFrom } from '../runtime/render.js';
import { inBaseDocument } from './base-document.js';
import type { Config } from './config/index.js';
import type { LayoutChooser } from './layouts.js';
import type { PageFile } from './page-file.js';
import type { Entry, Routes } from './routes.js';
import { decodePath, isExternal, splitUrl } from './urls.js';

export interface CompiledPage extends CompiledView {
  readonly warnings: readonly PhmlError[];
}

/** Makes of a page what the engine makes of a view. */
export class PageCompiler {
  constructor(
    private readonly config: Config,
    private readonly routes: Routes,
    private readonly chooser: LayoutChooser,
  ) {}

  compile(entry: Entry, file: PageFile, title: string, withLibrary: WithLibrary): CompiledPage {
    const { source } = file;
    const start = this.chooser.choose(source, entry.group);
    const layoutsOf = (template: Template | undefined, name?: string) => {
      const first = name === undefined ? start : findView(name, [this.config.source], DISK);
      return withLibrary((library) =>
        inBaseDocument(library.layoutsFrom(first), template, { title, icon: this.config.favicon }, library),
      );
    };

    if (entry.kind === 'template') {
      return withLibrary((library) => {
        const template = library.read(source, 'view', library.newSnapshot());
        return { ...library.compileView(template, true), layouts: (name) => layoutsOf(template, name), warnings: [] };
      });
    }
    const { body, check, warnings } = withLibrary((library) => this.#compileMarkdown(file, library));
    const layouts = layoutsOf(undefined);
    // The site's own variables stay what they are. Such keys are still in `page.meta`.
    const { site, page, nav, ...meta } = file.outline.meta;
    const own = { ...meta, title };
    const render: RenderFunction = (state, out) => {
      if (!(state instanceof Render)) throw new TypeError('a page was called outside a render');
      const content: Fill = (before, _, depth) =>
        typeof body === 'string'
          ? before + body
          : body(state, before, NO_FILLS, variablesFrom(state.variables, own), depth);
      return inLayouts(state, out, layouts, content, NO_FILLS, own);
    };
    return {
      source,
      render,
      check: check && ((given) => check({ ...given, ...own })),
      assembles: true,
      layouts: () => layouts,
      warnings,
    };
  }

  #compileMarkdown(
    file: PageFile,
    library: Library,
  ): { body: string | RenderFunction; check?: Check; warnings: PhmlError[] } {
    const { source } = file;
    const document = file.markdown(library);
    const warnings = document.unknownTags.map(({ name, start }) =>
      errorAt(source, start, 'UNKNOWN_COMPONENT', `this tag is left as HTML: ${library.explainMissing(name)}`),
    );
    const converted = document.convert((url) => this.#resolve(url, source.file));
    if (typeof converted === 'string') return { body: converted, warnings };
    // A layout takes its variables as an argument, which keeps the front matter from the components.
    const template = library.read(source, 'layout', library.newSnapshot(), converted);
    const { render, check } = library.compileView(template, false);
    return { body: render, check, warnings };
  }

  /** A link to a file of the project becomes the URL of that file. */
  #resolve(url: string, holder: string): string {
    if (url === '@' || url.startsWith('@/')) {
      return this.#urlOfFile(url.slice(1), this.config.source) ?? this.config.root + url.slice('@/'.length);
    }
    if (isExternal(url) || (url.startsWith('/') && !/\.(?:md|markdown)(?:[?#]|$)/i.test(url))) return url;
    return this.#urlOfFile(url, url.startsWith('/') ? this.config.source : dirname(holder)) ?? url;
  }

  #urlOfFile(link: string, directory: string): string | undefined {
    const [path, suffix] = splitUrl(link);
    const target = this.routes.from(join(directory, decodePath(path)));
    return target && this.routes.urlOf(target) + suffix;
  }
}
