export type Callback = (error: unknown, html?: string) => void;

/** Calls back outside the promise chain, so that an error in the callback is not taken for the view's. */
export function settle<Result>(promise: Promise<Result>, callback: (error: unknown, result?: Result) => void): void {
  promise.then(
    (result) => process.nextTick(callback, null, result),
    (error) => process.nextTick(callback, error),
  );
}

/**
 * Express's callback sends the page, which throws if the request has been answered. An engine has no way to the app's
 * error handler but that callback, so the error goes back into it, as Express 4 does for an engine that never waits.
 * With no request, only a response's own error does.
 */
export function catching(callback: Callback, hasRequest: boolean): Callback {
  return (error, html) => {
    try {
      callback(error, html);
    } catch (thrown) {
      if (!error && (hasRequest || isTooLate(thrown))) handBack(thrown, callback);
      else giveUp(thrown);
    }
  };
}

function handBack(error: unknown, callback: Callback): void {
  try {
    callback(error);
  } catch {
    giveUp(error);
  }
}

/** A request that has its answer is no reason to end the process. Any other exception is the app's own. */
function giveUp(error: unknown): void {
  if (!isTooLate(error)) throw error;
  console.error(error);
}

function isTooLate(error: unknown): boolean {
  return /^ERR_HTTP2?_HEADERS_SENT$/.test(Object(error).code);
}
