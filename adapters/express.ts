import * as core from '../src/index.js';
import { Engine, type Options, type RenderOptions } from '../src/index.js';
import { merge } from './merge.js';

export * from '../src/index.js';

type Next = (error?: unknown) => void;
type Callback = (error: unknown, html?: string) => void;

// Only what is used of Express, so that an app on Koa does not need its types.
interface Request {
  readonly app: {
    readonly locals: object;
    get(setting: 'views'): string | string[];
    enabled(setting: string): boolean;
  };
  readonly next?: Next;
}

interface Response extends Express.Response {
  readonly locals: object;
  send(html: string): unknown;
}

/** What `app.engine` takes. */
export interface ViewEngine {
  (path: string, locals: object, callback: Callback): void;
  /** The engine for the `views` option, for rendering outside a request. */
  readonly engine: Engine;
  /** Adds `res.phml`. */
  readonly middleware: (request: Request, response: Response, next: Next) => void;
}

declare global {
  namespace Express {
    interface Response {
      /** Like `res.render`, but with render options. It needs the engine's `middleware`. */
      phml(view: string, locals?: object, options?: RenderOptions): void;
    }
  }
}

/** Makes a view engine: `app.engine('phml', phml())`. */
function phml(options: Options = {}): ViewEngine {
  const engine = new Engine(options);

  // The roots come from Express's View, as `settings` is a local that a request can forge.
  function renderFile(this: { root?: Options['views'] } | undefined, path: string, merged: object, callback: Callback) {
    const { _locals, ...locals }: Record<string, unknown> = { ...merged };
    const render = async () =>
      (this?.root ? engine.withViews(this.root) : engine).render(path, locals, {
        cache: options.cache ?? Boolean(locals.cache),
      });
    settle(render(), callback);
  }

  function middleware(request: Request, response: Response, next: Next) {
    response.phml = (view, locals, renderOptions) => {
      // Read now, not when the middleware ran: the request may since have entered a sub-app.
      const { app } = request;
      const all = merge({ ...app.locals, ...response.locals }, locals);
      const cache = options.cache ?? app.enabled('view cache');
      const send = async () => {
        const views = engine.withViews(app.get('views'));
        response.send(await views.render(view, all, merge<RenderOptions>({ cache }, renderOptions)));
      };
      settle(send(), (error) => error && (request.next ?? next)(error));
    };
    next();
  }

  return Object.assign(renderFile, { engine, middleware });
}

/** Calls back once, and outside the promise chain, so that an error in the callback is not taken for the view's. */
function settle<Result>(promise: Promise<Result>, callback: (error: unknown, result?: Result) => void): void {
  promise.then(
    (result) => process.nextTick(callback, null, result),
    (error) => process.nextTick(callback, error),
  );
}

/** What Express loads when `app.set('view engine', 'phml')` stands alone. */
export const __express: ViewEngine = phml();

// `require('phml')` gives the function, and so the named exports must also be its properties.
const entry = Object.assign(phml, core, { default: phml, __express });

export { entry as 'module.exports' };
export default phml;
