import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import compression from 'compression';
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import koaCompress from 'koa-compress';
import Koa2 from 'koa2';
import * as forExpress from 'phml';
import * as forKoa from 'phml/koa';
import { onTestFinished } from 'vitest';

export const NAVIGATION = { 'sec-fetch-mode': 'navigate' };
export const SCRIPT = /<script async src="([^"]*\/__phml\/reload\.js\?version=[\w-]+)"><\/script>/;

/** The path goes out as it is written, which `fetch` would not allow. */
export async function open(origin, path, headers = {}, method = 'GET') {
  const [response] = await once(request(origin, { path, headers, method, agent: false }).end(), 'response');
  return response;
}

export async function get(...given) {
  const response = await open(...given);
  const { statusCode: status, headers } = response;
  const isZipped = headers['content-encoding'] === 'gzip';
  const body = isZipped ? String(gunzipSync(Buffer.concat(await response.toArray()))) : await text(response);
  return { status, type: headers['content-type'], location: headers.location, isZipped, body };
}

export function closedAfterTest(live) {
  onTestFinished(live.close);
  return live;
}

const onExpress = (express) => ({
  ...forExpress,
  compressor: () => compression({ threshold: 0 }),
  mount: (prefix, middleware) => express.Router().use(prefix, middleware),
  app({ middleware, views, options, locals, errors = [] }) {
    const engine = forExpress.default(options);
    const app = express().engine('phml', engine).set('view engine', 'phml').set('views', views);
    app.use((_req, res, next) => {
      Object.assign(res.locals, locals);
      next();
    });
    app.use(...middleware, engine.middleware);
    app.get('/view/:name', (req, res) => {
      const { type, options } = req.query;
      if (type) res.type(type);
      if (options) res.phml(req.params.name, {}, JSON.parse(options));
      else res.render(req.params.name);
    });
    app.use((req, res) => res.status(404).send(`app: ${req.url}`));
    return app.use((error, _req, res, _next) => {
      errors.push(error);
      res.status(error.status ?? 500).end('handled');
    });
  },
});

const onKoa = (Koa) => ({
  ...forKoa,
  compressor: () => koaCompress({ threshold: 0 }),
  /** As koa-mount does it. */
  mount: (prefix, middleware) => async (ctx, next) => {
    const { path } = ctx;
    if (!`${path}/`.startsWith(`${prefix}/`)) return next();
    ctx.path = path.slice(prefix.length) || '/';
    await middleware(ctx, () => {
      ctx.path = path;
      return next();
    });
  },
  app({ middleware, views, options, locals, errors = [] }) {
    const app = new Koa().on('error', () => {});
    app.use(async (ctx, next) => {
      Object.assign(ctx.state, locals);
      await next().catch((error) => {
        errors.push(error);
        Object.assign(ctx, { status: error.status ?? 500, body: 'handled' });
      });
    });
    for (const each of [...middleware, forKoa.default({ ...options, views })]) app.use(each);
    return app.use((ctx) => {
      if (!ctx.path.startsWith('/view/')) return Object.assign(ctx, { status: 404, body: `app: ${ctx.url}` });
      if (ctx.query.type) ctx.type = ctx.query.type;
      return ctx.render(ctx.path.slice('/view/'.length), {}, JSON.parse(ctx.query.options ?? '{}'));
    });
  },
});

/** Each makes an app that renders a view at `viewAt`, answers `app: <url>` to the rest, and `handled` to an error. */
export const KITS = [
  ['Express 4', onExpress(express4)],
  ['Express 5', onExpress(express5)],
  ['Koa 2', onKoa(Koa2)],
  ['Koa 3', onKoa(Koa3)],
];

/** In Express, one with options is rendered by `res.phml`, and one without by `res.render`. */
export function viewAt(name, options) {
  return `/view/${name}${options ? `?options=${encodeURIComponent(JSON.stringify(options))}` : ''}`;
}
