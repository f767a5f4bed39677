import { builtins } from '../../runtime/builtins.js';
import { Method } from '../../runtime/python/model/function.js';
import { strType } from '../../runtime/python/model/types.js';
import type { Context, Placed } from '../context.js';
import { array, type Js, quote, sequence } from '../js.js';
import type { Expression, Node } from '../syntax/nodes.js';
import { builtinNamed } from '../variables.js';
import { placeOfName } from './access.js';

/** Each argument takes a temporary. */
const MOST_ARGUMENTS = 4;

/**
 * A call that tests for the callee that is likely, and then needs no array of arguments and no dispatch.
 * Undefined for a call of another shape.
 */
export function compileDirectCall(node: Node<'Call'>, context: Context): Js | undefined {
  const { func, args, keywords } = node;
  if (keywords.length > 0 || args.length > MOST_ARGUMENTS || args.some(({ nodeType }) => nodeType === 'Starred'))
    return undefined;
  if (func.nodeType === 'Name' && func.id !== 'super') return callByName(node, func, context);
  const isStrMethod = func.nodeType === 'Attribute' && strType.lookup(func.attr) instanceof Method;
  return isStrMethod ? callStrMethod(node, func, context) : undefined;
}

function callByName(node: Node<'Call'>, func: Node<'Name'>, context: Context): Js {
  const { unit } = context;
  const isTopLevel = context.scope.resolve(func.id).kind === 'module';
  const builtin = isTopLevel && builtins.has(func.id) ? builtinNamed(func.id, unit) : undefined;
  return withValues([func, ...node.args], context, ([callee = '', ...values]) => {
    const general = context.attempt(
      node,
      'invoke',
      callee,
      array(values),
      'undefined',
      isTopLevel ? quote(func.id) : 'undefined',
    );
    if (!builtin)
      return `${context.use('hasArity', callee, `${values.length}`)} ? ${placed(node, `${callee}.code`, values)} : ${general}`;
    const code = unit.constant(context.use('builtinCode', builtin, `${values.length}`));
    return `${callee} === ${builtin} ? ${placed(node, code, values.map(noneAsNull))} : ${general}`;
  });
}

function callStrMethod(node: Node<'Call'>, func: Node<'Attribute'>, context: Context): Js {
  const place = placeOfName(func);
  const name = quote(func.attr);
  const code = context.unit.constant(context.use('strMethodCode', name, `${node.args.length + 1}`));
  return withValues([func.value], context, ([receiver = '']) =>
    context.frame.withTemporary((method) => {
      const isStr = `typeof ${receiver} === "string"`;
      const call = withValues(node.args, context, (values) => {
        const general = context.attempt(place, 'invokeMethod', method, receiver, array(values), 'undefined');
        return `${isStr} ? ${placed(place, code, [receiver, ...values.map(noneAsNull)])} : ${general}`;
      });
      return `${isStr} || (${method} = ${context.attempt(place, 'findMethod', receiver, name)}), ${call}`;
    }),
  );
}

/** Evaluates each expression once, in order, for `use` to refer to as often as it likes. */
function withValues([first, ...rest]: readonly Expression[], context: Context, use: (values: Js[]) => Js): Js {
  if (!first) return `(${use([])})`;
  const value = context.expression(first);
  return context.frame.withTemporary((held) =>
    sequence(
      `${held} = ${value}`,
      withValues(rest, context, (values) => use([held, ...values])),
    ),
  );
}

function placed({ start }: Placed, code: Js, args: readonly Js[]): Js {
  return sequence(`at = ${start}`, `${code}(${args.join(', ')})`);
}

/** To a builtin, undefined is an argument that was left out. */
function noneAsNull(value: Js): Js {
  return `${value} ?? null`;
}
