// Lets a loop count the keys of a JavaScript object once. Here it is shown that the loop waits for nothing, and what it
// reads from outside. When it starts, `keyCountsFor` finds out whether all of that is plain data.
import type { Context } from './context.js';
import { array, block, type Js, quote } from './js.js';
import { TargetScope } from './scope.js';
import { namesInTarget } from './syntax/bindings.js';
import { type Expression, isText, type Node } from './syntax/nodes.js';
import { walk } from './syntax/walk.js';
import { builtinNamed } from './variables.js';
import { runInline } from './waiting.js';

interface Clause {
  readonly target: Expression;
  readonly iter: Expression;
}

/** A variable, and then attributes or keys: `site.tags[group]`. A key that is a variable has a `name` too. */
type Path = readonly ({ readonly name: string } | { readonly literal: Js })[];

function pathOf(node: Node): Path | undefined {
  if (node.nodeType === 'Name') return [{ name: node.id }];
  if (node.nodeType !== 'Attribute' && node.nodeType !== 'Subscript') return undefined;
  const owner = pathOf(node.value);
  const key = node.nodeType === 'Attribute' ? node.attr : node.slice;
  if (!owner) return undefined;
  if (typeof key === 'string') return [...owner, { literal: quote(key) }];
  if (isText(key)) return [...owner, { literal: quote(key.value) }];
  return key.nodeType === 'Name' ? [...owner, { name: key.id }] : undefined;
}

/** `d`, for `d.keys()` and its kin. Any other node stays as it is. */
function withoutView(node: Node): Node {
  if (node.nodeType !== 'Call' || node.func.nodeType !== 'Attribute') return node;
  const isView = /^(?:keys|values|items)$/.test(node.func.attr) && node.args.length + node.keywords.length === 0;
  return isView ? node.func.value : node;
}

function measuredBy(node: Node): Path | undefined {
  if (node.nodeType !== 'Call' || node.func.nodeType !== 'Name' || node.func.id !== 'len') return undefined;
  const [argument, surplus] = [...node.args, ...node.keywords];
  return argument && !surplus ? pathOf(withoutView(argument)) : undefined;
}

/** What an iterable takes its items from, through calls such as `enumerate(sorted(d))`. */
function walkedBy(iterable: Node): Path[] {
  const node = withoutView(iterable);
  if (node.nodeType === 'Call') return node.args.flatMap(walkedBy);
  const path = pathOf(node);
  return path ? [path] : [];
}

/** Each use of a variable, as far as attributes lead from it. So `site.tags` is not held to the rest of `site`. */
function readBy(nodes: readonly Node[]): Path[] {
  const isFixed = (node: Node): boolean =>
    node.nodeType === 'Name' || (node.nodeType === 'Attribute' && isFixed(node.value));
  // A method is handed the whole of its owner.
  const ends = new Set<Node>(nodes.flatMap((node) => (node.nodeType === 'Call' ? [node.func] : [])));
  const leading = nodes.filter((node) => node.nodeType === 'Name' || (isFixed(node) && !ends.has(node)));
  const owners = new Set<Node>(leading.flatMap((node) => (node.nodeType === 'Attribute' ? [node.value] : [])));
  return leading.filter((node) => !owners.has(node)).flatMap((node) => [pathOf(node) ?? []]);
}

/** These let other code run, or reach values by other ways than the names in the loop. */
const OPAQUE = /^(?:Await|Yield|Async|Import|FunctionDef|ClassDef)/;

function isOpaque(node: Node): boolean {
  if (node.nodeType === 'Name') return node.id === 'super';
  return node.nodeType === 'Comprehension' ? Boolean(node.is_async) : OPAQUE.test(node.nodeType);
}

/** A step is undefined in the body of a class, whose variables cannot be read without running code. */
function stepsOf(path: Path, { scope }: Context): (Js | undefined)[] {
  return path.map((step) => {
    if ('literal' in step) return step.literal;
    const variable = scope.resolve(step.name);
    return variable.kind === 'member' ? undefined : variable.js;
  });
}

