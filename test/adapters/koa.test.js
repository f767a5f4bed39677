import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Router from '@koa/router';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { PhmlError } from 'phml';
import phml from 'phml/koa';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { listen } from '../support/server.js';
import { directoryWith, writeFiles } from '../support/views.js';
import { barrier, CROWD_VIEWS, expectCrowdKeptApart } from './crowd.js';

const gone = () => {
  throw Object.assign(new Error('gone'), { status: 404 });
};
const globals = { gone, pause: () => sleep(5) };

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('%s', (_, Koa) => {
  async function serve(...middleware) {
    const app = new Koa();
    const errors = [];
    app.on('error', (error) => errors.push(error));
    for (const each of middleware) app.use(each);
    const address = await listen(app);
    return { address, errors, get: (path = '/') => request(address).get(path) };
  }

  /** Serves `source` as the view `home`, with `handler` as the only route. */
  function serveHome(source, handler) {
    const views = directoryWith({ 'home.phml': source, 'components/card.phml': '<b>{{ n }}</b>' });
    return serve(phml({ views, globals }), new Router().get('/', handler).routes());
  }

  test('sends a page as HTML, even one that starts with text, and resolves to it', async () => {
    let html;
    const { get } = await serveHome('é <Card :n="n" />', async (ctx) => {
      html = await ctx.render('home', { n: '<1>' });
    });
    await get().expect(200, 'é <b>&lt;1&gt;</b>').expect('Content-Type', 'text/html; charset=utf-8');
    expect(html).toBe('é <b>&lt;1&gt;</b>');
  });

  test('resolves to nothing while a streamed page still waits, in time to set a header', async () => {
    let release;
    const data = new Promise((resolve) => {
      release = resolve;
    });
    const { get } = await serveHome('shell {{ await data }}', async (ctx) => {
      ctx.set('X-Result', String(await ctx.render('home', { data }, { stream: true })));
      release('data');
    });
    await get().expect(200, 'shell data').expect('X-Result', 'undefined');
  });

  test('reports an error of the handler that follows a streamed render, and sends none of the page', async () => {
    const { get, errors } = await serveHome('shell {{ await pause() }}', async (ctx) => {
      await ctx.render('home', {}, { stream: true });
      gone();
    });
    await get().expect(404, 'Not Found');
    expect(errors.map(({ message }) => message)).toEqual(['gone']);
  });

  test('sends an empty page as a 200', async () => {
    const { get } = await serveHome('', (ctx) => ctx.render('home'));
    await get().expect(200, '');
  });

  test('keeps a status and a type that are already set', async () => {
    const { get } = await serveHome('<feed></feed>', (ctx) => {
      ctx.status = 404;
      ctx.type = 'text/xml; charset=utf-8';
      return ctx.render('home');
    });
    await get().expect(404, '<feed></feed>').expect('Content-Type', 'text/xml; charset=utf-8');
  });

  test('lays locals over ctx.state, and changes neither', async () => {
    const [state, locals] = [{ a: 1, b: 1 }, { b: 2 }];
    const { get } = await serveHome('<python>\nc = 3\n</python>{{ a }}{{ b }}{{ c }}', (ctx) => {
      ctx.state = state;
      return ctx.render('home', locals);
    });
    await get().expect(200, '123');
    expect([state, locals]).toEqual([{ a: 1, b: 1 }, { b: 2 }]);
  });

  test('takes no local for an option', async () => {
    const other = directoryWith({ 'home.phml': 'forged' });
    const { get } = await serveHome('{{ settings }} {{ cache }}{{ missing }}', (ctx) => ctx.render('home', ctx.query));
    await get().query({ views: other, settings: 'mine', cache: 'too', strict: true }).expect(200, 'mine too');
  });

  test('looks through several roots in order, and nowhere else', async () => {
    const root = directoryWith({
      'one/a.phml': 'first',
      'two/a.phml': 'hidden',
      'two/b.phml': '<Card />',
      'parts/card.phml': 'card',
      'x.phml': 'secret',
    });
    const views = phml({ views: [join(root, 'one'), join(root, 'two')], components: join(root, 'parts') });
    const { get, errors } = await serve(views, (ctx) => ctx.render(ctx.query.view));
    await get('/?view=a').expect(200, 'first');
    await get('/?view=b').expect(200, 'card');
    await get('/?view=../x').expect(500, 'Internal Server Error');
    expect(errors.map(({ code }) => code)).toEqual(['VIEW_OUTSIDE_ROOTS']);
  });

  test('lets a router have views of its own', async () => {
    const viewsOf = (word) => phml({ views: directoryWith({ 'home.phml': word }) });
    const home = (ctx) => ctx.render('home');
    const admin = new Router({ prefix: '/admin' }).use(viewsOf('admin')).get('/home', home);
    const { get } = await serve(viewsOf('site'), admin.routes(), home);
    await get('/admin/home').expect(200, 'admin');
    await get('/home').expect(200, 'site');
  });

  test('takes render options', async () => {
    const views = directoryWith({ 'home.phml': 'old' });
    const { get } = await serve(phml({ views, cache: true }), (ctx) =>
      ctx.render('home', {}, ctx.path === '/fresh' ? { cache: false } : undefined),
    );
    await get().expect(200, 'old');
    writeFiles(views, { 'home.phml': 'new' });
    await get().expect(200, 'old');
    await get('/fresh').expect(200, 'new');
  });

  test('keeps 200 waiting requests apart', async () => {
    const router = new Router().get('/:id', (ctx) => {
      ctx.state.shared = `s${ctx.params.id}`;
      return ctx.render('page', { own: `o${ctx.params.id}` });
    });
    const views = phml({ views: directoryWith(CROWD_VIEWS), globals: { everyone: barrier() } });
    await expectCrowdKeptApart((await serve(views, router.routes())).address);
  });

  describe.each([
    ['with await', async (ctx) => await ctx.render('home')],
    ['with await forgotten', (ctx) => void ctx.render('home')],
  ])('%s', (_, handler) => {
    test('sends a page that waits', async () => {
      const { get } = await serveHome('{{ await pause() }}done', handler);
      await get().expect(200, 'done');
    });

    test.each([
      ['<div>', 'UNBALANCED_TAG', 500],
      ['{{ 1 / 0 }}', 'PYTHON_EXCEPTION', 500],
      ['{{ gone() }}', 'JAVASCRIPT_EXCEPTION', 404],
      ['{{ await pause() }}{{ gone() }}', 'JAVASCRIPT_EXCEPTION', 404],
    ])('reports the error in %s once', async (source, code, status) => {
      const { get, errors } = await serveHome(`\n${source}`, handler);
      await get().expect(status);
      expect(errors).toEqual([expect.any(PhmlError)]);
      expect(errors[0]).toMatchObject({ code, line: 2 });
    });
  });

  test('waits for a render that has a `catch` but no `await`', async () => {
    const { get } = await serveHome('{{ await pause() }}done', (ctx) => void ctx.render('home').catch(ctx.onerror));
    await get().expect(200, 'done');
  });

  test('does not wait for a render that the handler gave up on', async () => {
    const { get } = await serveHome('{{ await never }}', async (ctx) => {
      await Promise.race([ctx.render('home', { never: new Promise(() => {}) }), sleep(5)]);
      ctx.status = 504;
    });
    await get().expect(504);
  });

  test('does not report an error that was caught, and can render the error page', async () => {
    const views = directoryWith({ 'home.phml': '{{ 1 / 0 }}', 'error.phml': '{{ error.code }}' });
    const errorPage = (ctx, next) =>
      next().catch((error) => {
        ctx.status = 500;
        return ctx.render('error', { error });
      });
    const { get, errors } = await serve(phml({ views }), errorPage, (ctx) => ctx.render('home'));
    await get().expect(500, 'PYTHON_EXCEPTION');
    expect(errors).toEqual([]);
  });

  test.each([
    ['a missing view', ['hom'], 'VIEW_NOT_FOUND'],
    ['a promise as locals', ['home', Promise.resolve({})], 'INVALID_OPTION'],
    ['a list as locals', ['home', [1]], 'INVALID_OPTION'],
    ['an unknown render option', ['home', {}, { cahce: true }], 'INVALID_OPTION'],
  ])('reports %s', async (_, given, code) => {
    const { get, errors } = await serveHome('', (ctx) => ctx.render(...given));
    await get().expect(500);
    expect(errors.map((error) => error.code)).toEqual([code]);
  });
});
