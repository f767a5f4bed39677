import { valueCode } from '../../markup/code.js';
import { namesInTarget } from '../../python/syntax/bindings.js';
import { freeNames } from '../../python/syntax/free-names.js';
import { parseLoopHeader } from '../../python/syntax/parse.js';
import { type Branch, type Chain, type Content, LOOP_FAILURE, type Loop } from '../template.js';
import type { Analysis } from './analysis.js';
import type { Directed } from './directives.js';
import type { Chained } from './siblings.js';

export type AnalyseElement = (directed: Directed, analysis: Analysis) => Content[];

export function analyseChain({ links }: Chained, outer: Analysis, analyseElement: AnalyseElement): Chain {
  const { python } = outer.findings;
  const afterLoop = outer.binding([LOOP_FAILURE]);
  let analysis = outer;

  const branches = links.map(({ directed, comments }): Branch => {
    const { directives } = directed;
    const readBefore = python.length;
    const test = directives.get('if') ?? directives.get('elif');
    const header = directives.get('for');
    const loop = header && parseLoopHeader(valueCode(analysis.source, header));
    const condition = test && analysis.expression(test, 'condition', loop && ownTargetsOf(loop));
    if (loop) analysis.reading(loop.iterable, 'iterable');
    const inner = loop ? analysis.binding(namesInTarget(loop.target)) : analysis;
    const body = [...(loop ? [] : analysis.content(comments)), ...analyseElement(directed, inner)];

    const readsFailure =
      analysis === afterLoop && python.slice(readBefore).some(({ node }) => freeNames([node]).has(LOOP_FAILURE));

    if (loop) analysis = afterLoop;
    return { condition, loop, body, readsFailure };
  });

  return { kind: 'chain', branches };
}

/** In `node in node.children`, there is a `node` before the loop too. */
function ownTargetsOf({ target, iterable }: Loop): string[] {
  const earlier = freeNames([iterable]);
  return namesInTarget(target).filter((name) => !earlier.has(name));
}

/** Each fill gets the whole chain, with nothing in the branches that belong to another slot. */
export function branchesFor<Slot>(slot: Slot, { branches }: Chain, slots: readonly Slot[]): Chain {
  const own = branches.map((branch, index) => (slots[index] === slot ? branch : { ...branch, body: [] }));
  return { kind: 'chain', branches: own };
}
