import { basename, dirname, join } from 'node:path';
import { ComponentIndex } from '../engine/components.js';
import { filesUnder } from '../engine/file-tree.js';
import { isInside } from '../engine/files.js';
import type { Settings } from '../engine/options.js';
import { Snapshot } from '../engine/snapshot.js';
import { isTemplateFile } from '../engine/views.js';
import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { parseMarkup } from '../markup/parse.js';
import { componentName } from '../markup/tags.js';
import { findAttribute, type Node } from '../markup/tree.js';
import { Appearance, rulesOf, type Surroundings, stylesIn } from './appearance.js';
import { rulesIn, type StyleRule } from './styles.js';

/** What the templates and stylesheets of a project do to each other's whitespace. */
export class Project {
  readonly #index: ComponentIndex;
  readonly #templates = new Map<string, { source: Source; tree: Node[] }>();
  readonly #rules: StyleRule[];
  /** The components that are called where whitespace shows. */
  readonly #preformatted = new Set<string>();
  /** The components and layouts that have a slot where it does. */
  readonly #preformatting = new Set<string>();

  constructor(
    private readonly settings: Settings,
    stylesheets: readonly string[],
  ) {
    this.#index = new ComponentIndex(settings.components);
    this.#rules = stylesheets.map((file) => new Snapshot().read(file)).flatMap((sheet) => rulesIn(sheet.text, sheet));
    const roots = [...settings.views, ...settings.components];
    const files = roots.flatMap((root) => [...filesUnder(root)].filter(isTemplateFile).map((path) => join(root, path)));
    for (const file of new Set(files)) this.#read(file);

    // Each finding may lead to more, since components call each other and hand their slots on.
    const count = () => this.#preformatted.size + this.#preformatting.size;
    for (let before = -1; before < count(); ) {
      before = count();
      for (const [file, { source, tree }] of this.#templates) {
        const surroundings = this.surroundingsOf(file);
        this.#survey(file, tree, new Appearance(source, tree, surroundings), surroundings.isPreformatted);
      }
    }
  }

  surroundingsOf(file: string): Surroundings {
    const isInLayout = (layout: string) =>
      /^layout\.phml$/i.test(basename(layout)) && layout !== file && isInside(dirname(layout), file);
    return {
      isPreformatted: this.#preformatted.has(file) || [...this.#preformatting].some(isInLayout),
      isComponent: this.settings.components.some((root) => isInside(root, file)),
      rules: this.#rules,
      hasComponent: (name) => this.#index.has(name),
      preformatsFills: (name) => {
        const component = this.#index.fileOf(name);
        return component === undefined || !this.#templates.has(component) || this.#preformatting.has(component);
      },
    };
  }

  #read(file: string): void {
    const { singleBraces, limits } = this.settings;
    try {
      const source = new Snapshot().read(file);
      const hasComponent = (name: string) => this.#index.has(name);
      const tree = parseMarkup(source, { singleBraces, hasComponent, deepest: limits.nesting });
      this.#templates.set(file, { source, tree });
      const shared = stylesIn(tree).filter((style) => !findAttribute(style, 'scoped'));
      for (const rule of shared.flatMap((style) => rulesOf(style, source))) this.#rules.push(rule);
    } catch (error) {
      // It is reported if that file is formatted. Until it is mended, it counts as an unknown component.
      if (!(error instanceof PhmlError)) throw error;
    }
  }

  #survey(file: string, nodes: readonly Node[], appearance: Appearance, isInPreformatted: boolean): void {
    for (const node of nodes) {
      if (node.type !== 'element') continue;
      const callee = node.kind === 'component' ? this.#index.fileOf(componentName(node.name)) : undefined;
      if (callee && (isInPreformatted || appearance.isStyledAsPreformatted(node))) this.#preformatted.add(callee);
      if (node.kind === 'slot' && isInPreformatted) this.#preformatting.add(file);
      this.#survey(file, node.children, appearance, isInPreformatted || appearance.isPreformatted(node));
    }
  }
}
