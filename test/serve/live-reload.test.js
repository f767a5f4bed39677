import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { constants, createGunzip } from 'node:zlib';
import express from 'express';
import Koa from 'koa';
import phml, { liveReload } from 'phml';
import * as forKoa from 'phml/koa';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { listen } from '../support/server.js';
import { directoryWith, elementsOf, failureOf, writeFiles } from '../support/views.js';
import { closedAfterTest, get, KITS, NAVIGATION, open, SCRIPT, viewAt } from './support.js';

const PAGE = '<!DOCTYPE html><html lang="en"><head><title>é</title></head><body><p id="a">a</p></body></html>';
const VIEWS = {
  'views/page.phml': PAGE,
  'views/part.phml': '<li>a</li>',
  'views/slow.phml': '<html><head></head><body><p>first</p>{{ await later() }}</body></html>',
  'views/bad.phml': '<p id="a"><img src=x>{{ 1 / 0 }}</p>',
  'views/gone.phml': '{{ missing() }}',
};
const WAYS = [undefined, {}, { stream: true }];

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe.each(KITS)('%s', (_, kit) => {
  async function start({ arrange = (live) => [live], liveOptions, ...rest } = {}) {
    const directory = directoryWith(VIEWS);
    const live = closedAfterTest(kit.liveReload({ watch: join(directory, 'public'), ...liveOptions }));
    const [errors, options] = [[], { scopes: join(directory, 'lib') }];
    const app = kit.app({ middleware: arrange(live), views: join(directory, 'views'), options, errors, ...rest });
    return { directory, live, errors, origin: await listen(app) };
  }

  test.each([
    ['before', (live) => [live, kit.compressor()]],
    ['after', (live) => [kit.compressor(), live]],
  ])('%s a compressor, it adds the script and nothing else, and shows errors', async (_, arrange) => {
    const { origin } = await start({ arrange });
    const headers = { ...NAVIGATION, 'accept-encoding': 'gzip' };
    for (const options of WAYS) {
      const { body, isZipped } = await get(origin, viewAt('page', options), headers);
      expect([isZipped, body.replace(SCRIPT, '§')]).toEqual([true, PAGE.replace('<head>', '<head>§')]);
      const failed = await get(origin, viewAt('bad', options), headers);
      expect(failed).toMatchObject({ status: 500, body: expect.stringMatching(SCRIPT) });
      expect(elementsOf(failed.body, 'pre')[0].text).toContain('> 1 | <p id="a"><img src=x>{{ 1 / 0 }}</p>');
      expect(elementsOf(failed.body, 'img')).toEqual([]);
    }
  });

  test('a stream is still sent as it comes, and a late error is shown at its end', async () => {
    const rejects = [];
    const later = () => new Promise((_, reject) => rejects.push(reject));
    const { origin } = await start({ arrange: (live) => [live, kit.compressor()], locals: { later } });
    const response = await open(origin, viewAt('slow', { stream: true }), { ...NAVIGATION, 'accept-encoding': 'gzip' });
    const page = response.pipe(createGunzip({ flush: constants.Z_SYNC_FLUSH }));
    await once(page, 'readable');
    expect(String(page.read())).toMatch(new RegExp(`${SCRIPT.source}.*first`));
    rejects[0](new Error('<too> late'));
    expect(elementsOf(await text(page), 'h1')[0].text).toContain('<too> late');
  });

  test('fragments, fetched parts and other types are left alone', async () => {
    const { origin, errors } = await start();
    const fetched = { 'sec-fetch-mode': 'cors' };
    expect((await get(origin, viewAt('page', { fragment: 'a' }), NAVIGATION)).body).toBe('<p id="a">a</p>');
    expect((await get(origin, '/view/page?type=xml', NAVIGATION)).body).toBe(PAGE);
    for (const options of WAYS) {
      expect((await get(origin, viewAt('part', options), fetched)).body).toBe('<li>a</li>');
      expect((await get(origin, viewAt('part', options), NAVIGATION)).body).toMatch(SCRIPT);
      expect((await get(origin, viewAt('bad', options), fetched)).body).toBe('handled');
    }
    expect(errors).toHaveLength(WAYS.length);
  });

  test("a helper's 404 is still the app's to answer", async () => {
    const missing = () => {
      throw Object.assign(new Error('no such tea'), { status: 404 });
    };
    const { origin } = await start({ locals: { missing } });
    for (const options of WAYS)
      expect(await get(origin, viewAt('gone', options), NAVIGATION)).toMatchObject({ status: 404, body: 'handled' });
  });

  test.each(['views/components/new.phml', 'lib/new.py', 'public/new.css'])('%s makes a new version', async (file) => {
    const { origin, directory } = await start({ arrange: (live) => [kit.compressor(), live] });
    const [, script] = SCRIPT.exec((await get(origin, viewAt('page'))).body);
    const events = await open(origin, '/__phml/events', { 'accept-encoding': 'gzip' });
    const messages = events.setEncoding('utf8')[Symbol.asyncIterator]();
    const { value: first } = await messages.next();
    expect(first).toBe(`data: ${script.split('=')[1]}\n\n`);
    writeFiles(directory, { [file]: 'new' });
    const { value: second } = await messages.next();
    expect(second).toMatch(/^data: /);
    expect(second).not.toBe(first);
  });

  test('under a prefix, the script is served from there', async () => {
    const { origin } = await start({ arrange: (live) => [kit.mount('/view', live)] });
    const [, script] = SCRIPT.exec((await get(origin, viewAt('page'))).body);
    expect(script).toMatch(/^\/view\/__phml\//);
    expect(await get(origin, script)).toMatchObject({ status: 200, type: 'text/javascript; charset=utf-8' });
  });

  test('closing it disconnects the browsers and turns it off', async () => {
    const { origin, live } = await start();
    const ended = text(await open(origin, '/__phml/events')).catch((error) => error.code);
    await live.close();
    expect(await ended).toBe('ECONNRESET');
    expect((await get(origin, viewAt('page'), NAVIGATION)).body).toBe(PAGE);
  });

  test('in production it does nothing, unless it is told to', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    const { origin } = await start();
    expect((await get(origin, viewAt('page'), NAVIGATION)).body).toBe(PAGE);
    expect((await get(origin, viewAt('bad'), NAVIGATION)).body).toBe('handled');
    expect((await get(origin, '/__phml/events')).status).toBe(404);
    const told = await start({ liveOptions: { enabled: true } });
    expect((await get(told.origin, viewAt('page'), NAVIGATION)).body).toMatch(SCRIPT);
  });

  test('a wrong option is refused', async () => {
    expect((await failureOf(() => kit.liveReload({ wach: 'a' }))).message).toMatch(/Did you mean .*watch/);
  });
});

