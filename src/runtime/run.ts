import { PhmlError } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { Failure } from './failure.js';
import { NO_FILLS } from './html/components.js';
import { BaseException, JsError, PythonError, unlessRaised } from './python/model/exceptions.js';
import { asInt } from './python/model/numbers.js';
import { asPythonError } from './python/objects/raise.js';
import { findAttribute } from './python/protocols/attributes.js';
import { trace } from './python/statements/exceptions.js';
import { type Render, tooMuchOutput } from './render.js';

/** Yields each promise that the page waits for, and returns the page. */
type Steps = Generator<PromiseLike<unknown>, string, unknown>;

/** A compiled file. It adds to `out` and gives it back: at once, or through steps if it might have to wait. */
export type RenderFunction = (render: Render, out: string, fills: object, ...rest: unknown[]) => string | Steps;

export interface CompiledView {
  readonly source: Source;
  readonly render: RenderFunction;
}

/** The page, or a promise of it if the view has to wait. */
export function run(view: CompiledView, render: Render): string | Promise<string> {
  return start(view, render, (steps, first) => resume(view, render, steps, first));
}

export function runSync(view: CompiledView, render: Render): string {
  return start(view, render, (steps, first) => {
    // Throwing into the view gives the error the place of the `await`. A `finally` may wait again.
    const failure = new Failure('ASYNC_VIEW', 'this view has to wait here, so it needs render(), not renderSync()');
    for (let step: IteratorResult<PromiseLike<unknown>> = { value: first }; !step.done; step = steps.throw(failure)) {
      step.value.then?.(undefined, ignore);
    }
    throw failure;
  });
}

function start<Later>(
  view: CompiledView,
  render: Render,
  onWait: (steps: Steps, first: PromiseLike<unknown>) => Later,
) {
  try {
    const result = view.render(render, '', NO_FILLS, undefined, 0);
    if (typeof result === 'string') return finish(view, render, result);
    const step = result.next();
    return step.done ? finish(view, render, step.value) : onWait(result, step.value);
  } catch (thrown) {
    throw abandon(render, thrown);
  }
}

async function resume(view: CompiledView, render: Render, steps: Steps, first: PromiseLike<unknown>): Promise<string> {
  try {
    for (let promise = first; ; ) {
      const step = await Promise.resolve(promise).then(
        (value) => steps.next(value),
        (reason) => steps.throw(reason),
      );
      if (step.done) return finish(view, render, step.value);
      promise = step.value;
    }
  } catch (thrown) {
    throw abandon(render, thrown);
  }
}

function finish({ source }: CompiledView, render: Render, html: string): string {
  if (html.length > render.outputLimit) throw trace(tooMuchOutput(render), source, 0);
  return html;
}

function abandon(render: Render, thrown: unknown): PhmlError {
  for (const iterator of render.openIterators) close(iterator).catch(ignore);
  const failure = asPythonError(thrown);
  if (!(failure instanceof PythonError)) return new PhmlError(failure.code, failure.message, failure.places);

  const cause = failure.exception.type === JsError ? failure.cause : failure;
  if (cause === failure) keepStatus(failure);
  const name = cause instanceof Error ? cause.name : failure.name;
  return new PhmlError(failure.code, failure.message ? `${name}: ${failure.message}` : name, failure.places, cause);
}

/** A `PhmlError` takes the status of its cause, and an exception made in Python has its attributes elsewhere. */
function keepStatus(error: PythonError): void {
  const status = unlessRaised(BaseException, () => asInt(findAttribute(error.exception, 'status')));
  if (typeof status === 'number') Object.assign(error, { status });
}

async function close(iterator: AsyncIterator<unknown>): Promise<void> {
  await iterator.return?.();
}

/** For a failure that comes after the one that is reported. */
function ignore(): void {}
