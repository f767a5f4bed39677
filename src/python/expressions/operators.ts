import type { OperatorNode } from 'py-ast';
import type { Context } from '../context.js';
import type { Js } from '../js.js';
import type { Node } from '../syntax/nodes.js';
import type { Helper } from '../unit.js';
import { compileNumber } from './literals.js';

export const OPERATORS = {
  Add: 'add',
  Sub: 'sub',
  Mult: 'mul',
  MatMult: 'matmul',
  Div: 'truediv',
  FloorDiv: 'floordiv',
  Mod: 'mod',
  Pow: 'pow',
  LShift: 'lshift',
  RShift: 'rshift',
  BitAnd: 'and',
  BitOr: 'or',
  BitXor: 'xor',
} as const satisfies Record<OperatorNode['nodeType'], Helper>;

const UNARY = { USub: 'neg', UAdd: 'pos', Invert: 'invert' } as const;

export function compileBinary(node: Node<'BinOp'>, context: Context): Js {
  return context.attempt(
    node,
    OPERATORS[node.op.nodeType],
    context.expression(node.left),
    context.expression(node.right),
  );
}

export function compileUnary(node: Node<'UnaryOp'>, context: Context): Js {
  const { operand } = node;
  const operator = node.op.nodeType;
  if (operator === 'Not') return `(!${context.condition(operand)})`;
  if (operator === 'USub' && operand.nodeType === 'Constant' && typeof operand.value === 'number') {
    return compileNumber(-operand.value, operand, context);
  }
  return context.attempt(node, UNARY[operator], context.expression(operand));
}

/** `and` and `or` give one of their operands, not a bool. */
export function compileBoolean(node: Node<'BoolOp'>, context: Context): Js {
  const operands = node.values.map((operand) => ({ operand, js: context.expression(operand) }));
  const last = operands.pop()?.js;
  const negation = node.op.nodeType === 'And' ? '!' : '';
  return context.frame.withTemporary((value) => {
    const tests = operands.map(({ operand, js }) => negation + context.attempt(operand, 'isTrue', `${value} = ${js}`));
    return `(${tests.join(' || ')} ? ${value} : ${last})`;
  });
}
