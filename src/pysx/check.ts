import { isVoid } from '../markup/elements.js';
import type { Snippet } from '../python/syntax/snippet.js';
import { ATTRIBUTE_NAME } from '../runtime/html/attributes.js';
import { propName } from '../runtime/html/components.js';
import type { Tag } from './tree.js';

export function isVoidElement({ kind, name }: Tag): boolean {
  return kind === 'element' && isVoid(name.toLowerCase());
}

/** Refuses a tag that would lose some of what it is given. */
export function checkTag(tag: Tag, snippet: Snippet): void {
  const names = new Set<string>();
  for (const item of tag.items) {
    const refuse = (reason: string) => snippet.errorAt(item.start, reason);
    if (item.kind !== 'attribute') {
      if (isVoidElement(tag)) throw refuse(`${tag.name} is a void element, which cannot have children`);
      continue;
    }
    if (!ATTRIBUTE_NAME.test(item.name)) throw refuse('this is not a valid attribute name');
    const name = tag.kind === 'component' ? propName(item.name) : item.name.toLowerCase();
    if (names.has(name)) throw refuse(`attribute repeated: ${item.name}`);
    names.add(name);
  }
}
