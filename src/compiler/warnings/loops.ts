import type { Node } from '../../python/syntax/nodes.js';
import { walk } from '../../python/syntax/walk.js';
import type { Reading, Template } from '../template.js';
import type { Finding } from './warning.js';

const NEEDS_VALUE = new Set<Reading['use']>(['iterable', 'prop', 'data']);

export function* checkLoopPython(reading: Reading, template: Template): Iterable<Finding> {
  const nodes = walk(reading.node);
  yield* checkTargets(reading, nodes, template);
  const used = nodes.flatMap((node) => (node.nodeType === 'Assign' ? [node.value] : []));
  for (const value of NEEDS_VALUE.has(reading.use) ? [reading.node, ...used] : used) yield* checkResult(value);
}

function* checkTargets(
  { use, names, unseen }: Reading,
  nodes: readonly Node[],
  { assigns }: Template,
): Iterable<Finding> {
  for (const name of unseen) {
    // A block may have a variable of its own by that name.
    if (!names.has(name) || (use !== 'condition' && assigns.has(name))) continue;
    const reason =
      use === 'condition'
        ? `this condition is tested once, before the loop sets ${name}. To filter, put the element with its @if inside a <For>`
        : `<python> runs once, before the markup, so it does not see the ${name} of the loop or @let around it. Work the value out in {{ }}, or call a function there`;
    const read = nodes.filter((node) => node.nodeType === 'Name').find(({ id }) => id === name);
    if (read) yield ['UNSEEN_TARGET', read.start, reason];
  }
}

const COPYING = new Map([
  ['sort', 'sorted(items)'],
  ['reverse', 'reversed(items)'],
]);

/** A list's `sort` takes only keywords, so one with arguments is a query's. */
function* checkResult(node: Node): Iterable<Finding> {
  if (node.nodeType !== 'Call' || node.func.nodeType !== 'Attribute' || node.args.length > 0) return;
  const { attr, end } = node.func;
  const instead = COPYING.get(attr);
  if (instead)
    yield [
      'NO_RESULT',
      end - attr.length,
      `in Python, ${attr}() changes a list in place and gives None: write ${instead}`,
    ];
}
