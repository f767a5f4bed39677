import type { MarkdownIt, Token } from 'markdown-it';
import type { Library } from '../../engine/library.js';
import { errorAt, PhmlError } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import { reserveToRead } from '../../heap.js';
import { type Heading, identifyHeadings } from '../../markdown/headings.js';
import type { Element, Node } from '../../markup/tree.js';
import { replaceLinks } from '../urls.js';
import { Markers } from './markers.js';
import { findTags, movedTo, phmlTags, type Tag } from './tags.js';

/** The Markdown of a page, as markdown-it's tokens. */
export class MarkdownDocument {
  readonly headings: readonly Heading[];
  /** Tags that look like components, but name none. They stay HTML. */
  readonly unknownTags: readonly Tag[];
  readonly #tags: readonly Tag[];
  readonly #tokens: Token[];
  readonly #env: { markers?: Markers };

  constructor(
    private readonly source: Source,
    start: number,
    private readonly parser: MarkdownIt,
    private readonly library: Library,
  ) {
    // Only a parse can tell which tags stand in code. If any does, a second parse has them as they were written.
    const candidates = findTags(source, start, library);
    const first = this.#parse(start, candidates);
    const live = first.env.markers?.outsideCode(first.tokens) ?? [];
    this.#tags = phmlTags(live);
    const { tokens, env } = this.#tags.length === candidates.length ? first : this.#parse(start, this.#tags);
    this.#tokens = tokens;
    this.#env = env;
    this.headings = identifyHeadings(tokens);
    this.unknownTags = live.filter(({ role, nesting, fault }) => role === 'unknown' && nesting >= 0 && !fault);
  }

  /** Its HTML or, if it has components, a tree in which all else is literal. `resolve` gives each link its URL. */
  convert(resolve: (url: string) => string): string | Node[] {
    resolveLinks(this.#tokens, resolve);
    const html = this.#guarded(() => this.parser.renderer.render(this.#tokens, this.parser.options, this.#env));
    return this.#env.markers ? this.#treeOf(this.#env.markers.split(html)) : html;
  }

  #parse(start: number, tags: readonly Tag[]) {
    const env = tags.length > 0 ? { markers: new Markers(this.source, tags) } : {};
    const text = env.markers?.textFrom(start) ?? this.source.text.slice(start);
    reserveToRead('markdown', text, this.source);
    return { env, tokens: this.#guarded(() => this.parser.parse(text, env)) };
  }

  #guarded<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (cause) {
      const places = [{ source: this.source, offset: 0 }];
      throw new PhmlError('JAVASCRIPT_EXCEPTION', `markdown-it or a plugin has failed: ${cause}`, places, cause);
    }
  }

  /** The order is the HTML's, as footnotes move. */
  #treeOf(parts: readonly (string | Tag)[]): Node[] {
    const elements = this.#elements();
    const root: Node[] = [];
    const open = [root];
    for (const part of parts) {
      const siblings = open.at(-1) ?? root;
      if (typeof part === 'string')
        siblings.push({ type: part.trim() ? 'raw' : 'text', value: part, start: 0, end: 0 });
      else if (part.nesting === -1) open.pop();
      else {
        const element = elements.get(part.start);
        if (!element) throw errorAt(this.source, part.start, 'MARKUP_SYNTAX', `<${part.name}> cannot stand here`);
        const children: Node[] = [];
        siblings.push({ ...element, children });
        if (part.nesting === 1) open.push(children);
      }
    }
    return root;
  }

  /** By offset. The one parser reads a copy of the file that is blank but for the tags, so every position holds. */
  #elements(): Map<number, Element> {
    const { file, text } = this.source;
    const pieces = this.#tags.map(
      ({ start, end }, index) =>
        text.slice(this.#tags[index - 1]?.end ?? 0, start).replace(/[^\n]/g, ' ') + text.slice(start, end),
    );
    const byOffset = (nodes: readonly Node[]): [number, Element][] =>
      nodes.flatMap((node): [number, Element][] =>
        node.type === 'element' ? [[node.start, node], ...byOffset(node.children)] : [],
      );
    try {
      return new Map(byOffset(this.library.parse({ file, text: pieces.join('') })));
    } catch (error) {
      throw error instanceof PhmlError ? movedTo(this.source, 0, error) : error;
    }
  }
}

function resolveLinks(tokens: readonly Token[], resolve: (url: string) => string): void {
  for (const token of tokens) {
    const name = token.type === 'link_open' ? 'href' : token.type === 'image' ? 'src' : undefined;
    if (name) token.attrSet(name, resolve(String(token.attrGet(name))));
    else if (token.type.startsWith('html_')) token.content = replaceLinks(token.content, resolve);
    else if (token.children) resolveLinks(token.children, resolve);
  }
}
