import type { Context, Placed } from './context.js';
import { Frame } from './frame.js';
import { block, type Js, lines } from './js.js';

/** Python's `await value`. */
export function awaitValue(node: Placed, value: Js, context: Context): Js {
  return waitFor(node, context.attempt(node, 'awaitable', value), context);
}

export function waitFor(node: Placed, promise: Js, context: Context): Js {
  if (context.frame.waiting === 'never') throw context.syntaxError(node, "'await' outside async function");
  return context.frame.wait(promise);
}

/** A loop over `iterable`, which is asynchronous if `isAsync`. `body` is given the item. */
export function loopOver(node: Placed, iterable: Js, isAsync: boolean, context: Context, body: (item: Js) => Js): Js {
  const item = context.unit.uniqueName('item');
  if (!isAsync) {
    // Taking the next item can fail too.
    const round = block(body(item), `at = ${node.start};`);
    return `for (const ${item} of ${context.attempt(node, 'iterate', iterable)}) ${round}`;
  }
  const iterator = context.unit.uniqueName('iterator');
  const step = waitFor(node, `(at = ${node.start}, ${iterator}.next())`, context);
  return `for (const ${iterator} = ${context.attempt(node, 'iterateAsync', iterable)}; ; ) ${block(
    lines(
      `${context.use('checkTime')};`,
      `const ${item} = ${step};`,
      `if (${item}.done) break;`,
      body(`${item}.value`),
    ),
  )}`;
}

/** Runs statements as an expression, in a function that is called at once and may wait as its caller does. */
export function runInline(
  node: Placed,
  context: Context,
  body: (inner: Context) => Js,
  argument?: readonly [parameter: Js, value: Js],
): Js {
  const frame = new Frame(context.unit, context.frame.waiting);
  const code = body(context.within({ frame, breakOut: undefined }));
  const call = `${frame.finish(argument ? [argument[0]] : [], node.start, code)}(${argument?.[1] ?? ''})`;
  const placed = `(at = ${node.start}, ${call})`;
  return frame.waits ? context.frame.waitWithin(placed) : placed;
}
