import type { Context, Placed } from './context.js';
import { Frame } from './frame.js';
import { array, type Js, lines, quote } from './js.js';
import { FunctionScope } from './scope.js';
import { bindingsOf } from './syntax/bindings.js';
import { firstRepeat } from './syntax/first-repeat.js';
import { docstringOf, type Expression, type Node } from './syntax/nodes.js';
import { declareUnbound, readVariable } from './variables.js';

type Definition = Node<'FunctionDef' | 'AsyncFunctionDef' | 'Lambda'>;

interface Parameter {
  readonly node: Node<'Arg'>;
  readonly stars: '' | '*' | '**';
  readonly fallback?: Expression | null;
}

/** The function object that a `def` or a `lambda` makes. */
export function compileFunction(node: Definition, context: Context): Js {
  const isLambda = node.nodeType === 'Lambda';
  const name = isLambda ? `${context.qualifier}<lambda>` : qualifiedNameOf(node, context);
  const parameters = parametersOf(node.args);
  const repeated = firstRepeat(parameters, (parameter) => parameter.node.arg);
  if (repeated)
    throw context.syntaxError(repeated.node, `duplicate argument '${repeated.node.arg}' in function definition`);

  const lastDefault = parameters.findLastIndex(({ fallback }) => fallback);
  const defaults = parameters
    .slice(0, lastDefault + 1)
    .map(({ fallback }) => (fallback ? `${context.expression(fallback)} ?? null` : 'undefined'));
  const doc = isLambda ? undefined : docstringOf(node.body);
  const code = compileCode(node, name, parameters, context);
  const notation = notationOf(node.args, parameters);
  return `new ${context.use('UserFunction', quote(name), quote(notation), code, array(defaults), doc === undefined ? 'null' : quote(doc), moduleName(node, context))}`;
}

export function qualifiedNameOf(node: Node<'FunctionDef' | 'AsyncFunctionDef' | 'ClassDef'>, context: Context): string {
  const isGlobal = context.scope.resolve(node.name).kind === 'module';
  return (isGlobal ? '' : context.qualifier) + node.writtenName;
}

/** The `__module__` of what is defined here. */
export function moduleName(node: Placed, context: Context): Js {
  return readVariable('__name__', node, context, context.scope.module);
}

function compileCode(node: Definition, name: string, parameters: readonly Parameter[], outer: Context): Js {
  const isAsync = node.nodeType === 'AsyncFunctionDef';
  const bindings = bindingsOf(node.nodeType === 'Lambda' ? [node.body] : node.body);
  const scope = new FunctionScope(
    outer.scope,
    parameters.map((parameter) => parameter.node.arg),
    bindings,
  );
  const frame = new Frame(outer.unit, isAsync ? 'await' : 'never');
  frame.waits = isAsync;
  const variables = parameters.map((parameter) => scope.parameter(parameter.node.arg));
  const context = outer.within({
    scope,
    frame,
    qualifier: `${name}.<locals>.`,
    function: { self: parameters[0]?.stars === '' ? variables[0] : undefined },
    breakOut: undefined,
    reraise: undefined,
  });

  const body = lines(
    // Recursion can take as long as any loop.
    `${context.use('checkTime')};`,
    parameters.map(({ stars }, index) =>
      stars ? `${variables[index]} = new ${context.use(stars === '*' ? 'Tuple' : 'Dict', `${variables[index]}`)};` : '',
    ),
    declareUnbound(scope.locals, context),
    node.nodeType === 'Lambda' ? `return ${context.expression(node.body)};` : context.statements(node.body),
  );
  const code = frame.finish(variables, node.start, body);
  if (frame.yields) return context.use(isAsync ? 'asyncGeneratorCode' : 'generatorCode', quote(name), code);
  return isAsync ? context.use('coroutineCode', quote(name), code) : code;
}

function parametersOf(args: Node<'Arguments'>): Parameter[] {
  const positional = [...args.posonlyargs, ...args.args];
  const firstDefault = positional.length - args.defaults.length;
  return [
    ...positional.map((node, index): Parameter => ({ node, stars: '', fallback: args.defaults[index - firstDefault] })),
    ...(args.vararg ? [{ node: args.vararg, stars: '*' } as const] : []),
    ...args.kwonlyargs.map((node, index): Parameter => ({ node, stars: '', fallback: args.kw_defaults[index] })),
    ...(args.kwarg ? [{ node: args.kwarg, stars: '**' } as const] : []),
  ];
}

/** The parameter list as the runtime's `Signature` reads it. */
function notationOf(args: Node<'Arguments'>, parameters: readonly Parameter[]): string {
  const words = parameters.flatMap(({ node, stars, fallback }) => [
    ...(node === args.kwonlyargs[0] && !args.vararg ? ['*'] : []),
    `${stars}${node.arg}${fallback ? '?' : ''}`,
    ...(node === args.posonlyargs.at(-1) ? ['/'] : []),
  ]);
  return words.join(', ');
}
