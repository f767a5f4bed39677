import type { Context } from '../context.js';
import { array, type Js, quote } from '../js.js';
import { withKnownLength } from '../key-counts.js';
import { firstRepeat } from '../syntax/first-repeat.js';
import type { Node } from '../syntax/nodes.js';
import { readVariable } from '../variables.js';
import { placeOfItem, placeOfName } from './access.js';
import { compileDirectCall } from './direct-call.js';
import { compileItems } from './displays.js';

export function compileCall(node: Node<'Call'>, context: Context): Js {
  return withKnownLength(node, compileDirectCall(node, context) ?? compileGeneralCall(node, context), context);
}

function compileGeneralCall(node: Node<'Call'>, context: Context): Js {
  const { func } = node;
  const args = implicitSuperArguments(node, context) ?? compileItems(node.args, context);
  const keywords = compileKeywords(node.keywords, context);
  if (func.nodeType === 'Subscript') {
    const [object, key] = [context.expression(func.value), context.expression(func.slice)];
    return context.frame.withTemporary((container) => {
      const item = context.attempt(placeOfItem(func, context), 'getItem', container, key);
      return context.attempt(node, 'invokeItem', `${container} = ${object}`, item, args, keywords);
    });
  }
  if (func.nodeType !== 'Attribute') {
    const name =
      func.nodeType === 'Name' && context.scope.resolve(func.id).kind === 'module' ? quote(func.id) : 'undefined';
    return context.attempt(node, 'invoke', context.expression(func), args, keywords, name);
  }
  const object = context.expression(func.value);
  const place = placeOfName(func);
  // The receiver is read as an argument before `args` run, so they are free to reuse its temporary.
  return context.frame.withTemporary((receiver) => {
    const method = context.attempt(place, 'findMethod', `${receiver} = ${object}`, quote(func.attr));
    return context.attempt(place, 'invokeMethod', method, receiver, args, keywords);
  });
}

function implicitSuperArguments(node: Node<'Call'>, context: Context): Js | undefined {
  const self = context.function?.self;
  const isBareSuper = node.func.nodeType === 'Name' && node.func.id === 'super' && node.args.length === 0;
  if (!isBareSuper || self === undefined || context.scope.resolve('__class__').kind === 'module') return undefined;
  return array([readVariable('__class__', node, context), self]);
}

export function compileKeywords(keywords: readonly Node<'Keyword'>[], context: Context): Js {
  const [first] = keywords;
  if (!first) return 'undefined';
  const named = keywords.filter(({ arg }) => arg);
  const repeated = firstRepeat(named, ({ arg }) => arg);
  if (repeated) throw context.syntaxError(repeated, `keyword argument repeated: ${repeated.arg}`);
  const entries = keywords.map(({ arg, value }) =>
    arg
      ? array([quote(arg), context.expression(value)])
      : `...${context.attempt(value, 'spreadEntries', context.expression(value))}`,
  );
  return context.attempt(first.value, 'makeKeywords', array(entries));
}
