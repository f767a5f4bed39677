import type { Context } from '../context.js';
import type { Js } from '../js.js';
import type { Node } from '../syntax/nodes.js';

export function compileYield(node: Node<'Yield' | 'YieldFrom'>, context: Context): Js {
  if (!context.function) throw context.syntaxError(node, "'yield' outside function");
  context.frame.yields = true;
  const value = node.value ? context.expression(node.value) : 'null';
  if (node.nodeType === 'Yield') return context.frame.suspend('yield', value);
  if (context.frame.waiting === 'await') throw context.syntaxError(node, "'yield from' inside async function");
  return context.frame.suspend('yield*', context.attempt(node, 'delegate', value));
}
