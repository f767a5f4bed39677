import { createServer } from 'node:http';
import { expect, test, vi } from 'vitest';
import { closedAfterTest, KITS, viewAt } from '../serve/support.js';
import { useBrowser } from '../support/browser.js';
import { listen } from '../support/server.js';
import { directoryWith, writeFiles } from '../support/views.js';

const openTab = useBrowser();
const EXPRESS = KITS[1][1];
const MANY = 8;

/** `streams` are the event streams that are open. */
async function start(files) {
  const views = directoryWith(files);
  const app = EXPRESS.app({ middleware: [closedAfterTest(EXPRESS.liveReload())], views });
  const streams = new Set();
  const server = createServer((request, response) => {
    if (request.url === '/__phml/events') streams.add(response.once('close', () => streams.delete(response)));
    app(request, response);
  });
  const page = await openTab(await listen(server));
  page.context().setDefaultTimeout(10_000);
  const settled = () => vi.waitFor(() => expect(streams.size).toBe(1), 10_000);
  return { page, settled, save: (changed) => writeFiles(views, changed) };
}

const sees = (where, text) => where.getByText(text, { exact: true }).waitFor();
const canFetch = (page) => page.evaluate(async () => (await fetch('/x', { signal: AbortSignal.timeout(5000) })).text());

test.each(['', 'sandbox="allow-scripts"'])('a page with many frames loads, fetches and reloads %s', async (sandbox) => {
  const frames = `<iframe @for="n in range(${MANY})" ${sandbox} src="/view/inner?{{ n }}"></iframe>`;
  const { page, settled, save } = await start({ 'page.phml': frames, 'inner.phml': '<p>one</p>' });
  await page.goto(viewAt('page'));
  await settled();
  expect(await canFetch(page)).toBe('app: /x');
  save({ 'inner.phml': '<p>two</p>' });
  for (let index = 0; index < MANY; index++) await sees(page.locator('iframe').nth(index).contentFrame(), 'two');
});

test('many windows share a connection, and one takes it over when the others close', async () => {
  const { page, settled, save } = await start({ 'page.phml': '<p>one</p>' });
  await page.goto(viewAt('page'));
  const windows = [];
  while (windows.length < MANY) {
    const opened = page.waitForEvent('popup');
    await page.evaluate(() => void window.open(location.href, '_blank', 'noopener'));
    windows.push(await opened);
  }
  await settled();
  save({ 'page.phml': '<p>two</p>' });
  for (const each of [page, ...windows]) await sees(each, 'two');

  await settled();
  for (const each of windows) await each.close();
  save({ 'page.phml': '<p>three</p>' });
  await sees(page, 'three');
});
