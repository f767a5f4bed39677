import type { Element, Root, RootContent } from 'hast';
import { type Context, contentContext, contextAfter, type TagContext, tagContext } from './context.js';
import type { Leaf } from './leaves.js';
import { childrenOf } from './nodes.js';
import { hasRaw } from './properties.js';

export type Step =
  | { readonly kind: 'leaf'; readonly node: Leaf; readonly context: Context }
  | { readonly kind: 'open' | 'close'; readonly node: Element; readonly context: TagContext };

/** A tree in the order of its source, with the context of each node. */
export function stepsOf(parent: Root | Element, outer: Context, steps: Step[] = []): Step[] {
  let context = outer;
  for (const child of childrenOf(parent)) {
    const node = context.isRaw ? child : shielded(child);
    if (node.type === 'element') {
      const tag = tagContext(node.tagName, hasRaw(node), context);
      steps.push({ kind: 'open', node, context: tag });
      stepsOf(node, contentContext(node, tag), steps);
      steps.push({ kind: 'close', node, context: tag });
    } else steps.push({ kind: 'leaf', node, context });
    context = contextAfter(node, context);
  }
  return steps;
}

function shielded(node: RootContent): RootContent {
  if (node.type !== 'element' || !node.isPlain) return node;
  return { type: 'element', tagName: 'Template', properties: { '@raw': true }, children: [node] };
}
