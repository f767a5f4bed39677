import { decodeHTMLAttribute, decodeHTMLStrict } from 'entities/decode';
import type { Element, Properties, Root, RootContent } from 'hast';
import { withinStack } from '../engine/evaluate.js';
import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { BYTES_PER_NODE, reserve } from '../heap.js';
import { meaningOf } from '../markup/directives.js';
import { isStandard } from '../markup/elements.js';
import { type ParseOptions, parseMarkup } from '../markup/parse.js';
import { kindOfTag } from '../markup/tags.js';
import type * as markup from '../markup/tree.js';
import { countBelow } from '../sorted.js';
import {
  type Context,
  contentContext,
  contextAfter,
  isComponentLike,
  type TagContext,
  tagContext,
  tagNameOf,
  topContext,
} from './context.js';
import { type Leaf, readLeaf, writeLeaf } from './leaves.js';
import { childrenOf, type TagSpelling } from './nodes.js';
import { attributesOf, holdsPython, type Piece, propertyName, propertyValue } from './properties.js';
import { freshTags } from './tags.js';

/** The compiler's tree of a source, as hast. */
export function readTree(source: Source, options: ParseOptions): Root {
  return withinStack(source, () => {
    const reader = new Reader(source);
    const children = reader.nodes(parseLeniently(source, options), topContext(options));
    return { type: 'root', children, position: reader.position(0, source.text.length) };
  });
}

/** `<Link>…</Link>` balances only as a component, which may not have been added yet. */
function parseLeniently(source: Source, options: ParseOptions): markup.Node[] {
  try {
    return parseMarkup(source, options);
  } catch (error) {
    if (!(error instanceof PhmlError) || error.code !== 'UNBALANCED_TAG') throw error;
    try {
      const hasComponent = (name: string) =>
        options.hasComponent(name) || (isComponentLike(name) && isStandard(name.toLowerCase()));
      return parseMarkup(source, { ...options, hasComponent });
    } catch {
      throw error;
    }
  }
}

class Reader {
  readonly #lineStarts: number[];

  constructor(private readonly source: Source) {
    const { text } = source;
    this.#lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  nodes(nodes: readonly markup.Node[], outer: Context): RootContent[] {
    let context = outer;
    return nodes.flatMap(withoutOperator).map((node) => {
      reserve(BYTES_PER_NODE, this.source);
      const read = node.type === 'element' ? this.#element(node, context) : this.#leaf(node, context);
      context = contextAfter(read, context);
      return read;
    });
  }

  position(start: number, end: number): Root['position'] {
    return { start: this.#point(start), end: this.#point(end) };
  }

  #point(offset: number) {
    const line = countBelow(this.#lineStarts, offset + 1);
    return { line, column: offset - (this.#lineStarts[line - 1] ?? 0) + 1, offset };
  }

  #slice({ start, end }: markup.Span): string {
    return this.source.text.slice(start, end);
  }

  #leaf(node: markup.Part | markup.Verbatim, context: Context): Leaf {
    const written = this.#slice(node);
    const leaf = readLeaf(node.type !== 'raw' ? node.type : context.isRawText ? 'text' : 'verbatim', written, context);
    if (writeLeaf(leaf, context) !== written) leaf.data = { written };
    leaf.position = this.position(node.start, node.end);
    return leaf;
  }

  #element(node: markup.Element, outer: Context): Element {
    const tagName = tagNameOf(node.name, outer);
    const tag = tagContext(tagName, node.raw === 'self', outer);
    const element: Element = { type: 'element', tagName, ...this.#properties(node, tag), children: [] };
    const children = this.nodes(node.children, contentContext(element, tag));
    if (tagName === 'template' && !tag.isXml) element.content = { type: 'root', children };
    // Unlike a browser, phml leaves a doctype where it is written.
    else element.children = children as Element['children'];
    if (Object.keys(element.properties).length < node.attributes.length) element.hasRepeats = true;
    if (node.raw === 'inherited' && wouldMeanSomething(node, outer)) element.isPlain = true;

    const spelling = this.#spelling(node, element, tag);
    const fresh = freshTags(element, tag);
    if (fresh.start.join('') !== this.#slice(node) || fresh.end !== spelling.endTag) element.data = { spelling };
    const end = node.endTag?.end ?? childrenOf(element).at(-1)?.position?.end.offset ?? node.end;
    element.position = this.position(node.start, end);
    return element;
  }

  /** Of an attribute that is repeated, the first gives the value, as in a browser. */
  #properties({ attributes }: markup.Element, tag: TagContext): Pick<Element, 'properties' | 'interpolations'> {
    const values = new Map<string, Properties[string]>();
    const interpolations = new Map<string, string[]>();
    for (const attribute of attributes) {
      const name = propertyName(attribute.name, tag);
      const pieces = this.#pieces(attribute, tag);
      if (!values.has(name)) values.set(name, propertyValue(name, pieces, tag));
      for (const piece of pieces ?? []) {
        if (typeof piece !== 'string') interpolations.set(name, [...(interpolations.get(name) ?? []), piece.python]);
      }
    }
    const properties = Object.fromEntries(values);
    return interpolations.size > 0
      ? { properties, interpolations: Object.fromEntries(interpolations) }
      : { properties };
  }

  #pieces({ name, value }: markup.Attribute, tag: TagContext): Piece[] | undefined {
    if (value && holdsPython(name, tag)) return [decodeHTMLStrict(this.#slice(value))];
    return value?.parts.map((part) =>
      part.type === 'text' ? decodeHTMLAttribute(part.value) : { python: this.#slice(part) },
    );
  }

  #spelling(node: markup.Element, element: Element, tag: TagContext): TagSpelling {
    const written = new Map(attributesOf(element, tag).map((attribute) => [attribute.property, attribute]));
    let start = node.start + '<'.length + node.name.length;
    const attributes = node.attributes.map(({ name, end }) => {
      const { value = '', interpolations = [] } = written.get(propertyName(name, tag)) ?? {};
      const text = this.source.text.slice(start, end);
      start = end;
      return { text, name, value, ...(interpolations.length > 0 && { interpolations: [...interpolations] }) };
    });
    const endTag = node.endTag ? this.#slice(node.endTag) : '';
    return { name: node.name, attributes, close: this.source.text.slice(start, node.end), endTag };
  }
}

/** In a listing the parser keeps a lone `<>` as text, at the start of the fragment that it seemed to open. */
function withoutOperator(node: markup.Node): markup.Node[] {
  const isOperator = node.type === 'element' && node.children[0]?.start === node.start;
  return isOperator ? node.children.flatMap(withoutOperator) : [node];
}

/** Whether phml would make more of an element than its tags, were it not turned off. */
function wouldMeanSomething({ name, attributes }: markup.Element, { hasComponent }: Context): boolean {
  const isRead = ({ name }: markup.Attribute) => meaningOf(name, 'html').name !== name || name.includes('{{');
  return kindOfTag(name, hasComponent) !== 'html' || isComponentLike(name) || attributes.some(isRead);
}
