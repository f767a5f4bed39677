import { join } from 'node:path';
import type { ComponentCatalogue } from '../compiler/index.js';
import { constructFor } from '../errors/hints/constructs.js';
import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { didYouMean } from '../errors/suggest.js';
import { componentName, isReservedTag } from '../markup/tags.js';
import { filesUnder } from './file-tree.js';
import { statOf } from './files.js';
import type { Additions } from './options.js';
import { isTemplateFile } from './views.js';

/** The components under some directories, by name, as they were when it was made. */
export class ComponentIndex implements ComponentCatalogue {
  readonly #files = new Map<string, string>();
  #paths: ReadonlySet<string> | undefined;

  constructor(
    private readonly roots: readonly string[],
    private readonly added: Additions['components'] = new Map(),
  ) {
    for (const root of roots) {
      for (const [name, file] of componentsIn(root)) if (!this.#files.has(name)) this.#files.set(name, file);
    }
    for (const [name, source] of added) {
      if (source) this.#files.set(name, source.file);
      else this.#files.delete(name);
    }
  }

  get size(): number {
    return this.#files.size;
  }

  has(name: string): boolean {
    return this.#files.has(name);
  }

  get names(): string[] {
    return [...this.#files.keys()];
  }

  /** The source of a component that was added from memory. */
  sourceOf(name: string): Source | undefined {
    return this.added.get(name);
  }

  fileOf(name: string): string | undefined {
    return this.#files.get(name);
  }

  holds(file: string): boolean {
    this.#paths ??= new Set(this.#files.values());
    return this.#paths.has(file);
  }

  isCurrent(): boolean {
    const now = new ComponentIndex(this.roots, this.added).#files;
    return now.size === this.#files.size && [...now].every(([name, file]) => this.#files.get(name) === file);
  }

  explainMissing(name: string): string {
    const places = this.roots.map((root) => (statOf(root)?.isDirectory() ? root : `${root} (no such directory)`));
    const nested = this.names.filter((known) => known.endsWith(`.${name}`));
    const show = (known: string) => `<${known}>`;
    const suggestion = nested[0]
      ? ` Did you mean ${show(nested[0])}?`
      : didYouMean(name, [...this.names, 'For', 'Slot', 'Template'], show);
    const construct = constructFor(name);
    const remedy = construct ? ` phml has no such tag of its own: ${construct}` : '';
    return `there is no component <${name}>${places.length > 0 ? ` in ${places.join(', ')}` : ''}.${suggestion}${remedy}`;
  }
}

function componentsIn(root: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const path of [...filesUnder(root)].filter(isTemplateFile)) {
    const name = componentName(path.replace(/\.phml$/i, ''));
    const file = join(root, path);
    const rival = isReservedTag(name) ? "phml's own tag" : files.get(name);
    if (rival) throw new PhmlError('DUPLICATE_COMPONENT', `${rival} and ${file} are both <${name}>: rename the file`);
    files.set(name, file);
  }
  return files;
}
