import { meaningOf } from '../markup/directives.js';
import { type Element, htmlName, isWhitespace, type Node } from '../markup/tree.js';
import { METADATA } from './appearance.js';

/** Whether some render of these siblings may leave nothing but whitespace and comments in their place. */
export function mayRenderNothing(nodes: readonly Node[]): boolean {
  /** Whether every branch so far of the current chain has content. */
  let isChainFull = false;
  for (const node of nodes) {
    if (node.type === 'text' && !isWhitespace(node)) return false;
    if (node.type !== 'element') continue;
    const names = node.attributes.map(({ name }) => meaningOf(name, node.kind));
    const directives = names.flatMap(({ kind, name }) => (kind === 'directive' ? name : []));
    const continues = directives.some((name) => name.startsWith('el'));
    const isFull: boolean =
      (isChainFull || !continues) && hasContent(node) && !names.some(({ name }) => name === 'slot');
    if (isFull && !directives.some((name) => name === 'for' || name.endsWith('if'))) return false;
    isChainFull = isFull;
  }
  return true;
}

/** A style, a script and what belongs in a head may be moved away. */
function hasContent(element: Element): boolean {
  if (element.kind === 'loop' || element.kind === 'fragment') return !mayRenderNothing(element.children);
  const name = htmlName(element);
  return element.kind === 'markdown' || (name !== undefined && name !== 'head' && !METADATA.has(name));
}
