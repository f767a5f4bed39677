import type { CmpOpNode } from 'py-ast';
import type { Context, Placed } from '../context.js';
import type { Js } from '../js.js';
import type { Expression, Node } from '../syntax/nodes.js';

const RICH = { Eq: 'eq', NotEq: 'ne', Lt: 'lt', LtE: 'le', Gt: 'gt', GtE: 'ge' } as const;

/** `a < b < c` is `a < b and b < c`, with `b` evaluated once. */
export function compileComparison(node: Node<'Compare'>, context: Context): Js {
  const chain = (left: Js, index: number): Js => {
    const [operator, operand] = [node.ops[index], node.comparators[index]];
    if (!operator || !operand) return left;
    if (index === node.ops.length - 1) return compare(node, operator, left, context.expression(operand), context);
    return context.frame.withTemporary((middle) =>
      context.frame.withTemporary((result) => {
        const link = compare(node, operator, left, `(${middle} = ${context.expression(operand)})`, context);
        return `(${context.attempt(node, 'isTrue', `${result} = ${link}`)} ? ${chain(middle, index + 1)} : ${result})`;
      }),
    );
  };
  return chain(context.expression(node.left), 0);
}

function compare(place: Placed, { nodeType }: CmpOpNode, left: Js, right: Js, context: Context): Js {
  switch (nodeType) {
    case 'Is':
      return right === 'null' ? `(${left} == null)` : context.use('is', left, right);
    case 'IsNot':
      return right === 'null' ? `(${left} != null)` : `(!${context.use('is', left, right)})`;
    case 'In':
      return context.attempt(place, 'isIn', left, right);
    case 'NotIn':
      return `(!${context.attempt(place, 'isIn', left, right)})`;
    default:
      return context.attempt(place, RICH[nodeType], left, right);
  }
}

/** Whether an expression gives a bool whatever its operands are. A class's `__eq__` may give anything. */
export function isAlwaysBoolean(node: Expression): boolean {
  if (node.nodeType === 'Compare') return node.ops.every(({ nodeType }) => !(nodeType in RICH));
  if (node.nodeType === 'UnaryOp') return node.op.nodeType === 'Not';
  return node.nodeType === 'Constant' && typeof node.value === 'boolean';
}
