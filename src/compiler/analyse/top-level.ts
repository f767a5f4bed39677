import type { Node } from '../../markup/tree.js';
import type { Content, Tag } from '../template.js';
import type { Analysis } from './analysis.js';
import { analysePage } from './content.js';
import { fitsHead, withImpliedHead } from './page-parts.js';

/** The file's own markup. Its styles and scripts come first, so that a stream knows them before it first waits. */
export function analyseTopLevel(tree: readonly Node[], analysis: Analysis): Content[] {
  const isView = analysis.file.role === 'view';
  const body = isView ? analysePage(tree, analysis) : analysis.content(tree);
  const rest = body.filter((content) => !isAsset(content));
  const hasDoctype = tree.some(({ type }) => type === 'doctype');
  const isForHeads = analysis.file.role === 'component' && !hasDoctype && rest.every(fitsHead) && !rest.every(isBlank);
  if (isForHeads) return keepingPlaceInHead(body);
  const markup = hasDoctype ? withImpliedHead(rest) : rest;
  return [...body.filter(isAsset), ...(isView ? markup : withoutOuterLines(markup))];
}

/** Inside a head a script stays where it is written, and so does a style that may be between conditional comments. */
function keepingPlaceInHead(body: readonly Content[]): Content[] {
  const hasComments = body.some(({ kind }) => kind === 'markup' || kind === 'section');
  const stays = (asset: Tag) => asset.part === 'script' || hasComments;
  const isMarkup = (content: Content) => !isAsset(content) && !isBlank(content);
  const [first, last] = [body.findIndex(isMarkup), body.findLastIndex(isMarkup)];
  return [
    ...body.filter(isAsset).map((asset) => (stays(asset) ? { ...asset, isForHead: false } : asset)),
    ...body.flatMap((content, index): Content[] => {
      if (isAsset(content)) return stays(content) ? [{ ...content, isForHead: true }] : [];
      return index >= first && index <= last ? [content] : [];
    }),
  ];
}

function isAsset(content: Content): content is Tag & { part: 'style' | 'script' } {
  return content.kind === 'tag' && (content.part === 'style' || content.part === 'script');
}

function isBlank(content: Content): boolean {
  return content.kind === 'text' && /^[ \t\n\f]*$/.test(content.html);
}

/** The line ends around a component's markup belong to its file: `<Name />, hello` must not gain a space. */
function withoutOuterLines(body: readonly Content[]): Content[] {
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
