import { renameSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { closedAfterTest, KITS, viewAt } from '../serve/support.js';
import { inProject } from '../site/support.js';
import { useBrowser } from '../support/browser.js';
import { phmlServer } from '../support/cli.js';
import { listen } from '../support/server.js';
import { directoryWith, writeFiles } from '../support/views.js';

const openTab = useBrowser();
const [EXPRESS, KOA] = [KITS[1][1], KITS[3][1]];
const FILE = 'src/pages/page.phml';

beforeEach(() => vi.spyOn(console, 'error').mockImplementation(() => {}).mockRestore);

const sees = (page, text) => page.getByText(text, { exact: true }).waitFor();

function appOn(kit, directory) {
  const middleware = [kit.compressor(), closedAfterTest(kit.liveReload()), kit.pages(directory)];
  const locals = { pause: () => new Promise((resolve) => setTimeout(resolve, 20)) };
  return listen(kit.app({ middleware, views: join(directory, 'src/pages'), locals }));
}

test.each([
  ['phml dev', (directory) => phmlServer(directory, 'dev'), '/'],
  ['res.render', (directory) => appOn(EXPRESS, directory), viewAt('page')],
  ['a streamed res.phml', (directory) => appOn(EXPRESS, directory), viewAt('page', { stream: true })],
  ['pages() in Express', (directory) => appOn(EXPRESS, directory), '/'],
  ['ctx.render', (directory) => appOn(KOA, directory), viewAt('page')],
  ['a streamed ctx.render', (directory) => appOn(KOA, directory), viewAt('page', { stream: true })],
  ['pages() in Koa', (directory) => appOn(KOA, directory), '/'],
])('under %s, an edit reloads the page, and an error appears and clears', async (_, serve, path) => {
  const directory = directoryWith({ [FILE]: '<p>one</p>' });
  const save = (body) => writeFiles(directory, { [FILE]: `<html><head></head><body>${body}</body></html>` });
  const page = await openTab(await serve(directory));
  await page.goto(path);
  await sees(page, 'one');
  save('<p>two</p>');
  await sees(page, 'two');

  save('<script>throw 1</script>{{ 1 + }}');
  await page.getByRole('alert').getByText('<script>throw 1</script>{{ 1 + }}').waitFor();
  save('<textarea>{{ await pause() if pause else "" }}{{ 1 / 0 }}</textarea>');
  await page.getByRole('heading', { name: 'ZeroDivisionError' }).waitFor();
  save('<p>three</p>');
  await sees(page, 'three');
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a page reloads when its server has restarted', async () => {
  const views = directoryWith({ 'page.phml': '<p>{{ word }}</p>' });
  const start = (word) => EXPRESS.app({ middleware: [closedAfterTest(EXPRESS.liveReload())], views, locals: { word } });
  let app = start('one');
  const server = createServer((request, response) => app(request, response));
  const page = await openTab(await listen(server));
  await Promise.all([page.waitForResponse(/__phml.events/), page.goto(viewAt('page'))]);
  app = start('two');
  server.closeAllConnections();
  await sees(page, 'two');
});

test('phml dev follows every kind of file, also one that is added, replaced or deleted', async () => {
  const directory = directoryWith(inProject({ 'other.md': '' }));
  const save = (files) => writeFiles(directory, inProject(files));
  const page = await openTab(await phmlServer(directory, 'dev'));
  expect((await page.goto('/')).status()).toBe(404);

  const home = '<python>from words import word</python><link rel="stylesheet" href="@/a.css"><p>{{ word }}</p>';
  save({ 'words.py': 'word = "one"', 'page.phml': `${home}<b>{{ site.name }}</b><Tag />` });
  await sees(page, 'UNKNOWN_COMPONENT');
  save({ '/src/components/tag.phml': '<i>tag</i>' });
  await sees(page, 'tag');
  save({ '/draft': 'word = "two"' });
  renameSync(join(directory, 'draft'), join(directory, 'src/pages/words.py'));
  await sees(page, 'two');
  save({ '/public/a.css': 'p { display: none }' });
  await page.waitForFunction(() => document.querySelector('p')?.checkVisibility() === false);

  save({ '/phml.yml': 'site: { name: [1] }' });
  await sees(page, 'INVALID_CONFIG');
  save({ '/phml.yml': 'site: { name: named, components: parts }', '/parts/tag.phml': '<i>moved</i>' });
  await sees(page, 'named');
  save({ '/parts/tag.phml': '<i>edited</i>' });
  await sees(page, 'edited');

  rmSync(join(directory, 'src'), { recursive: true });
  await sees(page, 'There is nothing at /');
  save({ 'README.md': 'back' });
  await sees(page, 'back');
});