test('what res.render gives a callback has no script', async () => {
  const views = join(directoryWith(VIEWS), 'views');
  const app = express().engine('phml', phml()).set('views', views);
  app.use(closedAfterTest(liveReload()), (_req, res) => res.render('page.phml', (_, html) => res.send(html)));
  expect((await get(await listen(app), '/', NAVIGATION)).body).toBe(PAGE);
});

test("the error replaces the page of a Koa app's own handler, compressed or not", async () => {
  const app = new Koa().use(closedAfterTest(forKoa.liveReload())).use(KITS.at(-1)[1].compressor());
  app.use((ctx, next) => next().catch(() => Object.assign(ctx, { status: 500, body: 'handled' })));
  app.use(forKoa.default({ views: join(directoryWith(VIEWS), 'views') })).use((ctx) => ctx.render('bad'));
  const { body } = await get(await listen(app), '/', { ...NAVIGATION, 'accept-encoding': 'gzip' });
  expect(body).toContain('ZeroDivisionError');
});

const run = (script, ...args) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', script, ...args], {
    cwd: new URL('../..', import.meta.url),
    encoding: 'utf8',
    timeout: 30_000,
  });

test('neither its watcher nor a connected browser keeps the process alive', () => {
  const script = `
    import { get } from 'node:http';
    import express from 'express';
    import { liveReload } from 'phml';
    const server = express().use(liveReload({ watch: process.argv[1] })).listen(0, '127.0.0.1', () =>
      get('http://127.0.0.1:' + server.address().port + '/__phml/events', (response) => {
        console.log(response.statusCode);
        response.socket.unref();
        server.close();
      }));`;
  expect(run(script, directoryWith(VIEWS))).toBe('200\n');
});

test('a plain render loads nothing of live reload or of sites', () => {
  const script = `
    import { Session } from 'node:inspector';
    import phml, { liveReload, pages } from 'phml';
    import 'phml/koa';
    const [session, urls] = [new Session(), []];
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
    session.post('Debugger.enable');
    const layers = /(?<=node_modules.)(?:chokidar|send|yaml)(?=\\/)|(?<=dist.src.)(?:serve|site)(?=\\/)/g;
    const print = () => console.log([...new Set(urls.join(' ').match(layers))].sort().join());
    await phml({ views: process.argv[1] }).engine.render('views/page');
    liveReload({ enabled: false });
    print();
    liveReload();
    print();`;
  expect(run(script, directoryWith(VIEWS))).toBe('\nchokidar,serve\n');
});
