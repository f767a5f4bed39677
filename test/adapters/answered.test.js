// Something else answers the request first. Vitest fails the run on an exception that would have ended the process.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import compression from 'compression';
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import phml, { liveReload, pages } from 'phml';
import * as forKoa from 'phml/koa';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { closedAfterTest, get, NAVIGATION } from '../serve/support.js';
import { listen } from '../support/server.js';
import { directoryWith } from '../support/views.js';

const SITE = { 'src/pages/page.phml': '{{ await data }}page', 'public/a.txt': 'file' };
const HEADERS = { ...NAVIGATION, 'accept-encoding': 'gzip' };
const SENT = 'ERR_HTTP_HEADERS_SENT';

afterEach(() => vi.restoreAllMocks());

async function expectOnly(errors, codes) {
  await vi.waitFor(() => expect(errors).not.toEqual([]));
  await sleep(10);
  expect(errors.map(({ code }) => code)).toEqual(codes);
}

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  async function serve(before, handler, files = SITE) {
    const [site, engine, errors] = [directoryWith(files), phml(), []];
    const app = express().engine('phml', engine).set('view engine', 'phml').set('views', join(site, 'src/pages'));
    app.use(...before, engine.middleware, (req, res, next) => handler({ req, res, next, site }));
    // With two, an error that is passed on twice is seen twice.
    for (const _ of [1, 2]) {
      app.use((error, _req, res, _next) => {
        errors.push(error);
        if (!res.headersSent) res.writeHead(500, { 'Content-Length': 7 }).end('handled');
      });
    }
    return { errors, origin: await listen(app) };
  }

  describe.each([
    ['alone', () => []],
    ['behind a compressor', () => [compression({ threshold: 0 })]],
    ['under live reload', () => [closedAfterTest(liveReload())]],
  ])('%s', (_, before) => {
    describe.each([
      ['res.render', ({ res }) => res.render('page')],
      ['a callback', ({ res, next }) => res.render('page', (error, html) => (error ? next(error) : res.send(html)))],
      ['res.phml', ({ res }) => res.phml('page')],
      ['a stream', ({ res }) => res.phml('page', {}, { stream: true })],
      ['a page of pages()', ({ req, res, next, site }) => pages(site)(req, res, next)],
      [
        'a file of pages()',
        ({ req, res, next, site }) => pages(site)(Object.assign(req, { url: '/a.txt' }), res, next),
      ],
    ])('%s', (way, render) => {
      test('after a redirect', async () => {
        const { origin, errors } = await serve(before(), (given) => {
          given.res.redirect('/login');
          render(given);
        });
        expect(await get(origin, '/', HEADERS)).toMatchObject({ status: 302, location: '/login' });
        await expectOnly(errors, [SENT]);
      });

      test('when a timeout answers while it waits', async () => {
        const { origin, errors } = await serve(before(), (given) => {
          const timeout = () => void given.res.status(503).send('too slow');
          given.res.locals.data = way.includes('file') ? null : sleep(5).then(timeout);
          render(given);
          if (way.includes('file')) queueMicrotask(timeout);
        });
        expect(await get(origin, '/', HEADERS)).toMatchObject({ status: 503, body: 'too slow' });
        await expectOnly(errors, [SENT]);
      });
    });

    test('a stream that the app ends halfway stops, and is reported once', async () => {
      const rest = vi.fn();
      const stream = ({ res }) => {
        const pause = () => sleep(5).then(() => void res.end('|end'));
        res.phml('page', { pause, rest, sleep }, { stream: true });
      };
      const source = 'shell{{ await pause() }}more{{ await sleep(50) }}{{ rest() }}';
      const { origin, errors } = await serve(before(), stream, { 'src/pages/page.phml': source });
      expect((await get(origin, '/')).body).toBe('shell|end');
      await expectOnly(errors, [SENT]);
      expect(rest).not.toHaveBeenCalled();
    });
  });

  test('a stream may follow headers that the app has flushed', async () => {
    const { origin, errors } = await serve([], ({ res }) => {
      res.type('html').write('first ');
      res.phml('page', {}, { stream: true });
    });
    expect([(await get(origin, '/')).body, errors]).toEqual(['first page', []]);
  });

  test('whatever else makes sending fail reaches the handler', async () => {
    const { origin, errors } = await serve([], ({ res }) => {
      res.app.set('etag fn', () => expect.unreachable());
      res.render('page');
    });
    expect([(await get(origin, '/')).body, errors.length]).toEqual(['handled', 1]);
  });

  test('the error is logged if a callback tries to answer it', async () => {
    const logged = [];
    vi.spyOn(console, 'error').mockImplementation((error) => logged.push(error));
    const { origin } = await serve([], ({ res }) => {
      res.redirect('/login');
      res.render('page', (error, html) => (error ? res.status(500).send('failed') : res.send(html)));
    });
    expect((await get(origin, '/')).status).toBe(302);
    await expectOnly(logged, [SENT]);
  });

  test('a range that a file does not have is still a 416', async () => {
    const { origin, errors } = await serve([], ({ req, res, next, site }) => pages(site)(req, res, next));
    const response = await fetch(`${origin}/a.txt`, { headers: { range: 'bytes=9-' } });
    expect([response.status, response.headers.get('content-range'), errors]).toEqual([416, 'bytes */4', []]);
  });
});

test("outside a request, a callback is called once, and its own exception is the program's", () => {
  const script = `
    import express from 'express';
    import phml from 'phml';
    express().engine('phml', phml()).set('views', process.argv[1]).render('page.phml', (error) => {
      console.log(error);
      throw new Error('mine');
    });`;
  const args = ['--input-type=module', '-e', script, directoryWith({ 'page.phml': '' })];
  const cwd = new URL('../..', import.meta.url);
  const outcome = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(outcome).toMatchObject({ status: 1, stdout: 'null\n', stderr: expect.stringContaining('Error: mine') });
});

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('%s', (_, Koa) => {
  test.each([
    ['ctx.render', (ctx) => ctx.render('page'), []],
    ['a stream', (ctx) => ctx.render('page', {}, { stream: true }), []],
    ['a page of pages()', (ctx, site) => forKoa.pages(site)(ctx), []],
    ['a file of pages()', (ctx, site) => forKoa.pages(site)(Object.assign(ctx, { url: '/a.txt' })), [SENT]],
  ])('%s leaves a response that has been sent as it is', async (_, render, codes) => {
    const [site, errors, done] = [directoryWith(SITE), [], vi.fn()];
    const app = new Koa().on('error', (error) => errors.push(error.code));
    app.use(closedAfterTest(forKoa.liveReload())).use(forKoa.default({ views: join(site, 'src/pages') }));
    app.use((ctx) => {
      ctx.res.writeHead(503).end('too slow');
      return render(ctx, site).then(() => sleep(20).then(done));
    });
    expect(await get(await listen(app), '/', NAVIGATION)).toMatchObject({ status: 503, body: 'too slow' });
    await vi.waitFor(() => expect([done.mock.calls.length, errors]).toEqual([1, codes]));
  });
});
