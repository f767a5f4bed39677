import type { Context } from '../context.js';
import { block, type Js } from '../js.js';
import type { Node } from '../syntax/nodes.js';
import { assign } from '../targets.js';
import { awaitValue } from '../waiting.js';

/** https://docs.python.org/3/reference/compound_stmts.html#the-with-statement */
export function compileWith(node: Node<'With' | 'AsyncWith'>, context: Context, index = 0): Js {
  const item = node.items[index];
  if (!item) return context.statements(node.body);

  const { unit } = context;
  const isAsync = node.nodeType === 'AsyncWith';
  const place = item.context_expr;
  const [manager, failed, value] = [unit.uniqueName('manager'), unit.uniqueName('failed'), unit.uniqueName('value')];
  const step = (call: Js) => {
    const placed = `(at = ${place.start}, ${manager}.${call})`;
    return isAsync ? awaitValue(place, placed, context) : placed;
  };
  const exitWithError = () => `if (!${context.use('isTrue', step('exit(error)'))}) throw (at = place, error);`;

  return block(
    `const ${manager} = new ${context.attempt(place, 'ContextManager', context.expression(place), `${isAsync}`)};`,
    `let ${value};`,
    isAsync
      ? `try { ${value} = ${step('enterAsync()')}; } catch (thrown) { ${manager}.abandon(); throw thrown; }`
      : `${value} = ${step('enter()')};`,
    `let ${failed} = false;`,
    `try ${block(item.optional_vars && `${assign(item.optional_vars, value, context)};`, compileWith(node, context, index + 1))}`,
    `catch (thrown) ${block(
      `${failed} = true;`,
      `const failure = ${context.use('asPythonError', 'thrown')}, place = at;`,
      `const error = ${context.use('shownToExit', 'failure')};`,
      `try ${block(context.frame.whileHandling('error', exitWithError))}`,
      // However the exit ends, it does not replace a failure that no `except` could have caught.
      'finally { if (failure !== error) throw (at = place, failure); }',
    )}`,
    `finally ${block(`if (!${failed}) ${step('exit()')};`)}`,
  );
}
