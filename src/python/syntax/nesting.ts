import { errorAt, type PhmlError } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import { DEFAULT_LIMITS } from '../../runtime/limits.js';
import type { Node } from './nodes.js';

const CHAINS = 'A chain of operators, calls or `elif`s nests too: split a long one, or use a list or a dict';

/** An `elif` takes less of the stack than an operand does, and generated code has long chains of them. */
export function levelsBetween(parent: Node, child: Node): number {
  return parent.nodeType === 'If' && child.nodeType === 'If' && parent.orelse[0] === child ? 0.5 : 1;
}

export function checkNesting(source: Source, offset: number, depth: number): void {
  const { deepest = DEFAULT_LIMITS.nesting } = source;
  if (depth <= deepest) return;
  throw errorAt(source, offset, 'LIMIT_EXCEEDED', `this Python nests past limits.nesting (${deepest}). ${CHAINS}`);
}

/** py-ast recurses, so it can run out of stack before there is a tree to measure. */
export function tooDeepToParse(source: Source, offset: number): PhmlError {
  const reason = `the Python that starts here nests too deeply to parse, whatever limits.nesting is. ${CHAINS}`;
  return errorAt(source, offset, 'LIMIT_EXCEEDED', reason);
}
