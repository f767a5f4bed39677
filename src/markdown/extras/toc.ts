import markdownIt, { type MarkdownIt, type Token } from 'markdown-it';
import { type Heading, identifyHeadings } from '../headings.js';
import type { Configs } from '../settings.js';

export function install(parser: MarkdownIt, { marker = '[TOC]', title, toc_depth = 6 }: Configs['toc']): void {
  parser.core.ruler.push('toc', (state) => {
    const { tokens } = state;
    const headings = identifyHeadings(tokens).filter(({ level }) => level <= toc_depth);
    // Only the first, or a short text could ask for a table of every heading after every heading.
    const start = tokens.findIndex(
      ({ type }, index) => type === 'paragraph_open' && tokens[index + 1]?.content === marker,
    );
    if (start < 0) return;
    const caption = title ? element('p', [['class', 'toctitle']], [inline([text(title)])]) : [];
    const table = element('nav', [['class', 'toc']], [...caption, ...list(headings, parser)]);
    state.tokens = [...tokens.slice(0, start), ...table, ...tokens.slice(start + 3)];
  });
}

/** Each heading holds the deeper ones that follow it. */
function list(headings: readonly Heading[], parser: MarkdownIt): Token[] {
  const entries: { readonly heading: Heading; readonly deeper: Heading[] }[] = [];
  for (const heading of headings) {
    const last = entries.at(-1);
    if (last && heading.level > last.heading.level) last.deeper.push(heading);
    else entries.push({ heading, deeper: [] });
  }
  const items = entries.flatMap(({ heading, deeper }) => {
    const link = element('a', [['href', parser.normalizeLink(`#${heading.id}`)]], [text(heading.text)]);
    return element('li', null, [inline(link), ...list(deeper, parser)]);
  });
  return items.length > 0 ? element('ul', null, items) : [];
}

function element(tag: string, attrs: Token['attrs'], content: readonly Token[]): Token[] {
  const block = tag !== 'a';
  const open = Object.assign(new markdownIt.Token('toc_open', tag, 1), { attrs, block });
  return [open, ...content, Object.assign(new markdownIt.Token('toc_close', tag, -1), { block })];
}

const inline = (children: Token[]) => Object.assign(new markdownIt.Token('inline', '', 0), { children });
const text = (content: string) => Object.assign(new markdownIt.Token('text', '', 0), { content });
