import { mayShowWhitespace } from '../compiler/analyse/whitespace.js';
import type { Source } from '../errors/source.js';
import { BYTES_PER_NODE, reserve } from '../heap.js';
import { meaningOf } from '../markup/directives.js';
import { isStandard, PREFORMATTED, words } from '../markup/elements.js';
import { componentName } from '../markup/tags.js';
import { type Attribute, type Element, findAttribute, htmlName, isWhitespace, type Node } from '../markup/tree.js';
import { type Effect, OUT_OF_SIGHT, rulesIn, type StyleRule } from './styles.js';

/** What the other files of a project say about the whitespace of this one. */
export interface Surroundings {
  /** Whether the whole file may land where whitespace shows. */
  readonly isPreformatted: boolean;
  /** Whether a caller may give a class to the file's root. */
  readonly isComponent: boolean;
  readonly rules: readonly StyleRule[];
  readonly hasComponent: (name: string) => boolean;
  /** Whether what is given to this component may land where whitespace shows. */
  readonly preformatsFills: (name: string) => boolean;
}

export const UNKNOWN: Surroundings = {
  isPreformatted: false,
  isComponent: false,
  rules: [],
  // `<Header>` is likelier to be a component than HTML, and `<HEADER>` the other way round.
  hasComponent: (name) => /[a-z]/.test(name),
  preformatsFills: () => true,
};

/** Whitespace beside a `block` never shows. An `optional` node is a block or nothing, and a `comment` is nothing. */
export type Flow = 'block' | 'optional' | 'comment' | 'inline';

const BLOCKS =
  words(`address article aside blockquote body caption center col colgroup dd details dir div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li listing main menu nav ol optgroup
  option p pre search section summary table tbody td tfoot th thead tr ul`);
export const METADATA = words('base link meta script style title');
const MAY_NOT_SHOW = words('head dialog source track');
/** In a line themselves, but with no line inside that whitespace could join. */
const BOXES = words('select datalist audio video');
const SVG_GROUPS = words('svg g defs symbol clippath mask marker pattern lineargradient radialgradient filter');
/** Their content is not markup, or is often styled to show its whitespace. */
const VERBATIM = words('script style title code xmp iframe noembed noframes plaintext');

/** How a browser lays out the nodes of a file, by its own defaults and by every style that is in sight. */
export class Appearance {
  readonly #rules: readonly StyleRule[];
  readonly #roots: ReadonlySet<Node>;
  readonly #effects = new Map<Element, ReadonlySet<Effect>>();

  constructor(
    private readonly source: Source,
    tree: readonly Node[],
    private readonly surroundings: Surroundings,
  ) {
    this.#rules = [...surroundings.rules, ...stylesIn(tree).flatMap((style) => rulesOf(style, source))];
    this.#roots = new Set(surroundings.isComponent ? tree.flatMap(outermost) : []);
  }

