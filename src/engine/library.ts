import { generate, type Linker, type Role, readTemplate, type Template } from '../compiler/index.js';
import type { Source } from '../errors/source.js';
import type { CompiledView, RenderFunction } from '../runtime/run.js';
import { ComponentIndex } from './components.js';
import { evaluate, withinStack } from './evaluate.js';
import type { Settings } from './options.js';
import { Snapshot } from './snapshot.js';

/** Callers hold this rather than the function, so that components can use each other in a cycle. */
interface Link {
  render?: RenderFunction;
}

/**
 * The components as they stood at one time, each compiled when a view first needs it. A caller's code depends
 * on the props of what it calls, so a library is never updated: when any of it changes, the whole is replaced.
 */
export class Library {
  readonly #index: ComponentIndex;
  readonly #snapshot = new Snapshot();
  readonly #templates = new Map<string, Template>();
  readonly #links = new Map<string, Link>();

  constructor(private readonly settings: Settings) {
    this.#index = new ComponentIndex(settings.components);
  }

  isCurrent(): boolean {
    return this.#index.isCurrent() && this.#snapshot.isCurrent();
  }

  /** If this throws, some components may be half linked, and the library must not be used again. */
  compileView(source: Source): CompiledView {
    return { source, render: this.#compile(this.#read(source, 'view'), false) };
  }

  #read(source: Source, role: Role): Template {
    return withinStack(source, () => readTemplate(source, role, this.#index, this.settings));
  }

  #template(name: string): Template {
    let template = this.#templates.get(name);
    if (!template) {
      template = this.#read(this.#snapshot.read(this.#index.fileOf(name) ?? name), 'component');
      this.#templates.set(name, template);
    }
    return template;
  }

  #link(name: string, isPreformatted: boolean): Link {
    const key = `${name} ${isPreformatted}`;
    let link = this.#links.get(key);
    if (!link) {
      link = {};
      this.#links.set(key, link);
      link.render = this.#compile(this.#template(name), isPreformatted);
    }
    return link;
  }

  #compile(template: Template, isPreformatted: boolean): RenderFunction {
    const { source } = template;
    const links: Link[] = [];
    const linker: Linker = {
      template: (name) => this.#template(name),
      reference: (name, inPre) => {
        const link = this.#link(name, inPre);
        return `links[${links.includes(link) ? links.indexOf(link) : links.push(link) - 1}].render`;
      },
    };
    return withinStack(source, () => {
      const code = generate(template, linker, { ...this.settings, isPreformatted });
      return evaluate(source, code, links);
    });
  }
}
