import type { Context, Placed } from '../context.js';
import { Frame } from '../frame.js';
import { array, block, type Js, quote } from '../js.js';
import { TypeParameterScope } from '../scope.js';
import type { Expression, Node } from '../syntax/nodes.js';
import { assign } from '../targets.js';
import { readVariable } from '../variables.js';
import { moduleNamed } from './imports.js';

type Generic = Node<'FunctionDef' | 'AsyncFunctionDef' | 'ClassDef' | 'TypeAlias'>;

/** The statement that `compile` gives, with the `T` of `def f[T]` in scope. */
export function withTypeParameters(node: Generic, outer: Context, compile: (context: Context) => Js): Js {
  if (node.type_params.length === 0) return compile(outer);
  const names = node.type_params.map(({ name }) => name);
  const context = outer.within({ scope: new TypeParameterScope(outer.scope, names) });
  const declarations = node.type_params.map((parameter) => {
    if (parameter.nodeType === 'TypeVarTuple') throw context.unsupported(parameter, 'variadic type parameters');
    const bound = parameter.nodeType === 'TypeVar' ? parameter.bound : undefined;
    const args = [quote(parameter.nodeType), quote(parameter.name)];
    const value = callTyping(
      parameter,
      '_parameter',
      [...args, lazily(bound, context), lazily(parameter.default_value, context)],
      context,
    );
    return `const ${readVariable(parameter.name, parameter, context)} = ${value};`;
  });
  return block(declarations, compile(context));
}

export function typeParametersOf(node: Generic, context: Context): Js {
  return `new ${context.use('Tuple', array(node.type_params.map(({ name }) => readVariable(name, node, context))))}`;
}

/** The `Generic[T]` that `class A[T]` extends. */
export function genericBase(node: Node<'ClassDef'>, context: Context): Js {
  return context.attempt(node, 'getItem', fromTyping(node, 'Generic', context), typeParametersOf(node, context));
}

export function compileTypeAlias(node: Node<'TypeAlias'>, outer: Context): Js {
  const name = outer.unit.source.text.slice(node.name.start, node.name.end);
  return withTypeParameters(node, outer, (context) => {
    const args = [quote(name), typeParametersOf(node, context), lazily(node.value, context)];
    return `${assign(node.name, callTyping(node, '_alias', args, context), outer)};`;
  });
}

/** A JavaScript function that gives the value, which may use names that are defined later. */
function lazily(node: Expression | undefined, context: Context): Js {
  if (!node) return 'null';
  const frame = new Frame(context.unit, 'never');
  return frame.finish([], node.start, `return ${context.within({ frame, function: undefined }).expression(node)};`);
}

function callTyping(node: Placed, name: string, args: Js[], context: Context): Js {
  return context.attempt(node, 'invoke', fromTyping(node, name, context), array(args), 'undefined', 'undefined');
}

/** Through an import, so that only code with type parameters loads `typing`. */
function fromTyping(node: Placed, name: string, context: Context): Js {
  const typing = moduleNamed('typing', node, context);
  return context.attempt(node, 'getAttribute', typing, quote(name));
}
