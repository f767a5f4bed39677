import type { Readable } from 'node:stream';
import type { ExtendableContext, Middleware } from 'koa';
import { Engine, type Options } from '../src/index.js';
import { liveReload, pages } from './koa-serving.js';
import { merge } from './merge.js';
import { visitFor } from './serving.js';
import { firstChunk, type ResponseOptions, splitOptions } from './streaming.js';
import { Watched } from './watched.js';

export type { LiveReloadOptions } from './serve-options.js';
export { liveReload, pages };

declare module 'koa' {
  interface ExtendableContext {
    /** Renders a view into the body, with `ctx.state` and `locals` as its variables. Resolves to the HTML. */
    render(view: string, locals?: object, options?: ResponseOptions & { stream?: false }): Promise<string>;
    /** With `stream: true` it resolves to nothing, as soon as the first chunk is ready. */
    render(view: string, locals?: object, options?: ResponseOptions): Promise<string | undefined>;
  }
}

/** Makes the middleware that adds `ctx.render`. Its `engine` is for rendering outside a request. */
function phml(options: Options = {}): Middleware & { readonly engine: Engine } {
  const engine = new Engine(options);

  const middleware: Middleware = async (context, next) => {
    const renders: Watched<string | undefined>[] = [];
    const send = async (view: string, locals?: object, responseOptions?: ResponseOptions) => {
      const merged = merge<object>(context.state, locals);
      const [stream, renderOptions] = splitOptions(responseOptions);
      const visit = visitFor(context.res, renderOptions);
      const all = visit?.listening(merged) ?? merged;
      if (visit) await visit.watchViews(options, all);
      const page = stream ? engine.stream(view, all, renderOptions) : undefined;
      const rendering: Promise<Readable | string> = page
        ? startStream(visit?.streamWithScript(page) ?? page, context)
        : engine.render(view, all, renderOptions);
      const body = await (visit?.noting(rendering) ?? rendering);
      if (!context.type) context.type = 'html';
      context.body = visit && typeof body === 'string' ? visit.withScript(body) : body;
      return typeof body === 'string' ? body : undefined;
    };
    context.render = ((...given: Parameters<typeof send>) => {
      const render = new Watched(send(...given));
      renders.push(render);
      return render;
    }) as ExtendableContext['render'];
    await next();
    // A handler that forgot `await` would otherwise end as a 404, and its error would reach no handler.
    // One that only chained `catch` has taken the error, but has no response yet either.
    // The list is emptied, as V8 may have put it in the old generation, from where it would keep each page alive.
    for (const render of renders.splice(0)) {
      if (!render.isAwaited) await render;
      else if (context.status === 404) await Promise.allSettled([render]);
    }
  };

  return Object.assign(middleware, { engine });
}

async function startStream(page: Readable, context: ExtendableContext): Promise<Readable> {
  const onerror = context.onerror.bind(context);
  await firstChunk(page, context.res, onerror);
  // Koa would report the page's failure a second time, and Koa 3 takes every unfinished response for an error.
  context.onerror = (error?: NodeJS.ErrnoException) => {
    if (error && error !== page.errored && error.code !== 'ERR_STREAM_PREMATURE_CLOSE') onerror(error);
  };
  return page;
}

// What `require('phml/koa')` gives.
const entry = Object.assign(phml, { default: phml, liveReload, pages });

export { entry as 'module.exports' };
export default phml;
