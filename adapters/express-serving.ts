import type { IncomingMessage, ServerResponse } from 'node:http';
import { addressOf } from '../src/serve/address.js';
import type { Visit } from '../src/serve/live/visit.js';
import type { SiteOptions } from '../src/site/site.js';
import { merge } from './merge.js';
import type { Closable, LiveReloadOptions } from './serve-options.js';
import { LiveSwitch, openPages, visits } from './serving.js';

type Next = (error?: unknown) => void;
type Rendered = (error: Error, html: string) => void;

// Only what is used of Express, so that an app on Koa does not need its types.
interface Request extends IncomingMessage {
  readonly originalUrl: string;
  readonly app: { readonly locals: object; get(setting: 'views'): string | string[] };
  readonly next?: Next;
}

interface Response extends ServerResponse {
  readonly locals: object;
  render(view: string, locals?: object, callback?: Rendered): void;
  send(body: string): unknown;
}

type Middleware = (request: Request, response: Response, next: Next) => void;

/** Middleware that reloads the browser when a template changes, and shows a template's error in the page. */
export function liveReload(options: LiveReloadOptions = {}): Middleware & Closable {
  const live = new LiveSwitch(options);
  const middleware: Middleware = (request, response, next) => {
    if (!live.current) return next();
    const address = addressOf(request.url, request.originalUrl);
    if (live.current.serve(response, address)) return;
    const visit = live.current.visit(response, address);
    visits.set(response, visit);
    followRender(request, response, visit, next);
    next();
  };
  return Object.assign(middleware, { close: live.close });
}

function followRender(request: Request, response: Response, visit: Visit, next: Next): void {
  const render = response.render.bind(response);
  response.render = (view, locals, callback) => {
    // They are all that Express shows a view engine of the response.
    visits.set(response.locals, visit);
    // What goes to a callback may well be a mail.
    if (callback || typeof locals === 'function') return render(view, locals, callback);
    // A view that Express cannot find never reaches the engine.
    void visit.watch([request.app.get('views')].flat());
    render(view, locals, (error, html) => {
      if (!error) response.send(visit.withScript(html));
      else if (!visit.report(error)) (request.next ?? next)(error);
    });
  };
}

/** Middleware that serves a site's folder, with `app.locals` and `res.locals` as variables. */
export function pages(directory?: string, options?: SiteOptions): Middleware {
  const site = openPages(directory, options);
  return (request, response, next) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return next();
    const visit = visits.get(response);
    const respond = async () => {
      const locals = merge(request.app.locals, response.locals);
      const answer = await site.answer(addressOf(request.url, request.originalUrl), locals, visit);
      if (!answer) process.nextTick(next);
      else if (typeof answer === 'function') answer(response, next);
      else {
        for (const [name, value] of Object.entries(answer.headers)) response.setHeader(name, value);
        response.statusCode = answer.status;
        response.send(answer.body);
      }
    };
    respond().catch((error) => visit?.report(error) || next(error));
  };
}
