import type { Context } from '../context.js';
import { array, type Js, quote } from '../js.js';
import type { Expression, Node } from '../syntax/nodes.js';

/** An array of the items, with each `*iterable` spread. */
export function compileItems(items: readonly Expression[], context: Context): Js {
  return array(
    items.map((item) =>
      item.nodeType === 'Starred'
        ? `...${context.attempt(item, 'spreadItems', context.expression(item.value))}`
        : context.expression(item),
    ),
  );
}

export function compileSequence(node: Node<'List' | 'Tuple' | 'Set'>, context: Context): Js {
  const items = compileItems(node.elts, context);
  if (node.nodeType === 'List') return items;
  if (node.nodeType === 'Tuple') return `new ${context.use('Tuple', items)}`;
  return context.attempt(node, 'setDisplay', items, `${node.elts.every(isConstant)}`);
}

/** What a loop runs over. CPython makes a set of constants there a frozenset, whose order may differ. */
export function compileIterable(node: Expression, context: Context): Js {
  if (node.nodeType !== 'Set' || !node.elts.every(isConstant)) return context.expression(node);
  return context.use('makeSet', compileItems(node.elts, context));
}

function isConstant(node: Expression): boolean {
  if (node.nodeType === 'UnaryOp') return isConstant(node.operand);
  return node.nodeType === 'Tuple' ? node.elts.every(isConstant) : node.nodeType === 'Constant';
}

function compileKey(key: Expression, context: Context): Js {
  if (key.nodeType !== 'Name' || !context.unit.bareKeys.has(key)) return context.expression(key);
  const variable = context.scope.resolve(key.id);
  return variable.kind === 'module' ? context.use('bareKey', variable.js, quote(key.id)) : context.expression(key);
}

export function compileDict(node: Node<'Dict'>, context: Context): Js {
  const entries = node.values.map((value, index) => {
    const key = node.keys[index];
    if (key) return array([compileKey(key, context), context.expression(value)]);
    return `...${context.attempt(value, 'spreadEntries', context.expression(value))}`;
  });
  return context.attempt(node, 'makeDict', array(entries));
}
