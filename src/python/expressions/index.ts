import type { Context } from '../context.js';
import { compileFunction } from '../functions.js';
import { type Js, sequence } from '../js.js';
import { expressionCountingKeys } from '../key-counts.js';
import type { Expression } from '../syntax/nodes.js';
import { assign } from '../targets.js';
import { readVariable } from '../variables.js';
import { awaitValue } from '../waiting.js';
import { compileAttribute, compileSlice, placeOfItem } from './access.js';
import { compileCall } from './call.js';
import { compileComparison, isAlwaysBoolean } from './comparison.js';
import { compileComprehension } from './comprehension.js';
import { compileDict, compileSequence } from './displays.js';
import { compileConstant, compileFString } from './literals.js';
import { compileBinary, compileBoolean, compileUnary } from './operators.js';
import { compileYield } from './yield.js';

export function compileExpression(node: Expression, context: Context): Js {
  switch (node.nodeType) {
    case 'Constant':
      return compileConstant(node, context);
    case 'JoinedStr':
    case 'FormattedValue':
      return compileFString(node, context);
    case 'Name':
      return readVariable(node.id, node, context);
    case 'Attribute':
      return compileAttribute(node, context);
    case 'Subscript':
      return context.attempt(
        placeOfItem(node, context),
        'getItem',
        context.expression(node.value),
        context.expression(node.slice),
      );
    case 'Slice':
      return compileSlice(node, context);
    case 'Call':
      return expressionCountingKeys(node, context, (inner) => compileCall(node, inner));
    case 'UnaryOp':
      return compileUnary(node, context);
    case 'BinOp':
      return compileBinary(node, context);
    case 'BoolOp':
      return compileBoolean(node, context);
    case 'Compare':
      return compileComparison(node, context);
    case 'IfExp':
      return `(${context.condition(node.test)} ? ${context.expression(node.body)} : ${context.expression(node.orelse)})`;
    case 'NamedExpr':
      return context.frame.withTemporary((value) =>
        sequence(`${value} = ${context.expression(node.value)}`, assign(node.target, value, context), value),
      );
    case 'List':
    case 'Tuple':
    case 'Set':
      return compileSequence(node, context);
    case 'Dict':
      return compileDict(node, context);
    case 'ListComp':
    case 'SetComp':
    case 'DictComp':
      return expressionCountingKeys(node, context, (inner) => compileComprehension(node, inner));
    case 'GeneratorExp':
      return compileComprehension(node, context);
    case 'Lambda':
      return compileFunction(node, context);
    case 'Await':
      return awaitValue(node, context.expression(node.value), context);
    case 'Yield':
    case 'YieldFrom':
      return compileYield(node, context);
    case 'Starred':
      throw context.syntaxError(node, "can't use starred expression here");
    case 'TemplateStr':
    case 'Interpolation':
      throw context.unsupported(node, 't-strings');
  }
}

export function compileCondition(node: Expression, context: Context): Js {
  if (node.nodeType === 'BoolOp') {
    return `(${node.values.map(context.condition).join(node.op.nodeType === 'And' ? ' && ' : ' || ')})`;
  }
  const value = context.expression(node);
  return isAlwaysBoolean(node) ? value : context.attempt(node, 'isTrue', value);
}
