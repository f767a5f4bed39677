import type { MarkdownIt, StateBlock } from 'markdown-it';

/** `!!! warning "A title"`, before an indented body. */
const OPENER = /^!!! +([\w-]+)(?: +"(.*)")?$/;
const INDENT = 4;
/** The kind becomes a class, so users have only these. */
const USUAL_KIND = /^(?:attention|caution|danger|error|example|hint|important|info|note|tip|warning)$/;

export function install(parser: MarkdownIt, _config: object, isTrusted: boolean): void {
  const rule = (state: StateBlock, line: number, limit: number, isProbe: boolean) => {
    if (indentOf(state, line) >= INDENT) return false;
    const [, written, title] = OPENER.exec(textOf(state, line)) ?? [];
    if (!written) return false;
    if (isProbe) return true;
    const kind = written.toLowerCase();
    state
      .push('admonition_open', 'div', 1)
      .attrSet('class', `admonition ${isTrusted || USUAL_KIND.test(kind) ? kind : 'note'}`);
    readTitle(state, title ?? kind.charAt(0).toUpperCase() + kind.slice(1));
    readBody(state, line + 1, limit);
    state.push('admonition_close', 'div', -1);
    return true;
  };
  parser.block.ruler.before('fence', 'admonition', rule, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
}

function readTitle(state: StateBlock, title: string): void {
  if (title === '') return;
  state.push('admonition_title_open', 'p', 1).attrSet('class', 'admonition-title');
  Object.assign(state.push('inline', '', 0), { content: title, children: [] });
  state.push('admonition_title_close', 'p', -1);
}

function readBody(state: StateBlock, start: number, limit: number): void {
  let end = start;
  while (end < limit && (state.isEmpty(end) || indentOf(state, end) >= INDENT)) end++;
  const { blkIndent, lineMax } = state;
  Object.assign(state, { blkIndent: blkIndent + INDENT, lineMax: end });
  state.md.block.tokenize(state, start, end);
  Object.assign(state, { blkIndent, lineMax, line: end });
}

function indentOf({ sCount, blkIndent }: StateBlock, line: number): number {
  return (sCount[line] ?? 0) - blkIndent;
}

function textOf({ src, bMarks, eMarks }: StateBlock, line: number): string {
  return src.slice(bMarks[line], eMarks[line]).trim();
}
