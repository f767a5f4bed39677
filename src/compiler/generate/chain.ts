import { block, type Js, lines } from '../../python/js.js';
import { TargetScope } from '../../python/scope.js';
import { type Chain, LOOP_FAILURE } from '../template.js';
import type { Generator } from './generator.js';
import { generateLoop } from './loop.js';
import type { Writer } from './writer.js';

/** V8 nests each `else if`, so a longer chain is written flat. */
const LONGEST_CHOICE = 8;

export function writeChain(chain: Chain, writer: Writer, generator: Generator): void {
  const { branches } = chain;
  if (branches.length > LONGEST_CHOICE || branches.some(({ loop }) => loop)) {
    writer.statement(generateChain(chain, generator));
    return;
  }
  writer.choice(
    branches.map(({ condition, body }) => ({
      test: condition && generator.python.condition(condition),
      write: (arm) => generator.write(body, arm),
    })),
  );
}

/** The branches stand side by side in one labelled block, which the first to be taken leaves. */
function generateChain({ branches }: Chain, outer: Generator): Js {
  const { python } = outer;
  const label = python.unit.uniqueName('chain');
  const [failure, place] = [`${label}Failure`, `${label}Place`];
  const scope = new TargetScope(python.scope, [LOOP_FAILURE]);
  scope.markSet([LOOP_FAILURE]);
  const afterLoop = outer.within({ python: python.within({ scope }) });
  const [visibleFailure] = scope.locals;

  let generator = outer;
  const steps = branches.map(({ condition, loop, body, readsFailure }, index) => {
    const isLast = index === branches.length - 1;
    const test = condition && generator.python.condition(condition);
    const hide =
      generator !== outer &&
      !readsFailure &&
      `if (${failure}) ${python.use('hideLoopFailure', 'render', failure, 'source', `at = ${place}`, `${python.unit.strict}`)};`;
    const taken = isLast && generator === outer ? '' : `break ${label};`;
    const onFailure = `${failure} = ${python.use('catchable', 'thrown')}, ${place} = at, ${visibleFailure} = ${failure}.exception;`;
    const step = loop
      ? generateLoop(loop, body, generator, {
          onRun: hide ? block(hide, taken) : taken,
          onFailure: isLast ? undefined : lines(hide, onFailure),
        })
      : lines(hide, generator.statements(body), taken);
    if (loop && !isLast) generator = afterLoop;
    return test ? `if (${test}) ${block(step)}` : block(step);
  });

  if (generator === outer) return branches.length === 1 ? lines(steps) : `${label}: ${block(steps)}`;
  return `${label}: ${block(
    `let ${failure}, ${place}, ${visibleFailure} = null;`,
    steps,
    `if (${failure}) throw (at = ${place}, ${failure});`,
  )}`;
}
