// markdown-it never sees the tag of a component, whose attributes are not HTML's. It sees a marker in its place.

import markdownIt, { type MarkdownIt, type StateBlock, type Token } from 'markdown-it';
import type { Source } from '../../errors/source.js';
import type { Tag } from './tags.js';

const NOT_MARKUP = /<!--.*?(?:-->|$)|<(script|style|textarea)\b.*?(?:<\/\1>|$)/gis;

export class Markers {
  readonly #name: string;
  readonly #pattern: RegExp;

  constructor(
    private readonly source: Source,
    private readonly tags: readonly Tag[],
  ) {
    let name = 'phml-tag-';
    while (source.text.includes(name)) name += `${name.length}-`;
    this.#name = name;
    this.#pattern = new RegExp(`<${name}(\\d+)>`, 'g');
  }

  /** The source from an offset, with a marker for each tag. */
  textFrom(start: number): string {
    const { text } = this.source;
    const pieces = this.tags.map(
      (tag, index) => `${text.slice(this.tags[index - 1]?.end ?? start, tag.start)}<${this.#name}${index}>`,
    );
    return pieces.join('') + text.slice(this.tags.at(-1)?.end ?? start);
  }

  /** The tags in a text, and what lies between them. */
  split(text: string): (string | Tag)[] {
    return text
      .split(this.#pattern)
      .flatMap<string | Tag>((piece, index) => (index % 2 ? this.tags[Number(piece)] : piece) || []);
  }

  /** The tags whose markers were read as HTML, in the order of the source. */
  outsideCode(tokens: readonly Token[]): Tag[] {
    const written = tokens
      .flatMap((token) => token.children ?? token)
      .flatMap(({ type, content }) => (type.startsWith('html_') ? content.replace(NOT_MARKUP, '') : []));
    const found = new Set(this.split(written.join('')));
    return this.tags.filter((tag) => found.has(tag));
  }
}

/** A markdown-it plugin, which takes the markers from `env`. */
export function componentBlocks(parser: MarkdownIt): void {
  parser.block.ruler.before('table', 'component', readTagLine, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  });
  parser.core.ruler.after('inline', 'component_paragraphs', ({ tokens, env: { markers } }) => {
    if (!(markers instanceof Markers)) return;
    for (const [index, { type, children }] of tokens.entries()) {
      const [open, close] = [tokens[index - 1], tokens[index + 1]];
      if (type === 'inline' && open?.type === 'paragraph_open' && close && children)
        fitParagraph(open, children, close, markers);
    }
  });
}

/** Tags alone on a line are a block. What is indented under them is their content, and not code. */
function readTagLine(state: StateBlock, line: number, limit: number, isProbe: boolean): boolean {
  const { markers } = state.env;
  const { blkIndent, lineMax, sCount } = state;
  const indentOf = (index: number) => sCount[index] ?? 0;
  if (!(markers instanceof Markers) || indentOf(line) - blkIndent >= 4) return false;
  const content = state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
  const parts = markers.split(content).filter((part) => typeof part !== 'string' || part.trim());
  const tags = parts.filter((part) => typeof part !== 'string');
  if (tags.length < parts.length || tags.length === 0) return false;
  if (isProbe) return true;

  state.push('html_block', '', 0).content = `${content}\n`;
  let end = line + 1;
  let least = Infinity;
  const opens = tags.reduce((depth, { nesting }) => depth + nesting, 0) > 0;
  for (; opens && end < limit && (state.isEmpty(end) || indentOf(end) > indentOf(line)); end++) {
    if (!state.isEmpty(end)) least = Math.min(least, indentOf(end));
  }
  // A body that goes on with no indent, as a fence's may, is read as any other Markdown is.
  const last = state.src.slice(state.bMarks[end], state.eMarks[end]).trim();
  if (least === Infinity || (end < limit && typeof markers.split(last)[0] === 'string')) end = line + 1;
  else {
    Object.assign(state, { blkIndent: least, lineMax: end, level: state.level + 1 });
    state.md.block.tokenize(state, line + 1, end);
    Object.assign(state, { blkIndent, lineMax, level: state.level - 1 });
  }
  state.line = end;
  return true;
}

/**
 * A component may well be a block. So a paragraph that is one component gets no `<p>`, and a tag at its edge whose
 * partner is in another block stays outside the `<p>`.
 */
function fitParagraph(open: Token, children: Token[], close: Token, markers: Markers): void {
  const nestings = children.map(({ type, content }) => {
    const [tag] = type === 'html_inline' ? markers.split(content) : [];
    return typeof tag === 'object' ? tag.nesting : undefined;
  });
  const partners = new Map<number, number>();
  const unclosed: number[] = [];
  for (const [index, nesting] of nestings.entries()) {
    if (nesting === 1 || nesting === 0) unclosed.push(index);
    const start = nesting === -1 || nesting === 0 ? unclosed.pop() : undefined;
    if (start !== undefined) partners.set(start, index).set(index, start);
  }
  let [first, last] = [0, children.length - 1];
  while (nestings[first] === 1 && !partners.has(first)) first++;
  while (nestings[last] === -1 && !partners.has(last)) last--;
  const isOneComponent = first > last || partners.get(first) === last;
  if (!isOneComponent) {
    if (open.hidden || last - first + 1 === children.length) return;
    children.splice(last + 1, 0, html('</p>'));
    children.splice(first, 0, html('<p>'));
  }
  open.hidden = close.hidden = true;
}

const html = (content: string) => Object.assign(new markdownIt.Token('html_inline', '', 0), { content });
