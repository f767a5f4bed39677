/** A promise that knows whether anything waits for it. It wraps one, as a subclass costs about as much as a whole render. */
export class Watched<Result> implements Promise<Result> {
  readonly [Symbol.toStringTag] = 'Promise';
  isAwaited = false;
  readonly #promise: Promise<Result>;

  constructor(promise: Promise<Result>) {
    this.#promise = promise;
    // The middleware takes the rejection later, if nothing else does.
    promise.catch(ignore);
  }

  // biome-ignore lint/suspicious/noThenProperty: this stands for a promise, and `await` calls `then`.
  then<Value = Result, Recovered = never>(
    onValue?: ((value: Result) => Value | PromiseLike<Value>) | null,
    onError?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Value | Recovered> {
    return this.#awaited().then(onValue, onError);
  }

  catch<Recovered = never>(
    onError?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Result | Recovered> {
    return this.#awaited().catch(onError);
  }

  finally(onEnd?: (() => void) | null): Promise<Result> {
    return this.#awaited().finally(onEnd);
  }

  #awaited(): Promise<Result> {
    this.isAwaited = true;
    return this.#promise;
  }
}

function ignore(): void {}
