import { NAMES_OF_DATA } from '../../errors/hints/names.js';
import type { Node } from '../../python/syntax/nodes.js';
import { walk } from '../../python/syntax/walk.js';
import type { Template } from '../template.js';
import { isUnbound } from './python.js';

/**
 * The names, such as `id` and `type`, that a file only ever shows or tests. If nothing passes one, the builtin
 * would be shown or be true, so it must have no value at all.
 */
export function builtinsReadAsData(template: Template): Set<string> {
  const asData = new Set<string>();
  const otherwise = new Set<string>();
  for (const reading of template.python) {
    const names = [...reading.names].filter((name) => NAMES_OF_DATA.has(name) && isUnbound(name, reading, template));
    if (names.length === 0) continue;
    const nodes = walk(reading.node);
    const isShown = reading.use === 'output' || reading.use === 'condition' || reading.use === 'attribute';
    const data = new Set([...(isShown ? resultsOf(reading.node) : []), ...nodes.flatMap(testedBy).flatMap(resultsOf)]);
    for (const node of nodes) {
      if (node.nodeType === 'Name' && names.includes(node.id)) (data.has(node) ? asData : otherwise).add(node.id);
    }
  }
  return new Set([...asData].filter((name) => !otherwise.has(name)));
}

/** The expressions whose value may become that of this one. */
function resultsOf(node: Node): Node[] {
  if (node.nodeType === 'Expr') return resultsOf(node.value);
  if (node.nodeType === 'IfExp') return [node.body, node.orelse].flatMap(resultsOf);
  return node.nodeType === 'BoolOp' ? node.values.flatMap(resultsOf) : [node];
}

function testedBy(node: Node): Node[] {
  switch (node.nodeType) {
    case 'If':
    case 'IfExp':
      return [node.test];
    case 'UnaryOp':
      return [node.operand];
    case 'BoolOp':
      return node.values.slice(0, -1);
    case 'FormattedValue':
      return [node.value];
    case 'Compare':
      return node.comparators.every(isLiteral) ? [node.left] : [];
    default:
      return [];
  }
}

function isLiteral(node: Node): boolean {
  return 'elts' in node ? node.elts.every(isLiteral) : node.nodeType === 'Constant';
}
