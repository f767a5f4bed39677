import { rmSync } from 'node:fs';
import { join } from 'node:path';
import express5 from 'express';
import express4 from 'express4';
import phml, { PhmlError } from 'phml';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { listen } from '../support/server.js';
import { directoryWith, writeFiles } from '../support/views.js';
import { barrier, CROWD_VIEWS, expectCrowdKeptApart } from './crowd.js';

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  function appFor(roots, options) {
    const views = phml(options);
    return express().engine('phml', views).set('view engine', 'phml').set('views', roots).use(views.middleware);
  }

  /** Ends the app with an error handler, which records what reaches it. */
  async function serve(app) {
    const errors = [];
    app.use((error, _req, res, _next) => {
      errors.push(error);
      res.status(error.status ?? 500).send('handled');
    });
    const address = await listen(app);
    return { address, errors, get: (path = '/') => request(address).get(path) };
  }

  describe.each(['render', 'phml'])('res.%s', (method) => {
    const page = (view, locals) => (_req, res) => res[method](view, locals);

    test('sends a page made of components as HTML', async () => {
      const views = directoryWith({ 'home.phml': 'é <Card :n="n" />', 'components/card.phml': '<b>{{ n }}</b>' });
      const { get } = await serve(appFor(views).get('/', page('home', { n: '<1>' })));
      await get().expect(200, 'é <b>&lt;1&gt;</b>').expect('Content-Type', 'text/html; charset=utf-8');
    });

    test('keeps a status and a type that are already set', async () => {
      const app = appFor(directoryWith({ 'feed.phml': '<feed></feed>' }));
      const { get } = await serve(app.get('/', (_req, res) => res.status(201).type('text/xml')[method]('feed')));
      await get().expect(201, '<feed></feed>').expect('Content-Type', 'text/xml; charset=utf-8');
    });

    test('lays locals over res.locals over app.locals over globals', async () => {
      const views = directoryWith({ 'home.phml': '{{ a }}{{ b }}{{ c }}{{ d }}{{ _locals }}' });
      const app = appFor(views, { globals: { a: 1, b: 1, c: 1, d: 1 } });
      Object.assign(app.locals, { b: 2, c: 2, d: 2 });
      app.use((_req, res, next) => {
        Object.assign(res.locals, { c: 3, d: 3 });
        next();
      });
      const { get } = await serve(app.get('/', page('home', { d: 4 })));
      await get().expect(200, '1234');
    });

    test("passes on the user's own `settings`, and takes no local for an option", async () => {
      const views = directoryWith({ 'home.phml': '{{ settings.theme }}  {{ strict }}{{ missing }}' });
      const locals = { settings: { theme: 'dark' }, strict: true, compress: true };
      const { get } = await serve(appFor(views).get('/', page('home', locals)));
      await get().expect(200, 'dark  True');
    });

    test('is not steered by a query that forges `settings` and `cache`', async () => {
      const files = (word) => ({ 'home.phml': `${word} <Card />`, 'components/card.phml': word });
      const [views, other] = [directoryWith(files('real')), directoryWith(files('forged'))];
      const app = appFor(views).set('query parser', 'extended');
      const { get, errors } = await serve(app.get('/', (req, res) => res[method](req.query.view, req.query)));
      const forged = { settings: { views: other, 'view options': { views: other } }, views: other, components: other };
      for (const cache of ['', 'yes', { a: 'b' }]) {
        await get()
          .query({ ...forged, cache, view: 'home' })
          .expect(200, 'real real');
      }
      await get()
        .query({ ...forged, view: join(other, 'home') })
        .expect(500);
      expect(errors.map(({ code }) => code)).toEqual(['VIEW_OUTSIDE_ROOTS']);
    });

    test('refuses a view outside the roots', async () => {
      const root = directoryWith({ 'views/home.phml': '', 'x.phml': 'secret', 'views-old/x.phml': 'secret' });
      const app = appFor(join(root, 'views')).get('/', (req, res) => res[method](req.query.view));
      const { get, errors } = await serve(app);
      for (const view of ['../x', '../views-old/x', join(root, 'x.phml')])
        await get().query({ view }).expect(500, 'handled');
      expect(errors.map(({ code }) => code)).toEqual(Array(3).fill('VIEW_OUTSIDE_ROOTS'));
    });

    test('looks through several roots in order', async () => {
      const first = directoryWith({ 'a.phml': 'first', 'components/one.phml': '1' });
      const second = directoryWith({
        'a.phml': 'hidden',
        'b/index.phml': '<One /><Two />',
        'components/one.phml': 'hidden',
        'components/two.phml': '2',
      });
      const { get } = await serve(appFor([first, second]).get('/a', page('a')).get('/b', page('b')));
      await get('/a').expect(200, 'first');
      await get('/b').expect(200, '12');
    });

    test('takes components from the configured directory', async () => {
      const components = directoryWith({ 'card.phml': 'configured' });
      const views = directoryWith({ 'home.phml': '<Card />', 'components/card.phml': 'default' });
      const { get } = await serve(appFor(views, { components }).get('/', page('home')));
      await get().expect(200, 'configured');
    });

    test('gives a sub-app its own roots and locals', async () => {
      const viewsOf = (word) =>
        directoryWith({ 'home.phml': `${word} <Card />`, 'components/card.phml': `${word} {{ n }}` });
      const admin = express().set('views', viewsOf('admin')).get('/', page('home'));
      const app = appFor(viewsOf('site')).enable('view cache').use('/admin', admin).get('/', page('home'));
      app.locals.n = 1;
      admin.locals.n = 2;
      const { get } = await serve(app);
      await get('/').expect(200, 'site site 1');
      await get('/admin').expect(200, 'admin admin 2');
      await get('/').expect(200, 'site site 1');
    });

    test.each([
      { viewCache: false, cache: undefined, second: 'new new' },
      { viewCache: true, cache: undefined, second: 'old old' },
      { viewCache: true, cache: false, second: 'new new' },
      { viewCache: false, cache: true, second: 'old old' },
    ])(
      'shows "$second" after an edit, with view cache $viewCache and cache $cache',
      async ({ viewCache, cache, second }) => {
        const files = (word) => ({ 'home.phml': `${word} <Card />`, 'components/card.phml': word });
        const views = directoryWith(files('old'));
        const { get } = await serve(appFor(views, { cache }).set('view cache', viewCache).get('/', page('home')));
        await get().expect(200, 'old old');
        writeFiles(views, files('new'));
        await get().expect(200, second);
      },
    );

    test('needs no file once warm, with view cache on', async () => {
      const views = directoryWith({ 'home.phml': '<Card />', 'components/card.phml': 'card' });
      const { get } = await serve(appFor(views).enable('view cache').get('/', page('home')));
      await get().expect(200, 'card');
      rmSync(views, { recursive: true });
      await get().expect(200, 'card');
    });

    test('keeps 200 waiting requests apart', async () => {
      const app = appFor(directoryWith(CROWD_VIEWS), { globals: { everyone: barrier() } });
      app.get('/:id', (req, res) => {
        res.locals.shared = `s${req.params.id}`;
        res[method]('page', { own: `o${req.params.id}` });
      });
      await expectCrowdKeptApart((await serve(app)).address);
    });

    test.each([
      ['<div>', 'UNBALANCED_TAG', 500],
      ['{{ 1 / 0 }}', 'PYTHON_EXCEPTION', 500],
      ['{{ gone() }}', 'JAVASCRIPT_EXCEPTION', 404],
      ['{{ await later() }}', 'JAVASCRIPT_EXCEPTION', 404],
    ])('hands the error in %s to the error handler once', async (source, code, status) => {
      const gone = () => {
        throw Object.assign(new Error('gone'), { status: 404 });
      };
      const views = directoryWith({ 'home.phml': `\n${source}` });
      const { get, errors } = await serve(appFor(views).get('/', page('home', { gone, later: async () => gone() })));
      await get().expect(status, 'handled');
      expect(errors).toEqual([expect.any(PhmlError)]);
      expect(errors[0]).toMatchObject({ code, file: join(views, 'home.phml'), line: 2 });
    });

    test("hands an error to the nearest router's handler", async () => {
      const router = express.Router().get('/', page('home'));
      router.use((error, _req, res, _next) => res.status(500).send(error.code));
      const { get, errors } = await serve(appFor(directoryWith({ 'home.phml': '<Nope />' })).use(router));
      await get().expect(500, 'UNKNOWN_COMPONENT');
      expect(errors).toEqual([]);
    });
  });

  test('app.render calls back with a string', async () => {
    const app = appFor(directoryWith({ 'home.phml': '{{ n }}' }));
    const result = await new Promise((resolve) => app.render('home', { n: 1 }, (...given) => resolve(given)));
    expect(result).toEqual([null, '1']);
  });

  test('res.phml takes render options', async () => {
    const views = directoryWith({ 'home.phml': 'old' });
    const app = appFor(views).enable('view cache');
    const { get } = await serve(app.get('/', (_req, res) => res.phml('home', {}, { cache: false })));
    await get().expect(200, 'old');
    writeFiles(views, { 'home.phml': 'new' });
    await get().expect(200, 'new');
  });

  test.each([
    ['a missing view', ['hom'], 'VIEW_NOT_FOUND'],
    ['a name that is not a string', [undefined], 'INVALID_OPTION'],
    ['a promise as locals', ['home', Promise.resolve({})], 'INVALID_OPTION'],
    ['an unknown render option', ['home', {}, { cahce: true }], 'INVALID_OPTION'],
    ['a callback', ['home', {}, () => {}], 'INVALID_OPTION'],
  ])('res.phml reports %s', async (_, given, code) => {
    const app = appFor(directoryWith({ 'home.phml': '' }));
    const { get, errors } = await serve(app.get('/', (_req, res) => res.phml(...given)));
    await get().expect(500, 'handled');
    expect(errors.map((error) => error.code)).toEqual([code]);
  });
});
