import { sealed } from '../compiler/analyse/sealed.js';
import type { Snippet } from '../python/syntax/snippet.js';
import type { Item, Literal } from './tree.js';

/** Literals that stand side by side are one piece of markup. */
export function withLiteralsJoined<Kind extends Item>(items: readonly (Kind | Literal)[]): (Kind | Literal)[] {
  const joined: (Kind | Literal)[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    if (item.kind === 'literal' && last?.kind === 'literal') {
      joined[joined.length - 1] = { ...last, end: item.end, text: last.text + item.text };
    } else joined.push(item);
  }
  return joined;
}

const TAG_REST = /(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^>=])*>/.source;
const CODE_ELEMENT = /(?:script|style)(?=[\s/>])/.source;

/** Each construct that `<` opens, up to its end. The last group is an opener that nothing ends. */
const CONSTRUCT = new RegExp(
  [
    '<!--.*?-->',
    `<(${CODE_ELEMENT})${TAG_REST}.*?</\\1\\s*>`,
    `<(?!${CODE_ELEMENT})/?[a-z]${TAG_REST}`,
    '<(?:!(?!--)|\\?|/(?![a-z]))[^>]*>',
    '(<[a-z/!?])',
  ].join('|'),
  'gis',
);

/** The HTML of a literal between tags. Whatever follows it is escaped as text, so it must end where text can stand. */
export function markupOf({ start, text }: Literal, snippet: Snippet): string {
  const html = sealed(text);
  for (const { 2: unclosed, index } of html.matchAll(CONSTRUCT)) {
    if (unclosed === undefined) continue;
    const opening = html.slice(index, index + 20).split('\n')[0];
    const remedy = 'Close it in the same string, write it as tag { }, or write &lt; for text';
    throw snippet.errorAt(start, `a literal string is markup, and this one leaves ${opening} open. ${remedy}`);
  }
  return html;
}
