import type { Context } from '../context.js';
import { Frame } from '../frame.js';
import { type Js, lines, quote } from '../js.js';
import { TargetScope } from '../scope.js';
import { namesInTarget } from '../syntax/bindings.js';
import type { Comprehension, Node } from '../syntax/nodes.js';
import { assign } from '../targets.js';
import { declareUnbound } from '../variables.js';
import { loopOver, runInline } from '../waiting.js';
import { compileIterable } from './displays.js';
import { compileItemFunction } from './generator-expression.js';

type Collecting = Node<'ListComp' | 'SetComp' | 'DictComp'>;

/** The first iterable is evaluated outside the comprehension, and handed in as `first`. */
export function compileComprehension(node: Comprehension, context: Context): Js {
  const [outermost] = node.generators;
  if (!outermost) throw context.syntaxError(node, "expected 'for'");
  const first = compileIterable(outermost.iter, context);
  if (node.nodeType !== 'GeneratorExp') {
    if (context.frame.waiting === 'never' && node.generators.some((clause) => clause.is_async)) {
      throw context.syntaxError(node, 'asynchronous comprehension outside of an asynchronous function');
    }
    const body = (inner: Context) =>
      lines(
        `const result = ${emptyResult(node, inner)};`,
        compileLoops(node, inner, (item) => collect(node, item)),
        'return result;',
      );
    return runInline(node, context, body, ['first', first]);
  }

  const name = quote(`${context.qualifier}<genexpr>`);
  const started = outermost.is_async ? first : context.attempt(outermost.iter, 'iter', first);
  const ofItem = compileItemFunction(node, context);
  if (ofItem) return context.use('makeGenerator', name, context.use('eachOf', started, ofItem));

  const frame = new Frame(context.unit, 'await');
  frame.yields = true;
  const body = compileLoops(node, context.within({ frame }), (item) => `yield ${item.expression(node.elt)};`);
  const generator = `${frame.finish(['first'], node.start, body)}(${started})`;
  return context.use(frame.waits ? 'makeAsyncGenerator' : 'makeGenerator', name, generator);
}

function compileLoops(node: Comprehension, outer: Context, innermost: (context: Context) => Js): Js {
  const scope = new TargetScope(
    outer.scope,
    node.generators.flatMap(({ target }) => namesInTarget(target)),
  );
  const context = outer.within({ scope });
  const loop = (index: number): Js => {
    const clause = node.generators[index];
    if (!clause) return innermost(context);
    const iterable = index === 0 ? 'first' : compileIterable(clause.iter, context);
    return loopOver(clause.iter, iterable, Boolean(clause.is_async), context, (item) => {
      const store = `${assign(clause.target, item, context)};`;
      scope.markSet(namesInTarget(clause.target));
      return lines(
        store,
        clause.ifs.map((test) => `if (!${context.condition(test)}) continue;`),
        loop(index + 1),
      );
    });
  };
  return lines(declareUnbound(scope.locals, context), loop(0));
}

function emptyResult({ nodeType }: Collecting, context: Context): Js {
  if (nodeType === 'ListComp') return '[]';
  return nodeType === 'SetComp' ? context.use('makeSet', '[]') : `new ${context.use('Dict')}`;
}

function collect(node: Collecting, context: Context): Js {
  if (node.nodeType === 'ListComp')
    return `${context.attempt(node, 'append', 'result', context.expression(node.elt))};`;
  if (node.nodeType === 'SetComp') return `result.add(${context.expression(node.elt)}, at = ${node.elt.start});`;
  return `result.set(${context.expression(node.key)}, ${context.expression(node.value)}, at = ${node.key.start});`;
}
