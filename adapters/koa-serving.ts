import type { ExtendableContext, Middleware } from 'koa';
import { addressOf } from '../src/serve/address.js';
import type { Reply } from '../src/serve/reply.js';
import type { SiteOptions } from '../src/site/site.js';
import type { Closable, LiveReloadOptions } from './serve-options.js';
import { LiveSwitch, openPages, visits } from './serving.js';

/** Middleware that reloads the browser when a template changes, and shows a template's error in the page. */
export function liveReload(options: LiveReloadOptions = {}): Middleware & Closable {
  const live = new LiveSwitch(options);
  const middleware: Middleware = async (context, next) => {
    if (!live.current) return next();
    const address = addressOf(context.url, context.originalUrl);
    if (live.current.serve(context.res, address)) {
      context.respond = false;
      return;
    }
    const visit = live.current.visit(context.res, address);
    visits.set(context.res, visit);
    const canShow = () => visit.failure !== undefined && visit.shows(visit.failure) && !context.headerSent;
    try {
      await next();
      // An error handler further in may have made a page of its own.
      if (context.status < 500 || !canShow()) return;
    } catch (error) {
      if (error !== visit.failure || !canShow()) throw error;
      context.app.emit('error', error, context);
    }
    reply(context, visit.errorReply(visit.failure));
  };
  return Object.assign(middleware, { close: live.close });
}

/** Middleware that serves a site's folder, with `ctx.state` as variables. */
export function pages(directory?: string, options?: SiteOptions): Middleware {
  const site = openPages(directory, options);
  return async (context, next) => {
    if (context.method !== 'GET' && context.method !== 'HEAD') return next();
    const visit = visits.get(context.res);
    const answering = site.answer(addressOf(context.url, context.originalUrl), context.state, visit);
    const answer = await (visit?.noting(answering) ?? answering);
    if (!answer) return next();
    if (typeof answer !== 'function') return reply(context, answer);
    context.respond = false;
    answer(context.res, (error) => context.onerror(error));
  };
}

function reply(context: ExtendableContext, { status, headers, body }: Reply): void {
  context.status = status;
  context.set(headers);
  context.body = body;
}
