import type { Context } from '../context.js';
import { Frame } from '../frame.js';
import { block, type Js, lines } from '../js.js';
import { TargetScope } from '../scope.js';
import { namesInTarget } from '../syntax/bindings.js';
import type { Node } from '../syntax/nodes.js';
import { walk } from '../syntax/walk.js';
import { assign } from '../targets.js';
import { declareUnbound } from '../variables.js';

/**
 * The usual generator expression, with one `for` and no `await`, as a plain function of each item. V8 makes a new
 * hidden class for each closure of a generator function, which costs more than a short loop. Undefined for any other.
 */
export function compileItemFunction(node: Node<'GeneratorExp'>, outer: Context): Js | undefined {
  const [clause, another] = node.generators;
  if (!clause || another || clause.is_async || [node.elt, clause.target, ...clause.ifs].some(mayWait)) return undefined;

  const names = namesInTarget(clause.target);
  const scope = new TargetScope(outer.scope, names);
  const frame = new Frame(outer.unit, 'never');
  const context = outer.within({ scope, frame });
  const store = `${assign(clause.target, 'item', context)};`;
  scope.markSet(names);
  const tests = clause.ifs.map((test) => `if (!${context.condition(test)}) return ${outer.unit.helper('UNBOUND')};`);
  const code = frame.finish(['item'], node.start, lines(store, tests, `return ${context.expression(node.elt)};`));
  // The targets are shared by all the items, as a lambda that captures one can tell.
  return `(() => ${block(declareUnbound(scope.locals, context), `return ${code};`)})()`;
}

function mayWait(root: Node): boolean {
  return walk(root).some((node) => node.nodeType === 'Await' || (node.nodeType === 'Comprehension' && node.is_async));
}
