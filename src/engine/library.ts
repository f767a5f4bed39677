import { isGeneratorFunction } from 'node:util/types';
import {
  choosesLayout,
  type Dialect,
  declaresXml,
  generate,
  IS_XML,
  isDocument,
  type Linker,
  mayWrapXml,
  needsAssembly,
  parseTemplate,
  type Role,
  readTemplate,
  slotsOf,
  type Template,
  type Usage,
} from '../compiler/index.js';
import type { Neighbours } from '../compiler/warnings/warning.js';
import type { Source } from '../errors/source.js';
import { load } from '../lazy.js';
import type { Node } from '../markup/tree.js';
import type { Check, CompiledLayout, CompiledView, RenderFunction } from '../runtime/compiled.js';
import { DEFAULT_SLOT, fillKey } from '../runtime/html/components.js';
import { XML_SLOT } from '../runtime/page/layouts.js';
import { ComponentIndex } from './components.js';
import { evaluate, type Link, withinStack } from './evaluate.js';
import { layoutAround } from './layouts.js';
import type { MarkdownHost } from './markdown.js';
import { MisspeltLayouts } from './misspelt-layouts.js';
import type { Settings } from './options.js';
import { Snapshot } from './snapshot.js';
import { STRING_FILE, slotlessLayout } from './store.js';

export interface Layout extends CompiledLayout {
  readonly template: Template;
  /** Whether it outputs a whole document, and so is wrapped no further. */
  readonly isDocument: boolean;
}

const SIZE_OF_NAME = 10;
/** Up to here, folding would save less than it costs to read a view again for its fragments. */
const LONGEST_UNFOLDED = 50_000;

/**
 * The components and layouts as they stood at one time, each compiled when a view first needs it. A caller's code
 * depends on the props of what it calls, so a library is never updated: when any of it changes, the whole is replaced.
 * After any of its methods has thrown, some components may be half linked, and it must not be used again.
 */
export class Library {
  readonly #index: ComponentIndex;
  readonly #snapshot: Snapshot;
  readonly #templates = new Map<string, Template>();
  readonly #links = new Map<string, Link>();
  readonly #layouts = new Map<string, readonly Layout[]>();
  #sizeTaken = 0;
  readonly misspeltLayouts: MisspeltLayouts;

  constructor(
    private readonly settings: Settings,
    private readonly markdown: MarkdownHost,
  ) {
    this.#index = new ComponentIndex(settings.components, settings.additions?.components);
    this.#snapshot = new Snapshot(settings.limits);
    this.misspeltLayouts = new MisspeltLayouts(settings.views);
  }

  /** For the files of a view that is compiled with this library. */
  newSnapshot(): Snapshot {
    return new Snapshot(this.settings.limits);
  }

