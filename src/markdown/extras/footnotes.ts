import { createHash } from 'node:crypto';
import type { MarkdownIt } from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import type { Configs } from '../settings.js';

/** The selector after the arrow keeps it from showing as an emoji. */
const ARROW = '\u21a9\ufe0e';

export function install(parser: MarkdownIt, { BACKLINK_TEXT = ARROW, BACKLINK_TITLE }: Configs['footnotes']): void {
  const { escapeHtml } = parser.utils;
  parser.use(footnotes);

  // The plugin puts `docId` in each id, which keeps apart the notes of several texts on one page.
  parser.core.ruler.push('footnote_ids', ({ env, src }) => {
    if (env.footnotes) env.docId = createHash('sha256').update(src).digest('hex').slice(0, 6);
  });

  const { rules } = parser.renderer;
  const backlink = rules.footnote_anchor;
  const title = BACKLINK_TITLE === undefined ? '' : ` title="${escapeHtml(BACKLINK_TITLE)}"`;
  rules.footnote_anchor = (...context) =>
    backlink?.(...context).replace(`>${ARROW}`, () => `${title}>${escapeHtml(BACKLINK_TEXT)}`) ?? '';
}
