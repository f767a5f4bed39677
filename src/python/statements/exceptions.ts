import type { Context } from '../context.js';
import { block, type Js, lines } from '../js.js';
import type { Node } from '../syntax/nodes.js';
import { clearVariable, writeVariable } from '../variables.js';

export function compileTry(node: Node<'Try'>, context: Context): Js {
  const guarded = node.handlers.length > 0 ? compileHandlers(node, context) : context.statements(node.body);
  if (node.finalbody.length === 0) return guarded;
  const { unit } = context;
  const [pending, error, place] = [unit.uniqueName('pending'), unit.uniqueName('error'), unit.uniqueName('place')];
  const cleanUp = context.frame.whileHandling(error, () =>
    context.within({ reraise: undefined }).statements(node.finalbody),
  );
  return block(
    `let ${pending};`,
    `try ${block(guarded)} catch (thrown) ${block(`throw (${pending} = ${context.use('asPythonError', 'thrown')});`)}`,
    `finally ${block(
      `const ${place} = at, ${error} = ${context.use('handledInFinally', pending)};`,
      // However the clean-up ends, it does not replace a failure that no `except` could have caught.
      `try ${block(cleanUp)} finally ${block(`if (${pending} && ${pending} !== ${error}) throw (at = ${place}, ${pending});`)}`,
      // An error that passes through keeps its own place, not that of the clean-up.
      `at = ${place};`,
    )}`,
  );
}

function compileHandlers(node: Node<'Try'>, context: Context): Js {
  const { unit } = context;
  const [label, error, place] = [unit.uniqueName('handled'), unit.uniqueName('error'), unit.uniqueName('place')];
  const reraise = `throw (at = ${place}, ${error});`;
  const body = context.statements(node.body);
  const handlers = context.frame.whileHandling(error, () =>
    lines(node.handlers.map((handler) => compileHandler(handler, error, label, context.within({ reraise })))),
  );
  return `${label}: ${block(
    `try ${block(body)} catch (thrown) ${block(
      `const ${error} = ${context.use('catchable', 'thrown')}, ${place} = at;`,
      handlers,
      reraise,
    )}`,
    context.statements(node.orelse),
  )}`;
}

function compileHandler({ type, name, body }: Node<'ExceptHandler'>, error: Js, label: Js, context: Context): Js {
  const test = type
    ? context.attempt(type, 'exceptionMatches', `${error}.exception`, context.expression(type))
    : 'true';
  const statements = context.statements(body);
  const named = name
    ? lines(
        `${writeVariable(name, `${error}.exception`, context)};`,
        `try ${block(statements)} finally ${block(`${clearVariable(name, context)};`)}`,
      )
    : statements;
  return `if (${test}) ${block(named, `break ${label};`)}`;
}

export function compileRaise(node: Node<'Raise'>, context: Context): Js {
  if (node.exc) {
    const cause = node.cause ? `${context.expression(node.cause)} ?? null` : 'undefined';
    return `throw ${context.attempt(node, 'raise', context.expression(node.exc), cause)};`;
  }
  return context.reraise ?? `throw ${context.attempt(node, 'reraise')};`;
}

export function compileAssert(node: Node<'Assert'>, context: Context): Js {
  const args = node.msg ? `[${context.expression(node.msg)}]` : '[]';
  return `if (!${context.condition(node.test)}) throw ${context.attempt(node, 'assertionError', args)};`;
}
