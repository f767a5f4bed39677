import type { Flow } from './appearance.js';
import type { Gap } from './items.js';

/** What a gap becomes. */
export type Spacing = 'as-written' | 'none' | 'space' | 'line' | 'blank-line';

/**
 * Whitespace that is there may become any other whitespace. It may come or go only where a line ends anyway.
 * The author's line breaks stay, and blocks get lines of their own.
 */
export function spacingsOf(gaps: readonly Gap[], flows: readonly Flow[], hasBlockEdges: boolean): Spacing[] {
  const afterBlock = boundaries(flows, hasBlockEdges);
  const beforeBlock = boundaries(flows.toReversed(), hasBlockEdges).reverse();
  const spacings: Spacing[] = [];
  for (const [index, { written, isFixed, isPinned }] of gaps.entries()) {
    const isLast = index === flows.length;
    const isEdge = index === 0 || isLast;
    const isFree = !isPinned && flows.length > 0 && (afterBlock[index] || beforeBlock[index]);
    const wantsLine = standsAlone(flows[index - 1]) || standsAlone(flows[index]) || (isLast && spacings[0] === 'line');
    if (isFixed) spacings.push('as-written');
    else if (!isEdge && /\n.*\n/s.test(written)) spacings.push('blank-line');
    else if (written.includes('\n') || (wantsLine && (isFree || written))) spacings.push('line');
    else spacings.push(written === '' || (isEdge && isFree) ? 'none' : 'space');
  }
  return spacings;
}

/** For each gap, whether a line is sure to have ended before it, with nothing shown since. */
function boundaries(flows: readonly Flow[], atStart: boolean): boolean[] {
  let isAtBoundary = atStart;
  const rest = flows.map((flow) => {
    if (flow === 'block' || flow === 'inline') isAtBoundary = flow === 'block';
    return isAtBoundary;
  });
  return [atStart, ...rest];
}

function standsAlone(flow: Flow | undefined): boolean {
  return flow === 'block' || flow === 'optional';
}
