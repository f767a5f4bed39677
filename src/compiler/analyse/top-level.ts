import type { Node } from '../../markup/tree.js';
import type { Content } from '../template.js';
import type { Analysis } from './analysis.js';
import { analysePage } from './content.js';
import { withImpliedHead } from './page-parts.js';

/** The file's own markup. Its styles and scripts come first, so that a stream knows them before it first waits. */
export function analyseTopLevel(tree: readonly Node[], analysis: Analysis): Content[] {
  const isView = analysis.file.role === 'view';
  const body = isView ? analysePage(tree, analysis) : analysis.content(tree);
  const isAsset = (content: Content) =>
    content.kind === 'tag' && (content.part === 'style' || content.part === 'script');
  const rest = body.filter((content) => !isAsset(content));
  const markup = tree.some(({ type }) => type === 'doctype') ? withImpliedHead(rest) : rest;
  return [...body.filter(isAsset), ...(isView ? markup : withoutOuterLines(markup))];
}

/** The line ends around a component's markup belong to its file: `<Name />, hello` must not gain a space. */
function withoutOuterLines(body: readonly Content[]): Content[] {
  const isBlank = (content: Content) => content.kind === 'text' && /^[ \t\n\f]*$/.test(content.html);
  const trimmed = body.slice(
    body.findIndex((content) => !isBlank(content)),
    body.findLastIndex((content) => !isBlank(content)) + 1,
  );
  return trimmed.map((content, index) => {
    if (content.kind !== 'text') return content;
    const html = index === 0 ? content.html.replace(/^[ \t]*\n[ \t\n]*/, '') : content.html;
    return { kind: 'text', html: index === trimmed.length - 1 ? html.replace(/(?<!\n)\n+$/, '') : html };
  });
}
