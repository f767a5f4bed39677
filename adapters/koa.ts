import type { Middleware } from 'koa';
import { Engine, type Options, type RenderOptions } from '../src/index.js';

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
        const html = await engine.render(view, { ...context.state, ...locals }, renderOptions);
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
    for (const render of renders) if (!render.isAwaited) await render;
  };

  return Object.assign(middleware, { engine });
}

/** A promise that knows whether anything waits for it. */
class Watched<Result> extends Promise<Result> {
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

const entry = Object.assign(phml, { default: phml });

export { entry as 'module.exports' };
export default phml;
