import type { Node } from '../../python/syntax/nodes.js';
import { walk } from '../../python/syntax/walk.js';
import { importsAll } from '../mistakes/python.js';
import type { Template } from '../template.js';

/** Whether a file gives a sign that it means a name which it does not bind. */
export type IsExpected = (name: string) => boolean;

/** `import *` may bring any name. One that the file both tests and uses is a local that not every render has. */
export function expectedNamesOf({ module, python }: Template): IsExpected {
  if (module.some(importsAll)) return () => true;
  const nodes = python.flatMap(({ node }) => walk(node));
  const conditions = python.flatMap(({ node, use }) => (use === 'condition' ? [node] : []));
  const tests = new Set([...conditions, ...nodes.flatMap(testedBy)]);
  const [tested, used] = [new Set<string>(), new Set<string>()];
  for (const node of nodes) if (node.nodeType === 'Name') (tests.has(node) ? tested : used).add(node.id);
  return (name) => tested.has(name) && used.has(name);
}

function testedBy(node: Node): readonly Node[] {
  switch (node.nodeType) {
    case 'If':
    case 'IfExp':
      return [node.test];
    case 'BoolOp':
      return node.values.slice(0, -1);
    case 'UnaryOp':
      return node.op.nodeType === 'Not' ? [node.operand] : [];
    case 'Compare':
      return node.ops[0]?.nodeType.startsWith('Is') ? [node.left] : [];
    default:
      return [];
  }
}
