import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { OBJECT } from '../src/engine/validate.js';
import { PhmlError, type RenderOptions } from '../src/index.js';
import { cut, whenOver } from '../src/serve/response.js';

/** The render options of `res.phml` and `ctx.render`. */
export interface ResponseOptions extends RenderOptions {
  /** Sends what is ready each time that the view waits. */
  readonly stream?: boolean;
}

/** Parts the adapter's one option from the engine's. */
export function splitOptions(options: ResponseOptions = {}): [stream: boolean, rest: RenderOptions] {
  if (!OBJECT.accepts(options)) return [false, options];
  const { stream = false, ...rest } = options;
  if (typeof stream === 'boolean') return [stream, rest];
  throw new PhmlError('INVALID_OPTION', 'the render option "stream" must be true or false');
}

/**
 * Ties a page to its response, and waits until it has something to send or the client has gone.
 * A failure up to then rejects, and leaves the response untouched. A later one cuts the response and goes to `report`.
 */
export function firstChunk(page: Readable, response: ServerResponse, report: (error: Error) => void): Promise<void> {
  whenOver(response, () => page.destroy());
  return new Promise((resolve, reject) => {
    page.once('error', reject).once('close', resolve);
    page.once('readable', () => {
      page.once('error', (error) => {
        // Cut first, so that no error handler can end half a page as if it were whole.
        cut(response, error);
        report(error);
      });
      resolve();
    });
  });
}
