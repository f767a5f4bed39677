import { bindingsOf, childrenInScope, leavesOf, namesInTarget } from './bindings.js';
import { type Comprehension, type Node, parameterNames } from './nodes.js';

/** The names that some code reads from the scope that it stands in, also from within its functions. */
export function freeNames(nodes: Iterable<Node>, found = new Set<string>()): Set<string> {
  for (const node of nodes) {
    if (node.nodeType === 'Name') found.add(node.id);
    else if ('generators' in node) readComprehension(node, found);
    else {
      freeNames(childrenRead(node), found);
      for (const name of readInBody(node)) found.add(name);
    }
  }
  return found;
}

function childrenRead(node: Node): Iterable<Node> {
  const targets = targetsOf(node);
  const written = targets.flatMap(leavesOf);
  const skipped = new Set<Node | undefined>([...targets, 'annotation' in node ? node.annotation : undefined]);
  const children = [...childrenInScope(node)].filter((child) => !skipped.has(child));
  return [...children, ...written.filter(({ nodeType }) => nodeType !== 'Name')];
}

function targetsOf(node: Node): Node[] {
  if (node.nodeType === 'Assign') return node.targets;
  if (node.nodeType === 'WithItem') return node.optional_vars ? [node.optional_vars] : [];
  return 'target' in node && node.nodeType !== 'AugAssign' ? [node.target] : [];
}

function readComprehension(node: Comprehension, found: Set<string>): void {
  const targets = node.generators.flatMap(({ target }) => namesInTarget(target));
  freeNames(
    node.generators.slice(0, 1).map(({ iter }) => iter),
    found,
  );
  for (const name of freeNames(childrenInScope(node))) if (!targets.includes(name)) found.add(name);
}

function readInBody(node: Node): Iterable<string> {
  if (node.nodeType === 'ClassDef') return freeNames(node.body);
  if (node.nodeType !== 'Lambda' && node.nodeType !== 'FunctionDef' && node.nodeType !== 'AsyncFunctionDef') return [];
  const body = node.nodeType === 'Lambda' ? [node.body] : node.body;
  const { assigned, globals } = bindingsOf(body);
  for (const name of parameterNames(node.args)) assigned.add(name);
  return [...freeNames(body)].filter((name) => globals.has(name) || !assigned.has(name));
}
