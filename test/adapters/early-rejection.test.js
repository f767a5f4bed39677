import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import mongoose from 'mongoose';
import { Engine } from 'phml';
import { Site } from 'phml/site';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { closedAfterTest, get, KITS, viewAt } from '../serve/support.js';
import { listen } from '../support/server.js';
import { directoryWith, failureOf } from '../support/views.js';

/** The rejections that would have ended the process. With a second listener, Vitest leaves them to it. */
let unhandled;
beforeEach(() => {
  unhandled = [];
  const note = (reason) => unhandled.push(reason.message);
  process.on('unhandledRejection', note);
  return () => process.off('unhandledRejection', note);
});

async function expectUnhandled(messages) {
  await sleep(1);
  expect(unhandled).toEqual(messages);
}

test('a promise that the view starts may reject while it waits for another', async () => {
  const locals = { slow: () => sleep(5), bad: () => Promise.reject(new Error('no table')) };
  const rendering = new Engine().renderString(
    '<python>a, b = slow(), bad()</python>{{ await a }}{{ await b }}',
    locals,
  );
  expect((await failureOf(() => rendering)).cause.message).toBe('no table');
  await expectUnhandled([]);
});

const down = () => Promise.reject(new Error('down'));
const pause = () => sleep(2);
const engineWith = (page, options) => new Engine({ views: directoryWith({ 'page.phml': page }), ...options });

const WAYS = [
  ['render', (engine, locals) => engine.render('page', locals)],
  ['renderString', (engine, locals, page) => engine.renderString(page, locals)],
  ['a stream that is read later', (engine, locals) => sleep(2, engine.stream('page', locals)).then(text)],
];

describe.each(WAYS)('%s', (_, render) => {
  class Loaders {
    orders = down();
  }
  const withGetter = () => Object.defineProperty({}, 'data', { get: down, enumerable: true });

  test.each([
    ['a local', 'data', () => ({ data: down() })],
    ['a local that a getter makes', 'data', withGetter],
    ['an object', 'data.orders', () => ({ data: { orders: down() } })],
    ['an instance', 'data.orders', () => ({ data: new Loaders() })],
    ['a list', 'data[1]', () => ({ data: [null, down()] })],
    ['a long list', 'data[-1]', () => ({ data: [...Array(5000), down()] })],
    ['a Map', 'data["a"]', () => ({ data: new Map([['a', down()]]) })],
    ['a Set', 'list(data)[0]', () => ({ data: new Set([down()]) })],
    ['another realm', 'data', () => ({ data: runInNewContext('Promise.reject(new Error("down"))') })],
  ])('a promise in %s may reject early, and the await raises', async (_, expression, make) => {
    const page = `{{ await pause() }}\n{{ await ${expression} }}`;
    const error = await failureOf(() => render(engineWith(page, { globals: { pause } }), make(), page));
    expect(error).toMatchObject({ line: 2, message: expect.stringContaining('down') });
    await expectUnhandled([]);
  });

  test('so may one in the globals', async () => {
    const page = '{{ await pause() }}{{ await data }}';
    const error = await failureOf(() => render(engineWith(page, { globals: { pause, data: down() } }), {}, page));
    expect(error.message).toContain('down');
    await expectUnhandled([]);
  });

  test.each([
    ['in a branch that is not taken', '<p @if="False">{{ await data }}</p>'],
    ['after a failure', '{{ 1 / 0 }}{{ await data }}{{ await more[0] }}'],
    ['in a view that does not compile', '<div>{{ await data }}{{ await more[0] }}'],
  ])('an await %s is never reached, and the process stays up', async (_, page) => {
    const locals = { data: down(), more: page.includes('more') && [down()] };
    await Promise.allSettled([render(engineWith(page), locals, page)]);
    await expectUnhandled([]);
  });

  test('nothing lazy is started, and no getter is run', async () => {
    const touched = vi.fn();
    const query = new mongoose.Mongoose().model('Tea', {}).find();
    query.exec = touched;
    class Lazy extends Promise {
      constructor() {
        super(() => {});
      }
    }
    const thenable = (object) => Object.defineProperty(object, 'then', { get: touched, enumerable: true });
    const { proxy: revoked, revoke } = Proxy.revocable({}, {});
    revoke();
    const lazy = {
      query,
      revoked,
      plain: thenable({}),
      subclass: thenable(new Lazy()),
      proxy: new Proxy({ a: 1 }, { get: touched }),
      list: Object.defineProperty([], 0, { get: touched, enumerable: true }),
    };
    const page = '{{ await pause() }}done';
    expect(await render(engineWith(page), { ...lazy, lazy, pause }, page)).toBe('done');
    expect(touched).not.toHaveBeenCalled();
  });
});

test('a render that cannot wait does not look at its locals', async () => {
  const looked = vi.fn(() => null);
  const data = new Proxy({}, { getPrototypeOf: looked });
  expect(await engineWith('a').render('page', { data, lost: down() })).toBe('a');
  expect(engineWith('<b @for="n in [1]">a</b>').renderSync('page', { data })).toBe('<b>a</b>');
  expect(looked).not.toHaveBeenCalled();
  await expectUnhandled(['down']);
});

test('a large table that every render shares is searched once', async () => {
  const ownKeys = vi.fn(Reflect.ownKeys);
  const words = new Proxy(Object.fromEntries(Array(5000).entries()), { ownKeys });
  const engine = engineWith('{{ await pause() }}', { globals: { pause, words } });
  for (const _ of [1, 2, 3]) await engine.render('page');
  expect(ownKeys).toHaveBeenCalledOnce();
});

test("a site's page that does not compile leaves the process up", async () => {
  const route = new Site(directoryWith({ 'src/pages/page.phml': '<Nope />{{ await data }}' })).find('/');
  expect((await failureOf(() => route.render({ data: down() }))).code).toBe('UNKNOWN_COMPONENT');
  await expectUnhandled([]);
});

describe.each(KITS)('%s', (_, kit) => {
  describe.each([
    ['', () => []],
    ['under live reload, which waits before the first render', () => [closedAfterTest(kit.liveReload())]],
  ])('%s', (_, live) => {
    test.each([viewAt('page'), viewAt('page', {}), viewAt('page', { stream: true }), '/'])('%s', async (path) => {
      const site = directoryWith({ 'src/pages/page.phml': '{{ await pause() }}{{ await data }}' });
      const [errors, options] = [[], { globals: { pause } }];
      // Each request reads this anew, into `res.locals` or `ctx.state`.
      const locals = {
        get data() {
          options.globals.shared = down();
          if (app.locals) app.locals.wide = down();
          return down();
        },
      };
      const middleware = [...live(), ...(path === '/' ? [kit.pages(site, options)] : [])];
      const app = kit.app({ middleware, views: join(site, 'src/pages'), options, locals, errors });
      expect((await get(await listen(app), path)).body).toBe('handled');
      expect(errors).toMatchObject([{ cause: { message: 'down' } }]);
      await expectUnhandled([]);
    });
  });
});
