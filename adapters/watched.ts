/** A promise that knows whether anything waits for it. */
export class Watched<Result> extends Promise<Result> {
  isAwaited = false;

  static override get [Symbol.species]() {
    return Promise;
  }

  static of<Result>(promise: Promise<Result>): Watched<Result> {
    const watched = new Watched<Result>((resolve, reject) => promise.then(resolve, reject));
    // The middleware takes the rejection later, if nothing else does.
    Promise.prototype.then.call(watched, undefined, () => {});
    return watched;
  }

  // biome-ignore lint/suspicious/noThenProperty: this is a promise, and `await` calls `then` on a subclass.
  override then<Value = Result, Recovered = never>(
    onValue?: ((value: Result) => Value | PromiseLike<Value>) | null,
    onError?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Value | Recovered> {
    this.isAwaited = true;
    return super.then(onValue, onError);
  }
}
