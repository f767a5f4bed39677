import type { Context } from '../context.js';
import { compileIterable } from '../expressions/displays.js';
import { block, type Js, lines } from '../js.js';
import { countingKeys } from '../key-counts.js';
import type { Node, Statement } from '../syntax/nodes.js';
import { assign } from '../targets.js';
import { loopOver } from '../waiting.js';

export function compileIf({ test, body, orelse }: Node<'If'>, context: Context): Js {
  const branch = `if (${context.condition(test)}) ${block(context.statements(body))}`;
  if (orelse.length === 0) return branch;
  const isElif = orelse.length === 1 && orelse[0]?.nodeType === 'If';
  return `${branch} else ${isElif ? context.statements(orelse) : block(context.statements(orelse))}`;
}

export function compileWhile({ test, body, orelse }: Node<'While'>, context: Context): Js {
  const step = `${context.attempt(test, 'takeStep')};`;
  return withElse(
    orelse,
    context,
    (inner) => `while (${context.condition(test)}) ${block(step, inner.statements(body))}`,
  );
}

export function compileFor(node: Node<'For' | 'AsyncFor'>, context: Context): Js {
  return countingKeys(
    [node],
    () => [node],
    context,
    (inner) => compileRounds(node, inner),
  );
}

function compileRounds(node: Node<'For' | 'AsyncFor'>, context: Context): Js {
  return withElse(node.orelse, context, (inner) =>
    loopOver(node.iter, compileIterable(node.iter, context), node.nodeType === 'AsyncFor', context, (item) =>
      lines(`${assign(node.target, item, context)};`, inner.statements(node.body)),
    ),
  );
}

/** A `break` skips the `else` by leaving a block that holds both. */
function withElse(orelse: readonly Statement[], context: Context, loop: (inner: Context) => Js): Js {
  if (orelse.length === 0) return loop(context.within({ breakOut: 'break;' }));
  const label = context.unit.uniqueName('loop');
  return `${label}: ${block(loop(context.within({ breakOut: `break ${label};` })), context.statements(orelse))}`;
}

export function compileJump(node: Node<'Break' | 'Continue'>, context: Context): Js {
  if (!context.breakOut)
    throw context.syntaxError(
      node,
      node.nodeType === 'Break' ? "'break' outside loop" : "'continue' not properly in loop",
    );
  return node.nodeType === 'Break' ? context.breakOut : 'continue;';
}

export function compileReturn(node: Node<'Return'>, context: Context): Js {
  if (!context.function) throw context.syntaxError(node, "'return' outside function");
  return node.value ? `return ${context.expression(node.value)};` : 'return;';
}
