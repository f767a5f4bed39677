import type { Content } from '../template.js';
import { isUnseen } from '../walk.js';

/** The elements that a caller's attributes fall through to: the single root, or that of each branch of a single chain. */
export function findRoots(body: readonly Content[]): Content[] {
  const significant = body.filter((content) => !isIncidental(content));
  const [root] = significant;
  if (!root || significant.length > 1) return [];
  if (root.kind === 'tag' || root.kind === 'component' || root.kind === 'function') return [root];
  return root.kind === 'chain'
    ? root.branches.flatMap(({ loop, body: branch }) => (loop ? [] : findRoots(branch)))
    : [];
}

function isIncidental(content: Content): boolean {
  if (content.kind === 'tag') return /^(style|script|head)$/i.test(content.name);
  if (content.kind === 'chain') return content.branches.every(({ body }) => body.every(isIncidental));
  return isUnseen(content);
}
