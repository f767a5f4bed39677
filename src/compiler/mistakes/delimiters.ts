import { CODE, COMMENT, CONDITION, constructFor, INCLUDE, LOOP } from '../../errors/hints/constructs.js';
import { errorAt } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import type { Span } from '../../markup/tree.js';

const OPENER = /\{[%#]|<%/g;
/** Any other closing brace ends something else, such as the id in `{#title}`. */
const JINJA_COMMENT = /^\{#(?:\{\{[^{}]*\}\}|[^{}])*#\}/;
/** How far a closer is looked for, so that a file full of openers takes no longer than any other. */
const REACH = 1000;

/** Refuses the tags of Jinja and EJS in text, where they would reach the page as they are. */
export function refuseDelimiters(source: Source, { start, end }: Span): void {
  for (const { index } of source.text.slice(start, end).matchAll(OPENER)) {
    const ahead = source.text.slice(start + index, start + index + REACH);
    const reason = describe(ahead);
    if (!reason) continue;
    const escaped = (ahead.startsWith('<') ? '&lt;' : '&#123;') + ahead.charAt(1);
    const keep = `To show it as text, write ${escaped}, or put it in <code> or under @raw`;
    throw errorAt(source, start + index, 'FOREIGN_SYNTAX', `${reason}. ${keep}`);
  }
}

function describe(text: string): string | undefined {
  if (text.startsWith('<%')) return text.includes('%>', 2) ? `phml has no <% %>: ${forEjs(text)}` : undefined;
  const [, keyword] = /^\{%[-+]?\s*([a-z]\w*)/.exec(text) ?? [];
  if (keyword && text.includes('%}')) return `phml has no {% ${keyword} %}: ${constructFor(keyword) ?? CODE}`;
  return JINJA_COMMENT.test(text) ? `phml has no {# #}: ${COMMENT}` : undefined;
}

function forEjs(text: string): string {
  const tag = text.slice(0, text.indexOf('%>', 2));
  if (/^<%\W*include\b/.test(tag)) return INCLUDE;
  if (tag.startsWith('<%=')) return 'write {{ value }}, with Python between the braces';
  if (tag.startsWith('<%-')) return 'write {{ safe(html) }} for HTML that you trust';
  if (tag.startsWith('<%#')) return COMMENT;
  if (/\b(?:for|forEach)\b/.test(tag)) return LOOP;
  return /\b(?:if|else)\b/.test(tag) ? CONDITION : CODE;
}
