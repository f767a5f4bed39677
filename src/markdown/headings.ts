import Slugger from 'github-slugger';
import type { Token } from 'markdown-it';

export interface Heading {
  readonly level: number;
  readonly text: string;
  readonly id: string;
}

/** Gives each heading that has no id the one that GitHub would, and lists them all. */
export function identifyHeadings(tokens: readonly Token[]): Heading[] {
  const slugger = new Slugger();
  for (const id of tokens.flatMap((token) => token.attrGet('id') ?? [])) slugger.slug(String(id), true);
  return tokens.flatMap((token, index) => {
    if (token.type !== 'heading_open') return [];
    const text = textOf(tokens[index + 1]?.children ?? []).trim();
    const id = String(token.attrGet('id') ?? slugger.slug(/[\p{L}\p{N}]/u.test(text) ? text : 'section'));
    token.attrSet('id', id);
    return { level: Number(token.tag.slice(1)), text, id };
  });
}

function textOf(tokens: readonly Token[]): string {
  const texts = tokens.map(({ type, content, children }) => {
    if (type === 'text' || type === 'code_inline') return content;
    return type.endsWith('break') ? ' ' : textOf(children ?? []);
  });
  return texts.join('');
}
