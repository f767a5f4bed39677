import compression from 'compression';
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import koaCompress from 'koa-compress';
import Koa2 from 'koa2';
import phml from 'phml';
import phmlKoa from 'phml/koa';

const onExpress = (express) => (views, errors, handler) =>
  express()
    .set('views', views)
    .use(compression(), phml().middleware)
    .use((_req, res) => handler(res, (...given) => res.phml(...given)))
    .use((error, _req, res, _next) => {
      errors.push(error);
      // As careless as a handler can be: it would end half a page as if it were whole.
      res.status(error.status ?? 500).end('handled');
    });

const onKoa = (Koa, shouldAwait) => (views, errors, handler) =>
  new Koa()
    .on('error', (error) => errors.push(error))
    .use(koaCompress())
    .use(phmlKoa({ views }))
    .use(async (ctx) => {
      await handler(ctx.res, (...given) => {
        if (ctx.res.statusCode !== 404) ctx.status = ctx.res.statusCode;
        const render = ctx.render(...given);
        return shouldAwait ? render : undefined;
      });
    });

/**
 * Each makes an app behind its compression middleware, and pushes the errors that it is told of onto `errors`.
 * `handler(response, render)` gets Node's response, and `res.phml` or `ctx.render`.
 */
export const FRAMEWORKS = [
  ['Express 4', onExpress(express4)],
  ['Express 5', onExpress(express5)],
  ['Koa 2', onKoa(Koa2, true)],
  ['Koa 3', onKoa(Koa3, true)],
  ['Koa 2 with await forgotten', onKoa(Koa2, false)],
  ['Koa 3 with await forgotten', onKoa(Koa3, false)],
];
