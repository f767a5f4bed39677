import type { Middleware } from 'koa';
import { Engine, type Options, type RenderOptions } from '../src/index.js';
import { merge } from './merge.js';
import { Watched } from './watched.js';

declare module 'koa' {
  interface ExtendableContext {
    /** Renders a view into the body, with `ctx.state` and `locals` as its variables. Resolves to the HTML. */
    render(view: string, locals?: object, options?: RenderOptions): Promise<string>;
  }
}

/** Makes the middleware that adds `ctx.render`. Its `engine` is for rendering outside a request. */
function phml(options: Options = {}): Middleware & { readonly engine: Engine } {
  const engine = new Engine(options);

  const middleware: Middleware = async (context, next) => {
    const renders: Watched<string>[] = [];
    context.render = (view, locals, renderOptions) => {
      const send = async () => {
        const html = await engine.render(view, merge<object>(context.state, locals), renderOptions);
        if (!context.type) context.type = 'html';
        context.body = html;
        return html;
      };
      const render = Watched.of(send());
      renders.push(render);
      return render;
    };
    await next();
    // A handler that forgot `await` would otherwise end as a 404, and its error would reach no handler.
    // One that only chained `catch` has taken the error, but has no response yet either.
    for (const render of renders) {
      if (!render.isAwaited) await render;
      else if (context.status === 404) await Promise.allSettled([render]);
    }
  };

  return Object.assign(middleware, { engine });
}

// What `require('phml/koa')` gives.
const entry = Object.assign(phml, { default: phml });

export { entry as 'module.exports' };
export default phml;
