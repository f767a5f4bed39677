import type { PhmlError } from '../errors/phml-error.js';
import type { Rendering, Steps } from './compiled.js';
import { Failure } from './failure.js';
import { NO_FILLS } from './html/components.js';
import { activate, activeAllowance } from './python/allowance.js';
import { asPythonError } from './python/objects/raise.js';
import { trace } from './python/statements/exceptions.js';
import { guardDeeply, guardVariables } from './rejections.js';
import { type Render, tooMuchOutput } from './render.js';
import { errorFor } from './report.js';

/** How a promise that the view waited for came out. */
export type Outcome = { readonly value: unknown } | { readonly reason: unknown };

/** The page, or a promise of it if the view has to wait. */
export function run(render: Render): string | Promise<string> {
  return start(render, resume, guardVariables);
}

export function runSync(render: Render): string {
  return start(render, refuseToWait);
}

/** `prepare` is for a view that can wait. Any view with a loop can, so it has to be quick. */
function start<Later>(
  render: Render,
  onWait: (render: Render, steps: Steps, first: PromiseLike<unknown>) => Later,
  prepare?: (variables: object) => void,
) {
  // A helper may start one render in the middle of another.
  const outer = activeAllowance();
  try {
    const rendering = begin(render);
    if (typeof rendering === 'string') return finish(render, rendering);
    prepare?.(render.variables);
    const step = rendering.next();
    return step.done ? finish(render, step.value) : onWait(render, rendering, step.value);
  } catch (thrown) {
    throw abandon(render, thrown);
  } finally {
    render.allowance.clock?.pause();
    activate(outer);
  }
}

async function resume(render: Render, steps: Steps, first: PromiseLike<unknown>): Promise<string> {
  guardDeeply(render.variables);
  try {
    for (let promise = first; ; ) {
      const step = proceed(render, steps, await settle(promise));
      if (step.done) return finish(render, step.value);
      promise = step.value;
    }
  } catch (thrown) {
    throw abandon(render, thrown);
  }
}

/** Throwing into the view gives the error the place of the `await`. A `finally` may wait again. */
function refuseToWait(_render: Render, steps: Steps, first: PromiseLike<unknown>): never {
  const failure = new Failure('ASYNC_VIEW', 'this view has to wait here, so it needs render(), not renderSync()');
  for (let step: IteratorResult<PromiseLike<unknown>> = { value: first }; !step.done; step = steps.throw(failure)) {
    settle(step.value);
  }
  throw failure;
}

export function begin(render: Render): Rendering {
  if (!render.environment.trust) render.warnings.check(render.view.check, render.variables);
  activate(render.allowance);
  render.allowance.clock?.resume();
  return render.view.render(render, '', NO_FILLS, undefined, 0);
}

export function settle(promise: PromiseLike<unknown>): Promise<Outcome> {
  return Promise.resolve(promise).then(
    (value) => ({ value }),
    (reason) => ({ reason }),
  );
}

export function proceed(
  render: Render,
  steps: Steps,
  outcome: Outcome | undefined,
): IteratorResult<PromiseLike<unknown>, string> {
  const { allowance } = render;
  activate(allowance);
  allowance.clock?.resume();
  try {
    return outcome && 'reason' in outcome ? steps.throw(outcome.reason) : steps.next(outcome?.value);
  } finally {
    allowance.clock?.pause();
  }
}

/** What has not been taken of the page yet. */
export function finish(render: Render, out: string): string {
  checkRoom(render, out);
  return render.page.finish(out, render.output);
}

export function checkRoom(render: Render, out: string): void {
  if (out.length > render.output.room) throw trace(tooMuchOutput(render), render.view.source, 0);
}

export function abandon(render: Render, thrown: unknown): PhmlError {
  closeIterators(render);
  return errorFor(asPythonError(thrown), render.variables);
}

/** A failure to close comes after the one that is reported, or after the client has gone, so it is dropped. */
export function closeIterators(render: Render): void {
  const close = async (iterator: AsyncIterator<unknown>) => iterator.return?.();
  for (const iterator of render.openIterators) settle(close(iterator));
}
