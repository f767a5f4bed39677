import { valueCode } from '../../markup/code.js';
import { namesInTarget } from '../../python/syntax/bindings.js';
import { parseLoopHeader } from '../../python/syntax/parse.js';
import { type Branch, type Chain, type Content, LOOP_FAILURE } from '../template.js';
import type { Analysis } from './analysis.js';
import type { Directed } from './directives.js';
import type { Chained } from './siblings.js';

export type AnalyseElement = (directed: Directed, analysis: Analysis) => Content[];

export function analyseChain({ links }: Chained, outer: Analysis, analyseElement: AnalyseElement): Chain {
  const afterLoop = outer.binding([LOOP_FAILURE]);
  let analysis = outer;

  const branches = links.map(({ directed, comments }): Branch => {
    const { directives } = directed;
    const test = directives.get('if') ?? directives.get('elif');
    const header = directives.get('for');
    const condition = test && analysis.expression(test, 'condition');
    const loop = header && parseLoopHeader(valueCode(analysis.source, header));
    if (loop) analysis.reading(loop.iterable, 'iterable');
    const inner = loop ? analysis.binding(namesInTarget(loop.target)) : analysis;
    const body = [...(loop ? [] : analysis.content(comments)), ...analyseElement(directed, inner)];

    if (loop) analysis = afterLoop;
    return { condition, loop, body };
  });

  return { kind: 'chain', branches };
}

/** Each fill gets the whole chain, with nothing in the branches that belong to another slot. */
export function branchesFor<Slot>(slot: Slot, { branches }: Chain, slots: readonly Slot[]): Chain {
  const own = branches.map((branch, index) => (slots[index] === slot ? branch : { ...branch, body: [] }));
  return { kind: 'chain', branches: own };
}
