import { positionOf } from '../../errors/source.js';
import type { Snippet } from './snippet.js';
import type { Line } from './tokens.js';

/** How deep in blocks each line stands. */
export function levelsOf(lines: readonly Line[], snippet: Snippet): number[] {
  const open = [''];
  const levels = lines.map(({ indent, tokens: [first] }, index) => {
    const fail = (reason: string, kind = 'IndentationError') => snippet.errorAt(first?.start ?? 0, reason, kind);
    const growthFrom = (outer = '') => {
      const growth = Math.sign(widthOf(indent) - widthOf(outer));
      // The answer must not depend on how wide a tab is.
      if (growth === Math.sign(indent.length - outer.length)) return growth;
      throw fail('inconsistent use of tabs and spaces in indentation', 'TabError');
    };

    const previous = lines[index - 1];
    const isDeeper = growthFrom(open.at(-1)) > 0;
    if (opensBlock(previous) && !isDeeper) throw fail(describeMissingBlock(previous, snippet));
    if (isDeeper && !opensBlock(previous)) {
      // What is wrong with `if x` is its missing colon, which the parser reports.
      if (!COMPOUND.has(previous?.tokens[0]?.text ?? '')) throw fail('unexpected indent');
    }
    if (isDeeper) open.push(indent);
    while (growthFrom(open.at(-1)) < 0) open.pop();
    if (growthFrom(open.at(-1)) > 0) throw fail('unindent does not match any outer indentation level');
    return open.length - 1;
  });

  const last = lines.at(-1);
  if (!opensBlock(last)) return levels;
  throw snippet.errorAt(last.tokens.at(-1)?.end ?? 0, describeMissingBlock(last, snippet), 'IndentationError');
}

/** The keywords that only ever start a compound statement or one of its clauses. */
export const COMPOUND = new Set('if elif else for while try except finally with def class async'.split(' '));

function opensBlock(line: Line | undefined): line is Line & { readonly tokens: { 0: object } } {
  const keyword = line?.tokens[0]?.text ?? '';
  return line?.tokens.at(-1)?.text === ':' && (COMPOUND.has(keyword) || keyword === 'match' || keyword === 'case');
}

function widthOf(indent: string): number {
  return [...indent].reduce((width, character) => (character === '\t' ? width + 8 - (width % 8) : width + 1), 0);
}

function describeMissingBlock({ tokens }: Line, snippet: Snippet): string {
  const { text = '', start = 0 } = tokens.find((token) => token.text !== 'async') ?? {};
  const opener = text === 'def' ? 'function definition' : text === 'class' ? 'class definition' : `'${text}' statement`;
  const { line } = positionOf({ source: snippet.source, offset: snippet.offsetOf(start) });
  return `expected an indented block after ${opener} on line ${line}`;
}
