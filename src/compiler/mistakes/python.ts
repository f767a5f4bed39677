import { filterHint } from '../../errors/hints/filters.js';
import { REFERENCE } from '../../errors/hints/syntax.js';
import { errorAt } from '../../errors/phml-error.js';
import type { Node } from '../../python/syntax/nodes.js';
import { walk } from '../../python/syntax/walk.js';
import { builtins } from '../../runtime/builtins.js';
import type { Reading, Template } from '../template.js';

// Code from other languages that happens to be valid Python, and would give a wrong page with no error.

const CONSTANTS = new Map([
  ['true', 'True'],
  ['false', 'False'],
  ['null', 'None'],
]);

const TESTS = new Map([
  ['defined', 'x is not None'],
  ['odd', 'x % 2 == 1'],
  ['even', 'x % 2 == 0'],
]);

type Mistake = readonly [offset: number, reason: string];

export function refuseForeignPython(template: Template): void {
  for (const reading of template.python) {
    const mistake = inWhole(reading, template) ?? inNames(reading, template);
    if (mistake) throw errorAt(template.source, mistake[0], 'FOREIGN_SYNTAX', mistake[1]);
  }
}

/** Whether a name that some Python reads can only come from outside the file. */
export function isUnbound(name: string, { names }: Reading, { assigns }: Template): boolean {
  return names.has(name) && !assigns.has(name);
}

function inNames(reading: Reading, template: Template): Mistake | undefined {
  const isSuspect = (name: string) => (CONSTANTS.has(name) || TESTS.has(name)) && isUnbound(name, reading, template);
  if (![...reading.names].some(isSuspect) || template.module.some(importsAll)) return undefined;
  for (const node of walk(reading.node)) {
    if (node.nodeType === 'Name' && CONSTANTS.has(node.id) && isSuspect(node.id))
      return [node.start, `Python has no \`${node.id}\`: write ${CONSTANTS.get(node.id)}`];
    if (node.nodeType !== 'Compare' || !node.ops[0]?.nodeType.startsWith('Is')) continue;
    const [test] = node.comparators;
    if (test?.nodeType === 'Name' && TESTS.has(test.id) && isSuspect(test.id))
      return [test.start, `Python's \`is\` takes no tests: for x is ${test.id}, write \`${TESTS.get(test.id)}\``];
  }
  return undefined;
}

export function importsAll(step: Template['module'][number]): boolean {
  return step.nodeType === 'ImportFrom' && step.names.some(({ name }) => name === '*');
}

function inWhole(reading: Reading, template: Template): Mistake | undefined {
  const { node, use } = reading;
  const { text } = template.source;
  const value = node.nodeType === 'Expr' ? node.value : node;
  if (use === 'condition' && isInBraces(value))
    return [
      value.start,
      'a condition is Python already, where braces make a set, which is always true: leave them out',
    ];
  if (use !== 'output') return undefined;
  if (isInBraces(value) && text.startsWith('{{{', value.start - 2))
    return [
      value.start - 2,
      'phml has no {{{ }}}: write {{ safe(html) }} for HTML that you trust, or {{ {x} }} for a set',
    ];
  // `a &lt; b` is the two statements `a & lt` and `b`.
  const reference = node.nodeType === 'Expr' && /&(?:lt|gt|amp);$/.exec(text.slice(node.start, node.end + 1));
  if (reference) return [node.start + reference.index, `this reads as \`${reference[0]}\` in Python. ${REFERENCE}`];
  return inSilentFilter(value, reading, template);
}

function isInBraces(node: Node): node is Node<'Set'> {
  return node.nodeType === 'Set' && node.elts.length === 1 && node.elts[0]?.nodeType !== 'Starred';
}

/** Other filters fail as they run, and get their hint then. But `None | int` is a type, and `5 | round(2)` is 7. */
function inSilentFilter(node: Node, reading: Reading, template: Template): Mistake | undefined {
  if (node.nodeType !== 'BinOp' || node.op.nodeType !== 'BitOr') return undefined;
  const { left, right } = node;
  const isCall = right.nodeType === 'Call' && right.args.every(({ nodeType }) => nodeType === 'Constant');
  const filter = isCall ? right.func : right;
  if (filter.nodeType !== 'Name' || !isUnbound(filter.id, reading, template)) return undefined;
  const isData =
    left.nodeType === 'Attribute' ||
    (left.nodeType === 'Name' && !builtins.has(left.id) && !template.assigns.has(left.id));
  const isFilter = isCall ? filter.id === 'round' : isData && (filter.id === 'int' || filter.id === 'float');
  return isFilter ? [filter.start, `| is Python's bitwise or. ${filterHint(filter.id)}`] : undefined;
}
