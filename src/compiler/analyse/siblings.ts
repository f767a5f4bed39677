import { BYTES_PER_NODE, reserve } from '../../heap.js';
import { describeFalseSpace, falseSpaceInBlank } from '../../markup/lookalikes.js';
import { type Element, isWhitespace, type Node, type Text } from '../../markup/tree.js';
import type { Analysis } from './analysis.js';
import { type Directed, readDirectives } from './directives.js';
import { asNative } from './native-tags.js';

/** The elements of a condition chain, each with the comments that stand before it. */
export interface Chained {
  readonly type: 'chained';
  readonly links: { readonly directed: Directed; readonly comments: readonly Node[] }[];
}

export type Sibling = Exclude<Node, Element> | Directed | Chained;

/** Gathers each `@if` or loop with the `@elif` and `@else` that follow it. */
export function groupSiblings(nodes: readonly Node[], areFills: boolean, analysis: Analysis): Sibling[] {
  const siblings: Sibling[] = [];
  for (const node of nodes) {
    reserve(BYTES_PER_NODE, analysis.source);
    if (node.type !== 'element') {
      siblings.push(node);
      continue;
    }
    const directed = readDirectives(analysis.file.natives.has(node) ? asNative(node) : node, areFills, analysis);
    const { directives } = directed;
    const continuation = directives.get('elif') ?? directives.get('else');
    if (!continuation) {
      const startsChain = directives.has('if') || directives.has('for');
      siblings.push(startsChain ? { type: 'chained', links: [{ directed, comments: [] }] } : directed);
      continue;
    }
    const gap = siblings.splice(siblings.findLastIndex((sibling) => !isFiller(sibling)) + 1);
    const chain = siblings.at(-1);
    if (chain?.type === 'text') refuseFalseSpace(chain, analysis);
    if (chain?.type !== 'chained' || !isOpenEnded(chain)) {
      const reason = `${continuation.name} must follow an @if, an @elif or a loop, with only whitespace and comments between`;
      throw analysis.error(continuation, 'INVALID_DIRECTIVE', reason);
    }
    chain.links.push({ directed, comments: gap.flatMap((sibling) => (sibling.type === 'comment' ? [sibling] : [])) });
  }
  return siblings;
}

function refuseFalseSpace(gap: Text, analysis: Analysis): void {
  const index = falseSpaceInBlank(gap.value);
  if (index === undefined) return;
  const start = gap.start + index;
  throw analysis.error({ ...gap, start }, 'INVALID_DIRECTIVE', describeFalseSpace(analysis.source, start));
}

export function isFiller(sibling: Sibling): boolean {
  return sibling.type === 'comment' || (sibling.type === 'text' && isWhitespace(sibling));
}

function isOpenEnded({ links }: Chained): boolean {
  const directives = links.at(-1)?.directed.directives;
  return directives !== undefined && (directives.has('if') || directives.has('elif') || directives.has('for'));
}

export function membersOf(sibling: Sibling): Directed[] {
  if (sibling.type === 'chained') return sibling.links.map(({ directed }) => directed);
  return sibling.type === 'directed' ? [sibling] : [];
}