function pathCode(path: Path, context: Context): Js | undefined {
  const steps = stepsOf(path, context);
  return steps.every((step) => step !== undefined) ? array(steps) : undefined;
}

/** What makes the `KeyCounts` of a loop. Undefined if it has no use for one, or cannot have one. */
function opening(
  clauses: readonly Clause[],
  code: () => readonly Node[] | undefined,
  context: Context,
): Js | undefined {
  const walked = clauses.flatMap(({ iter }) => walkedBy(iter));
  if (walked.length === 0) return undefined;
  const nodes = code()?.flatMap(walk) ?? [];
  const targets = clauses.flatMap(({ target }) => namesInTarget(target));
  const isSteady = (path: Path) => path.every((step) => 'literal' in step || !targets.includes(step.name));
  const measured = nodes.map(measuredBy).filter((path): path is Path => path !== undefined && isSteady(path));
  if (measured.length === 0 || nodes.some(isOpaque)) return undefined;
  const lists = [measured, walked, readBy(nodes)].map((paths) => [
    ...new Set(paths.map((path) => pathCode(path, context))),
  ]);
  if (!lists.every((list) => list.every((path) => path !== undefined))) return undefined;
  // Most loops measure a list, and need not even call.
  const roots = new Set(measured.map((path) => stepsOf(path, context)[0]));
  const mayBeObject = [...roots].map((root) => `!Array.isArray(${root})`).join(' || ');
  return `${mayBeObject} ? ${context.use('keyCountsFor', ...lists.map(array))} : undefined`;
}

function around(open: Js, context: Context, compile: (inner: Context) => Js): Js {
  // Markup that gets a function of its own is handed the variables of its scope. No name of Python's starts with a digit.
  const scope = new TargetScope(context.scope, [`${context.unit.uniqueName('')}counts`]);
  const [own] = scope.locals;
  const body = compile(
    context.within({ scope, keyCounts: context.keyCounts ? `(${own} ?? ${context.keyCounts})` : own }),
  );
  return block(`const ${own} = ${open};`, `try ${block(body)} finally ${block(`${own}?.close();`)}`);
}

/** Compiles a loop. `code` gives all the Python that runs in it, or undefined if that cannot be known. */
export function countingKeys(
  clauses: readonly Clause[],
  code: () => readonly Node[] | undefined,
  context: Context,
  compile: (inner: Context) => Js,
): Js {
  const open = opening(clauses, code, context);
  return open ? around(open, context, compile) : compile(context);
}

/** Compiles a comprehension, or a call. That is where a generator expression runs, as in `sum(… for … in …)`. */
export function expressionCountingKeys(
  node: Node<'Call' | 'ListComp' | 'SetComp' | 'DictComp'>,
  context: Context,
  compile: (inner: Context) => Js,
): Js {
  const clauses =
    node.nodeType === 'Call'
      ? node.args.flatMap((argument) => (argument.nodeType === 'GeneratorExp' ? argument.generators : []))
      : node.generators;
  const open = opening(clauses, () => [node], context);
  if (!open) return compile(context);
  return runInline(node, context, (inline) => around(open, inline, (inner) => `return ${compile(inner)};`));
}

/** `call` is the code for any call. A `len(…)` first asks the loops around it. */
export function withKnownLength(node: Node<'Call'>, call: Js, context: Context): Js {
  const { keyCounts, unit } = context;
  const measured = keyCounts && measuredBy(node);
  const path = measured && pathCode(measured, context);
  if (!path) return call;
  const isBuiltin = `${context.expression(node.func)} === ${builtinNamed('len', unit)}`;
  return `((${keyCounts} && ${isBuiltin} && ${keyCounts}.lengthOf(${path})) || ${call})`;
}
