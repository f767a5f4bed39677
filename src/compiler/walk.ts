import { isOnlyWhitespace } from '../runtime/html/text.js';
import type { Content } from './template.js';

/** The runs of content directly inside some content. */
export function partsOf(content: Content): readonly (readonly Content[])[] {
  switch (content.kind) {
    case 'tag':
    case 'function':
      return [content.children];
    case 'chain':
      return content.branches.map(({ body }) => body);
    case 'component':
      return content.fills.map(({ body }) => body);
    case 'slot':
      return [content.fallback];
    case 'offer':
      return [content.body];
    default:
      return [];
  }
}

/** Everything in some content, outermost first. `enters` says what to look inside. */
export function descendants(contents: readonly Content[], enters = (_content: Content) => true): Content[] {
  const found = [...contents];
  for (const content of found) {
    if (enters(content)) for (const part of partsOf(content)) for (const inner of part) found.push(inner);
  }
  return found;
}

/** Whitespace, a comment or the like. */
export function isUnseen(content: Content): boolean {
  const { kind } = content;
  return (
    kind === 'markup' ||
    kind === 'declaration' ||
    kind === 'section' ||
    (kind === 'text' && isOnlyWhitespace(content.html))
  );
}