  /** What a template's warnings are worked out against. */
  get neighbours(): Neighbours {
    return { names: this.#index.names, templateOf: this.#template, layoutsOf: this.#layoutsWithNativeSlots };
  }

  isCurrent(): boolean {
    return this.#index.isCurrent() && this.#snapshot.isCurrent();
  }

  /** How much more source it holds than when it was last asked, counting a little for each component's name. */
  takeGrowth(): number {
    const before = this.#sizeTaken;
    this.#sizeTaken = this.#snapshot.size + this.#index.size * SIZE_OF_NAME;
    return this.#sizeTaken - before;
  }

  hasComponent(name: string): boolean {
    return this.#index.has(name);
  }

  explainMissing(name: string): string {
    return this.#index.explainMissing(name);
  }

  parse(source: Source): Node[] {
    return parseTemplate(source, { ...this.settings, role: 'view', components: this.#index });
  }

  /** `snapshot` takes the other files that the template is made from. `tree` is for a source that is not all markup. */
  read(
    source: Source,
    role: Role,
    snapshot = this.#snapshot,
    tree?: Node[],
    dialect: Dialect = role === 'component' || this.#index.holds(source.file) ? 'either' : 'html',
  ): Template {
    const markdown = this.markdown.compiler(source.file, snapshot);
    return withinStack(source, () =>
      readTemplate(
        tree ? source : this.#transformed(source, role, dialect),
        { ...this.settings, role, components: this.#index, markdown, dialect, folds: this.#folds(source) },
        tree,
      ),
    );
  }

  /** A view with a tag for each of its elements, as a fragment needs. */
  unfolded(view: Template): Template {
    const { source, role } = view;
    if (!this.#folds(source)) return view;
    const markdown = this.markdown.compiler(source.file, this.newSnapshot());
    return withinStack(source, () =>
      readTemplate(source, { ...this.settings, role, components: this.#index, markdown }),
    );
  }

  /** `compress` has to see the text in each element. */
  #folds({ text }: Source): boolean {
    return text.length > LONGEST_UNFOLDED && !this.settings.compress;
  }

  /** `mayHaveLayouts` is false for a fragment, and for a view that no layout could apply to. */
  compileView(template: Template, mayHaveLayouts: boolean): Omit<CompiledView, 'layouts'> {
    const isInLayouts = mayHaveLayouts && !isDocument(template, this.#template);
    const assembles = isInLayouts || needsAssembly(template, this.#template);
    const render = this.#compile(template, { isInLayouts, assembles });
    return { source: template.source, assembles, render, check: this.#checkOf(template) };
  }

  /** The layout in this file and those around it, from the innermost. */
  layoutsFrom(file: string | undefined): readonly Layout[] {
    if (file === undefined) return [];
    let layouts = this.#layouts.get(file);
    if (!layouts) {
      const layout = this.compileLayout(this.#snapshot.read(file));
      const outer = layout.isDocument ? undefined : layoutAround(file, this.settings.views, this.#snapshot);
      layouts = [layout, ...this.layoutsFrom(outer)];
      this.#layouts.set(file, layouts);
    }
    return layouts;
  }

  compileLayout(source: Source): Layout {
    const template = this.read(source, 'layout');
    const slots = slotsOf(template);
    if (!slots.includes(DEFAULT_SLOT)) throw slotlessLayout(source);
    return {
      template,
      isDocument: isDocument(template, this.#template) || declaresXml(template, this.#template),
      render: this.#compile(template),
      check: this.#checkOf(template),
      slots: slots
        .filter((slot) => slot !== DEFAULT_SLOT)
        .map(fillKey)
        .concat(mayWrapXml(template, this.#template) ? XML_SLOT : []),
    };
  }

  #checkOf(template: Template): Check {
    let check: Check | undefined;
    return (variables) => {
      check ??= load<typeof import('../compiler/warnings/rendered.js')>('compiler/warnings/rendered.js').checkOf(
        template,
        this.neighbours,
      );
      return check(variables);
    };
  }

  #transformed(source: Source, role: Role, dialect: Dialect): Source {
    const { plugins, singleBraces, limits } = this.settings;
    if (plugins.length === 0) return source;
    const hasComponent = (name: string) => this.#index.has(name);
    const { applyPlugins } = load<typeof import('../tree/plugins.js')>('tree/plugins.js');
    return applyPlugins(source, role, plugins, {
      singleBraces,
      deepest: limits.nesting,
      hasComponent,
      isXml: IS_XML[dialect],
    });
  }

  readonly #template = (name: string, dialect: Dialect = 'html'): Template => {
    const key = `${name} ${dialect}`;
    let template = this.#templates.get(key);
    if (!template) {
      const source = this.#index.sourceOf(name) ?? this.#snapshot.read(this.#index.fileOf(name) ?? name);
      template = this.read(source, 'component', this.#snapshot, undefined, dialect);
      this.#templates.set(key, template);
    }
    return template;
  };

  /** Their text is looked at first, so that a render with `layout: false` compiles none for a warning's sake. */
  readonly #layoutsWithNativeSlots = (view: Template): Template[] => {
    if (view.role !== 'view' || choosesLayout(view) || isDocument(view, this.#template)) return [];
    const around = (file: string) => layoutAround(file, this.settings.views, this.#snapshot);
    const nearest = view.source.file === STRING_FILE ? undefined : around(view.source.file);
    for (let file = nearest; file !== undefined; file = around(file)) {
      const { text } = this.newSnapshot().read(file);
      if (text.includes('<template') && text.includes('<slot'))
        return this.layoutsFrom(nearest).map(({ template }) => template);
    }
    return [];
  };

  #link(name: string, usage: Usage, dialect: Dialect): Link {
    const key = `${name} ${dialect} ${usage.isPreformatted} ${usage.fillsMayWait}`;
    let link = this.#links.get(key);
    if (!link) {
      link = {};
      this.#links.set(key, link);
      link.render = this.#compile(this.#template(name, dialect), usage);
    }
    return link;
  }

  #compile(
    template: Template,
    { isPreformatted = false, fillsMayWait = template.role === 'layout', isInLayouts = false, assembles = true } = {},
  ): RenderFunction {
    const { source } = template;
    const links = new Map<Link, number>();
    const linker: Linker = {
      template: this.#template,
      reference: (name, usage, dialect) => {
        const link = this.#link(name, usage, dialect);
        const index = links.get(link) ?? links.size;
        links.set(link, index);
        // A component that is still being compiled is one that uses itself, and nothing is known of it yet.
        return { js: `links[${index}].render`, mayWait: !link.render || isGeneratorFunction(link.render) };
      },
    };
    const options = { ...this.settings, isPreformatted, fillsMayWait, isInLayouts, assembles };
    return withinStack(source, () => evaluate(generate(template, linker, options), [...links.keys()]));
  }
}
