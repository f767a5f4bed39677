import { NAMES_OF_DATA } from '../errors/hints/names.js';
import { words } from '../markup/elements.js';
import type { Node } from '../python/syntax/nodes.js';
import { walk } from '../python/syntax/walk.js';
import type { Reading, Template } from './template.js';

/** Functions that have no use for a function as their argument. */
const TAKES_DATA = words('blank bool classnames enumerate float int len safe str');
/** Functions that do, with its position. */
const TAKES_FUNCTION = new Map(Object.entries({ filter: 0, map: 0, isinstance: 1, issubclass: 1 }));
/** What a component may well be given to call. */
const CALLBACKS = words('list max min reversed round set sorted sum');

/**
 * The names, such as `id` and `type`, that a file uses as data and never as a function. They are variables like any
 * other, with no builtin behind them. A use that could be either, as in `f = max`, decides nothing.
 */
export function builtinsReadAsData({ python }: Template): Set<string> {
  const asData = new Set<string>();
  const asFunction = new Set<string>();
  for (const reading of python) {
    if (![...reading.names].some((name) => NAMES_OF_DATA.has(name))) continue;
    const nodes = walk(reading.node);
    const data = namesAmong([...dataOfMarkup(reading), ...nodes.flatMap(dataIn)]);
    for (const name of data) if (reading.names.has(name)) asData.add(name);
    for (const name of namesAmong(nodes.flatMap(functionsIn))) if (reading.names.has(name)) asFunction.add(name);
  }
  return new Set([...asData].filter((name) => NAMES_OF_DATA.has(name) && !asFunction.has(name)));
}

function namesAmong(nodes: readonly Node[]): string[] {
  return nodes.flatMap(resultsOf).flatMap((node) => (node.nodeType === 'Name' ? [node.id] : []));
}

/** The expressions whose value may become that of this one. */
function resultsOf(node: Node): Node[] {
  if (node.nodeType === 'Expr') return resultsOf(node.value);
  if (node.nodeType === 'IfExp') return [node.body, node.orelse].flatMap(resultsOf);
  return node.nodeType === 'BoolOp' ? node.values.flatMap(resultsOf) : [node];
}

/** Its results, with any display taken apart. */
function leavesOf(node: Node): Node[] {
  return resultsOf(node).flatMap((result) => {
    if (result.nodeType === 'Dict') return result.values.flatMap(leavesOf);
    return 'elts' in result ? result.elts.flatMap(leavesOf) : [result];
  });
}

function dataOfMarkup({ node, use }: Reading): Node[] {
  if (use === 'prop') return resultsOf(node).filter((one) => one.nodeType === 'Name' && !CALLBACKS.has(one.id));
  if (use === 'data') return leavesOf(node);
  return use === 'other' ? [] : [node];
}

function dataIn(node: Node): Node[] {
  if ('generators' in node) return node.generators.flatMap(({ iter, ifs }) => [iter, ...ifs]);
  switch (node.nodeType) {
    case 'If':
    case 'IfExp':
    case 'While':
      return [node.test];
    case 'For':
      return [node.iter];
    case 'UnaryOp':
      return [node.operand];
    case 'BoolOp':
      return node.values.slice(0, -1);
    case 'FormattedValue':
      return [node.value];
    case 'Compare':
      return node.comparators.every(isLiteral) ? [node.left] : isLiteral(node.left) ? node.comparators : [];
    case 'Call':
      return node.func.nodeType === 'Name' && TAKES_DATA.has(node.func.id) ? node.args.flatMap(leavesOf) : [];
    default:
      return [];
  }
}

function functionsIn(node: Node): Node[] {
  if ('decorator_list' in node) return [...node.decorator_list, ...('bases' in node ? node.bases : [])];
  if (node.nodeType !== 'Call') return [];
  const { func, args, keywords } = node;
  const position = func.nodeType === 'Name' ? TAKES_FUNCTION.get(func.id) : undefined;
  const keys = keywords.filter(({ arg }) => arg === 'key').map(({ value }) => value);
  return [func, ...keys, ...args.filter((_, index) => index === position).flatMap(leavesOf)];
}

function isLiteral(node: Node): boolean {
  return 'elts' in node ? node.elts.every(isLiteral) : node.nodeType === 'Constant';
}
