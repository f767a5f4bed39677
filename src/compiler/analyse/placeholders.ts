import type { Expression, Node } from '../../python/syntax/nodes.js';
import type { Findings } from './analysis.js';

/** The values of sections that are spelt as a mail service's are, by a name that the rest of the file never mentions. */
export function placeholdersIn(
  { inSections, python }: Findings,
  assigns: ReadonlyMap<string, number>,
): Map<Node, string> {
  const subjects = new Map<Node, string>();
  for (const { prelude, result } of inSections) {
    const name = prelude.length === 0 && result.nodeType === 'Expr' && subjectOf(result.value);
    if (name && !assigns.has(name)) subjects.set(result, name);
  }
  if (subjects.size === 0) return subjects;
  const usedElsewhere = new Set(python.flatMap(({ node, names }) => (subjects.has(node) ? [] : [...names])));
  return new Map([...subjects].filter(([, name]) => !usedElsewhere.has(name)));
}

/** The `a` of `a.b[0]`, `a()` and `a | filter`. */
function subjectOf(node: Expression): string | undefined {
  switch (node.nodeType) {
    case 'Name':
      return node.id;
    case 'Attribute':
    case 'Subscript':
      return subjectOf(node.value);
    case 'Call':
      return subjectOf(node.func);
    case 'BinOp':
      return node.op.nodeType === 'BitOr' ? subjectOf(node.left) : undefined;
    default:
      return undefined;
  }
}
