import type { Source } from '../../errors/source.js';
import { bindingsOf, childrenInScope, namesAssignedBy, namesInTarget } from './bindings.js';
import { nounFor } from './check-targets.js';
import { syntaxError } from './errors.js';
import { type Comprehension, type Node, parameterNames } from './nodes.js';

type Owner = Node<'Module' | 'ClassDef' | 'FunctionDef' | 'AsyncFunctionDef'>;

/** Checks what the body of a module, class or function may say about its own names and how it may suspend. */
export function checkScope(owner: Owner, source: Source): void {
  const nodes = nodesInScope(owner.body);
  checkDeclarations(owner, nodes, source);
  for (const node of nodes) {
    const fault = faultIn(node, owner, nodes);
    if (fault && 'start' in node) throw syntaxError(source, node.start, fault);
    const walrus = owner.nodeType === 'ClassDef' && 'generators' in node && walrusesIn(node)[0];
    if (walrus) {
      throw syntaxError(
        source,
        walrus.start,
        'assignment expression within a comprehension cannot be used in a class body',
      );
    }
  }
}

function nodesInScope(nodes: Iterable<Node>, found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    nodesInScope(childrenInScope(node), found);
  }
  return found;
}

function faultIn(node: Node, owner: Owner, nodes: readonly Node[]): string | undefined | false {
  if (owner.nodeType === 'Module')
    return node.nodeType === 'Nonlocal' && 'nonlocal declaration not allowed at module level';
  if (owner.nodeType === 'AsyncFunctionDef') {
    const isRefused = node.nodeType === 'Return' && node.value && nodes.some(({ nodeType }) => nodeType === 'Yield');
    return isRefused ? "'return' with value in async generator" : undefined;
  }
  if (node.nodeType === 'AsyncFor') return "'async for' outside async function";
  if (node.nodeType === 'AsyncWith') return "'async with' outside async function";
  return undefined;
}

function checkDeclarations(owner: Owner, nodes: readonly Node[], source: Source): void {
  if (!nodes.some(({ nodeType }) => nodeType === 'Global' || nodeType === 'Nonlocal')) return;
  const parameters = 'args' in owner ? parameterNames(owner.args) : [];
  const { globals, nonlocals } = bindingsOf(owner.body);
  const earlier = new Map<string, 'used prior to' | 'assigned to before'>();
  const earlierDeclarations = new Map<string, string>();
  const inComprehensions = new Set(nodes.flatMap((node) => ('generators' in node ? nodesInScope([node]) : [])));

  for (const node of nodes) {
    if (node.nodeType === 'Name' && !inComprehensions.has(node) && !earlier.has(node.id)) {
      earlier.set(node.id, 'used prior to');
    }
    if (node.nodeType !== 'Alias') for (const name of namesAssignedBy(node)) earlier.set(name, 'assigned to before');
    if (node.nodeType === 'AnnAssign' && node.target.nodeType === 'Name' && owner.nodeType !== 'Module') {
      const { id } = node.target;
      const declared = earlierDeclarations.get(id);
      if (declared) throw syntaxError(source, node.start, `annotated name '${id}' can't be ${declared}`);
    }
    if (node.nodeType !== 'Global' && node.nodeType !== 'Nonlocal') continue;
    const keyword = node.nodeType.toLowerCase();
    for (const name of node.names) {
      const fail = (fault: string) => syntaxError(source, node.start, `name '${name}' is ${fault}`);
      if (parameters.includes(name)) throw fail(`parameter and ${keyword}`);
      if (earlier.has(name)) throw fail(`${earlier.get(name)} ${keyword} declaration`);
      if (globals.has(name) && nonlocals.has(name)) throw fail('nonlocal and global');
      earlierDeclarations.set(name, keyword);
    }
  }
}

export function checkComprehension(node: Comprehension, source: Source): void {
  const fail = ({ start }: { start: number }, reason: string) => syntaxError(source, start, reason);
  const [inIterable] = node.generators.flatMap(({ iter }) => walrusesIn(iter));
  if (inIterable) throw fail(inIterable, 'assignment expression cannot be used in a comprehension iterable expression');

  const targets = node.generators.flatMap(({ target }) => namesInTarget(target));
  for (const { target } of walrusesIn(node)) {
    const name = namesInTarget(target).find((candidate) => targets.includes(candidate));
    if (name) throw fail(target, `assignment expression cannot rebind comprehension iteration variable '${name}'`);
  }

  const outside = new Set(nodesInScope(node.generators.slice(0, 1).map(({ iter }) => iter)));
  for (const inner of nodesInScope([node])) {
    const isYield = inner.nodeType === 'Yield' || inner.nodeType === 'YieldFrom';
    if (isYield && !outside.has(inner)) throw fail(inner, `'yield' inside ${nounFor(node)}`);
  }
}

function walrusesIn(node: Node): Node<'NamedExpr'>[] {
  return nodesInScope([node]).filter((inner) => inner.nodeType === 'NamedExpr');
}
