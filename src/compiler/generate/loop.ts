import { block, type Js, lines, quote } from '../../python/js.js';
import { countingKeys } from '../../python/key-counts.js';
import { TargetScope } from '../../python/scope.js';
import { namesInTarget } from '../../python/syntax/bindings.js';
import { assign } from '../../python/targets.js';
import type { Content, Loop } from '../template.js';
import { checkOutput, type Generator } from './generator.js';
import { itemsOf } from './loop-items.js';
import { pythonOfLoop } from './loop-python.js';
import { Writer } from './writer.js';

interface Outcomes {
  /** What follows a loop that ran at least once. */
  readonly onRun: Js;
  /** What notes the `thrown` of a failed iterable, if there is a fallback. Errors in the body are never caught. */
  readonly onFailure: Js | undefined;
}

export function generateLoop(loop: Loop, body: readonly Content[], outer: Generator, outcomes: Outcomes): Js {
  return countingKeys(
    [{ target: loop.target, iter: loop.iterable }],
    () => (outer.template.reads.has('len') ? pythonOfLoop(loop, body) : []),
    outer.python,
    (python) => generateRounds(loop, body, outer.within({ python }), outcomes),
  );
}

/** An array is walked by index. Anything else has a cursor, which may have to be waited for. */
function generateRounds(loop: Loop, body: readonly Content[], outer: Generator, outcomes: Outcomes): Js {
  const { target, iterable } = loop;
  const { python } = outer;
  const label = python.unit.uniqueName('loop');
  const [items, index, item, owes] = [`${label}Items`, `${label}Index`, `${label}Item`, `${label}Owes`];
  const { onFailure } = outcomes;
  const guarded = (step: Js, undo?: Js) =>
    onFailure ? `try ${block(step)} catch (thrown) ${block(onFailure, undo, `break ${label};`)}` : step;

  const { open, store } = itemsOf(loop, python);
  const advance = lines(
    `${item} = (at = ${iterable.start}, ${items}.iterator.next());`,
    `if (${items}.isAsync) ${item} = ${python.frame.wait(item)};`,
  );

  const names = namesInTarget(target);
  const scope = new TargetScope(python.scope, names);
  scope.markSet(names);
  const inner = outer.within({ python: python.within({ scope }) });
  const round = new Writer();
  inner.write(body, round);
  const { code, start, end } = round.finishRound(`(${owes} ? ${label}Joint : ${label}Start)`);
  const payUp = end && `if (${owes}) out += ${quote(end)};`;
  const fromArray = block(`if (${index} >= ${items}.length) break;`, store(`${items}[${index}]`, index, inner.python));
  const fromCursor = block(
    `let ${item};`,
    // A stream must have all of the last round before the cursor is waited for.
    end && `${payUp}\n${owes} = false;`,
    guarded(advance, 'out = output.drop();'),
    `if (${item}.done) break;`,
    `${assign(target, `${item}.value`, inner.python)};`,
  );
  const step = block(
    names.length > 0 && `let ${scope.locals.join(', ')};`,
    `if (Array.isArray(${items})) ${fromArray} else ${fromCursor}`,
    code,
    end && `${owes} = true;`,
    checkOutput(iterable, python),
  );

  return `${label}: ${block(
    `let ${items}, ${index} = 0;`,
    end && `let ${owes} = false;\nconst ${label}Start = ${quote(start)}, ${label}Joint = ${quote(end + start)};`,
    guarded(`${items} = ${open};`),
    onFailure && 'out = output.hold(out, "loop");',
    `for (; ; ${index}++) ${step}`,
    payUp,
    onFailure && 'out = output.keep(out);',
    outcomes.onRun && `if (${index} > 0) ${outcomes.onRun}`,
  )}`;
}
