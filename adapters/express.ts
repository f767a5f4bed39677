import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import * as core from '../src/index.js';
import { Engine, type Options } from '../src/index.js';
import { alreadyAnswered } from '../src/serve/response.js';
import { type Callback, catching, settle } from './callback.js';
import { liveReload, pages } from './express-serving.js';
import { merge } from './merge.js';
import { visitFor, visits } from './serving.js';
import { firstChunk, type ResponseOptions, splitOptions } from './streaming.js';

export * from '../src/index.js';
export type { LiveReloadOptions } from './serve-options.js';
export type { ResponseOptions };
export { liveReload, pages };

type Next = (error?: unknown) => void;

// Only what is used of Express, so that an app on Koa does not need its types.
interface Request {
  readonly app: {
    readonly locals: object;
    get(setting: 'views'): string | string[];
    enabled(setting: string): boolean;
  };
  readonly next?: Next;
}

interface Response extends ServerResponse, Express.Response {
  readonly locals: object;
  send(html: string): unknown;
}

/** What Express makes for each name that it is asked to render. */
interface View {
  readonly name: string;
  readonly root: string | string[];
}

/** What `app.engine` takes. */
export interface ViewEngine {
  (path: string, locals: object, callback: Callback): void;
  /** The engine for the `views` option, for rendering outside a request. */
  readonly engine: Engine;
  /** Adds `res.phml`. */
  readonly middleware: (request: Request, response: Response, next: Next) => void;
  /** For `app.set('view', …)`: it asks the engine for a view, where Express's own class looks on the disk. */
  readonly View: new (
    name: string,
    settings: { root: string | string[] },
  ) => object;
}

declare global {
  namespace Express {
    interface Response {
      /** Like `res.render`, but with render options. It needs the engine's `middleware`. */
      phml(view: string, locals?: object, options?: ResponseOptions): void;
    }
  }
}

/** Makes a view engine: `app.engine('phml', phml())`. */
function phml(options: Options = {}): ViewEngine {
  const engine = new Engine(options);

  // The roots come from Express's View, as `settings` is a local that a request can forge.
  function renderFile(this: Partial<View> | undefined, path: string, merged: object, callback: Callback) {
    const { _locals, ...locals }: Record<string, unknown> = { ...merged };
    // Precompiled views have the paths of the machine that compiled them.
    const view = (options.precompiled && this?.name) || path;
    const render = async () => {
      const visit = visits.get(Object(_locals));
      if (visit) await visit.watchViews({ ...options, views: this?.root ?? options.views }, locals);
      return (this?.root ? engine.withViews(this.root) : engine).render(view, visit?.listening(locals) ?? locals, {
        cache: options.cache ?? Boolean(locals.cache),
      });
    };
    settle(render(), catching(callback, _locals !== undefined));
  }

  class EngineView implements View {
    readonly root: View['root'];
    /** Without one, Express reports the view as missing and does not cache it. */
    readonly path: string | undefined;

    constructor(
      readonly name: string,
      { root }: Pick<View, 'root'>,
    ) {
      this.root = root;
      this.path = engine.withViews(root).has(name) ? name : undefined;
    }

    render(locals: object, callback: Callback) {
      renderFile.call(this, this.name, locals, callback);
    }
  }

  function middleware(request: Request, response: Response, next: Next) {
    response.phml = (view, locals, responseOptions) => {
      // Read now, not when the middleware ran: the request may since have entered a sub-app.
      const { app } = request;
      const cache = options.cache ?? app.enabled('view cache');
      const visit = visitFor(response, responseOptions);
      const merged = merge(merge(app.locals, response.locals), locals);
      const all = visit?.listening(merged) ?? merged;
      const report = (error: unknown) => error && !visit?.report(error) && (request.next ?? next)(error);
      const send = async () => {
        const views = engine.withViews(app.get('views'));
        const [stream, renderOptions] = splitOptions(merge<ResponseOptions>({ cache }, responseOptions));
        if (visit) await visit.watchViews({ ...options, views: app.get('views') }, all);
        if (stream) {
          const page = views.stream(view, all, renderOptions);
          await sendStream(visit?.streamWithScript(page) ?? page, response, report);
        } else {
          const html = await views.render(view, all, renderOptions);
          response.send(visit?.withScript(html) ?? html);
        }
      };
      settle(send(), report);
    };
    next();
  }

  return Object.assign(renderFile, { engine, middleware, View: EngineView });
}

async function sendStream(page: Readable, response: Response, report: Next): Promise<void> {
  // The app may send headers ahead of the page. Those that leave while the view waits are another answer's.
  const hadStarted = response.headersSent;
  await firstChunk(page, response, report);
  if (response.writableEnded || response.headersSent !== hadStarted) throw alreadyAnswered();
  if (page.destroyed) return;
  if (!response.hasHeader('Content-Type')) response.setHeader('Content-Type', 'text/html; charset=utf-8');
  if (response.req.method === 'HEAD') return void response.end();
  page.pipe(response);
  await new Promise((resolve) => page.once('close', resolve));
  if (response.writableEnded && !page.readableEnded && !page.errored) throw alreadyAnswered();
}

/** What Express loads when `app.set('view engine', 'phml')` stands alone. */
export const __express: ViewEngine = phml();

// `require('phml')` gives the function, and so the named exports must also be its properties.
const entry = Object.assign(phml, core, { default: phml, __express, liveReload, pages });

export { entry as 'module.exports' };
export default phml;