  flowOf(node: Node): Flow {
    if (node.type !== 'element')
      return node.type === 'doctype' ? 'block' : node.type === 'comment' ? 'comment' : 'inline';
    if (node.kind === 'python') return 'optional';
    if (node.kind === 'loop' || node.kind === 'fragment') {
      return node.children.some((child) => this.#isInLine(child)) ? 'inline' : 'optional';
    }
    const name = node.kind === 'markdown' ? 'article' : (htmlName(node) ?? '');
    if (METADATA.has(name) || name === 'head') return 'optional';
    const effects = this.#effectsOn(node);
    if (effects.has('inline')) return 'inline';
    if (MAY_NOT_SHOW.has(name)) return 'optional';
    if (node.isForeign || !BLOCKS.has(name)) return 'inline';
    // Any attribute may hide a block or move it: a condition, `hidden`, `slot`, or a class.
    const isCertain = name === 'html' || name === 'body' || (node.attributes.length === 0 && !effects.has('absent'));
    return isCertain ? 'block' : 'optional';
  }

  /** Whether whitespace just inside the element's tags never shows. */
  hasBlockEdges(element: Element): boolean {
    const name = htmlName(element);
    if (name === undefined) return false;
    return BOXES.has(name) || (this.flowOf(element) !== 'inline' && !this.mayShowEdges(element));
  }

  /** Whether a `::before` or an `::after` may share a line with the element's own content. */
  mayShowEdges(element: Element): boolean {
    const mayBeDecorated = this.#roots.has(element) || this.#effectsOn(element).has('decorated');
    return mayBeDecorated && element.children.some((child) => this.#isInLine(child));
  }

  /** Whether no whitespace between its children shows, whatever they are. */
  isDrawing(element: Element): boolean {
    return element.isForeign && SVG_GROUPS.has(htmlName(element) ?? '');
  }

  /** Whether whitespace in the element may show as it is written. */
  isPreformatted(element: Element): boolean {
    if (this.isStyledAsPreformatted(element)) return true;
    if (element.kind === 'component') return this.surroundings.preformatsFills(componentName(element.name));
    const name = htmlName(element);
    if (name === undefined) return false;
    // A custom element has styles of its own, and in XML whitespace is data.
    if (element.isForeign ? !this.isDrawing(element) : !isStandard(name)) return true;
    return PREFORMATTED.has(name) || VERBATIM.has(name);
  }

  isStyledAsPreformatted(element: Element): boolean {
    return this.#effectsOn(element).has('preformatted');
  }

  #isInLine(node: Node): boolean {
    return !isWhitespace(node) && this.flowOf(node) === 'inline';
  }

  #effectsOn(element: Element): ReadonlySet<Effect> {
    let effects = this.#effects.get(element);
    if (!effects) {
      reserve(BYTES_PER_NODE, this.source);
      effects = new Set([
        ...element.attributes.flatMap((attribute) => this.#effectsOfAttribute(attribute, element)),
        ...this.#rules.filter((rule) => mayMatch(rule, element, this.source)).map(({ effect }) => effect),
      ]);
      this.#effects.set(element, effects);
    }
    return effects;
  }

  #effectsOfAttribute(attribute: Attribute, owner: Element): Effect[] {
    const name = nameOf(attribute, owner);
    const written = textOf(attribute, this.source);
    if (name === 'attrs' || (name === 'style' && isComputed(attribute, owner))) return ['preformatted', 'inline'];
    if (name === 'style') return rulesIn(written, this.source).map(({ effect }) => effect);
    const effects: Effect[] = name === 'class' && /inline|\bcontents\b/.test(written) ? ['inline'] : [];
    // It is there for a stylesheet, which need not be in sight.
    if (name === 'class' || name === 'id') effects.push('decorated');
    return mayShowWhitespace({ kind: 'literal', start: attribute.start, name, value: written, written })
      ? [...effects, 'preformatted']
      : effects;
  }
}

function outermost(node: Node): Node[] {
  return node.type === 'element' && node.kind === 'fragment' ? node.children.flatMap(outermost) : [node];
}

/** Each `<style>`, and each `<link>` to a stylesheet. */
export function stylesIn(nodes: readonly Node[]): Element[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element') return [];
    return htmlName(node) === 'style' || linksStylesheet(node) ? [node] : stylesIn(node.children);
  });
}

function linksStylesheet(element: Element): boolean {
  const parts = htmlName(element) === 'link' ? findAttribute(element, 'rel')?.value?.parts : undefined;
  return parts?.some((part) => part.type === 'text' && /stylesheet/i.test(part.value)) ?? false;
}

export function rulesOf(element: Element, source: Source): StyleRule[] {
  if (linksStylesheet(element)) return [OUT_OF_SIGHT];
  const [css] = element.children;
  return css?.type === 'raw' ? rulesIn(css.value, source) : [];
}

function mayMatch({ tag, labels }: StyleRule, element: Element, source: Source): boolean {
  const name = htmlName(element);
  // A component's root has a tag that is not known here, and the classes that fall through to it.
  if (tag !== undefined && (name === undefined ? labels.length === 0 : name !== tag)) return false;
  const labelling = element.attributes.filter((attribute) => /^(?:class|id)$/.test(nameOf(attribute, element)));
  if (labelling.some((attribute) => isComputed(attribute, element))) return true;
  const written = labelling.flatMap((attribute) => textOf(attribute, source).split(/\s+/));
  return labels.every((label) => written.includes(label));
}

function nameOf({ name }: Attribute, owner: Element): string {
  return meaningOf(name, owner.kind).name.toLowerCase();
}

function textOf({ value }: Attribute, source: Source): string {
  return value ? source.text.slice(value.start, value.end) : '';
}

function isComputed({ name, value }: Attribute, owner: Element): boolean {
  return meaningOf(name, owner.kind).kind === 'bound' || !!value?.parts.some(({ type }) => type === 'interpolation');
}
