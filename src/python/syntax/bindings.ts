import type { Expression, Node } from './nodes.js';
import { childrenOf } from './walk.js';

/** What a body of code says about its own names, leaving out the functions and classes within it. */
export interface Bindings {
  readonly assigned: Set<string>;
  readonly deleted: Set<string>;
  readonly globals: Set<string>;
  readonly nonlocals: Set<string>;
}

export function bindingsOf(body: readonly Node[]): Bindings {
  const bindings: Bindings = { assigned: new Set(), deleted: new Set(), globals: new Set(), nonlocals: new Set() };
  const visit = (node: Node): void => {
    for (const name of namesAssignedBy(node)) bindings.assigned.add(name);
    for (const name of namesDeletedBy(node)) bindings.deleted.add(name);
    if (node.nodeType === 'Global') for (const name of node.names) bindings.globals.add(name);
    if (node.nodeType === 'Nonlocal') for (const name of node.names) bindings.nonlocals.add(name);
    for (const child of childrenInScope(node)) visit(child);
    for (const name of namesDeletedFromWithin(node)) bindings.deleted.add(name);
  };
  for (const node of body) visit(node);
  return bindings;
}

export function namesInTarget(target: Expression): string[] {
  return leavesOf(target).flatMap((leaf) => (leaf.nodeType === 'Name' ? leaf.id : []));
}

/** The names, attributes and items that a target unpacks into. */
export function leavesOf(target: Node): Node[] {
  if (target.nodeType === 'Starred') return leavesOf(target.value);
  return target.nodeType === 'Tuple' || target.nodeType === 'List' ? target.elts.flatMap(leavesOf) : [target];
}

export function namesAssignedBy(node: Node): string[] {
  switch (node.nodeType) {
    case 'Assign':
    case 'Delete':
      return node.targets.flatMap(namesInTarget);
    case 'AnnAssign':
      return node.simple || node.value ? namesInTarget(node.target) : [];
    case 'AugAssign':
    case 'NamedExpr':
    case 'For':
    case 'AsyncFor':
      return namesInTarget(node.target);
    case 'WithItem':
      return node.optional_vars ? namesInTarget(node.optional_vars) : [];
    case 'TypeAlias':
      return namesInTarget(node.name);
    case 'FunctionDef':
    case 'AsyncFunctionDef':
    case 'ClassDef':
    case 'ExceptHandler':
      return node.name ? [node.name] : [];
    case 'MatchAs':
    case 'MatchStar':
      return node.name && node.name !== '_' ? [node.name] : [];
    case 'MatchMapping':
      return node.rest ? [node.rest] : [];
    case 'Alias':
      return node.name === '*' ? [] : [node.asname ?? node.name.replace(/\..*/, '')];
    default:
      return [];
  }
}

function namesDeletedBy(node: Node): string[] {
  return node.nodeType === 'Delete' || node.nodeType === 'ExceptHandler' ? namesAssignedBy(node) : [];
}

/** A function or class within may delete a name that it declares `nonlocal`. */
function namesDeletedFromWithin(node: Node): string[] {
  if (!('decorator_list' in node)) return [];
  const { deleted, assigned, nonlocals } = bindingsOf(node.body);
  return [...deleted].filter((name) => nonlocals.has(name) || !assigned.has(name));
}

/** The children that run in the same scope as the node: of a definition, all but its body. */
export function childrenInScope(node: Node): Iterable<Node> {
  switch (node.nodeType) {
    case 'FunctionDef':
    case 'AsyncFunctionDef':
      return [...node.decorator_list, node.args];
    case 'Lambda':
      return [node.args];
    case 'ClassDef':
      return [...node.decorator_list, ...node.bases, ...node.keywords];
    default:
      return childrenOf(node);
  }
}
