import { once } from 'node:events';
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import phml from 'phml';
import phmlKoa from 'phml/koa';

const describeError = ({ code, status, cause }) => (status ? `${code} ${cause.message}` : `${code}`);

function onExpress(express, { views, cache, route, report }) {
  const engine = phml();
  return express()
    .engine('phml', engine)
    .set('view engine', 'phml')
    .set('views', views)
    .set('view cache', cache)
    .use(engine.middleware)
    .use((request, response) => {
      const { view, shared, locals, options } = route(request.url);
      Object.assign(response.locals, shared);
      if (options) response.phml(view, locals, options);
      else response.render(view, locals);
    })
    .use((error, _request, response, _next) => {
      report(error);
      if (!response.headersSent) response.status(error.status ?? 500).send(describeError(error));
    });
}

function onKoa(Koa, { views, cache, route, report }) {
  return new Koa()
    .on('error', report)
    .use(phmlKoa({ views, cache }))
    .use(async (context) => {
      const { view, shared, locals, options } = route(context.url);
      Object.assign(context.state, shared);
      try {
        await context.render(view, locals, options);
      } catch (error) {
        report(error);
        context.status = error.status ?? 500;
        context.body = describeError(error);
      }
    });
}

const FRAMEWORKS = [
  ['Express 4', onExpress, express4],
  ['Express 5', onExpress, express5],
  ['Koa 2', onKoa, Koa2],
  ['Koa 3', onKoa, Koa3],
];

/** Each framework on loopback, with the cache on and with it off. `route(url)` says what to render. */
export function startServers(settings) {
  const started = FRAMEWORKS.flatMap(([name, make, framework]) =>
    [true, false].map(async (cache) => {
      const server = make(framework, { ...settings, cache }).listen(0, '127.0.0.1');
      // An idle connection that timed out just as it was used again would look like a lost response.
      server.keepAliveTimeout = 0;
      await once(server, 'listening');
      return { name: `${name}, cache ${cache ? 'on' : 'off'}`, cache, server, port: server.address().port };
    }),
  );
  return Promise.all(started);
}
