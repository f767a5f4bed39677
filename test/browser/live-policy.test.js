import { randomBytes } from 'node:crypto';
import { beforeEach, expect, test, vi } from 'vitest';
import { closedAfterTest, KITS, viewAt } from '../serve/support.js';
import { useBrowser } from '../support/browser.js';
import { listen } from '../support/server.js';
import { directoryWith, writeFiles } from '../support/views.js';

const openTab = useBrowser();
const [EXPRESS, KOA] = [KITS[1][1], KITS[3][1]];
const HEADER = 'Content-Security-Policy';

beforeEach(() => vi.spyOn(console, 'error').mockImplementation(() => {}).mockRestore);

const fresh = () => randomBytes(16).toString('base64');
const strict = (nonce) =>
  `default-src 'self'; style-src 'nonce-${fresh()}'; script-src 'nonce-${nonce}' 'strict-dynamic'`;

const before = (policy) => (_req, res, next) => {
  res.set(HEADER, policy(fresh()));
  next();
};

async function after(ctx, next) {
  ctx.state.nonce = fresh();
  await next().finally(() => ctx.set(HEADER, strict(ctx.state.nonce)));
}

async function start(kit, policy, path, head = '') {
  const views = directoryWith();
  const save = (body) => writeFiles(views, { 'page.phml': `<html><head>${head}</head><body>${body}</body></html>` });
  const locals = { pause: () => new Promise((resolve) => setTimeout(resolve, 20)) };
  const middleware = [closedAfterTest(kit.liveReload()), ...policy];
  const page = await openTab(await listen(kit.app({ middleware, views, locals })));
  page.setDefaultTimeout(10_000);
  save('<p>one</p>');
  await page.goto(path);
  return { page, save };
}

const showsStyledError = (page) =>
  page.waitForFunction(() => {
    const [sheet, excerpt] = ['[role=alert]', '[role=alert] pre'].map((selector) => document.querySelector(selector));
    return excerpt && getComputedStyle(sheet).position === 'fixed' && getComputedStyle(excerpt).paddingTop === '16px';
  });

const STREAM = viewAt('page', { stream: true });
const META = `<meta http-equiv="${HEADER}" content="${strict(fresh())}">`;

test.each([
  ["a nonce with 'strict-dynamic'", EXPRESS, [before(strict)], viewAt('page')],
  ['the same in a stream', EXPRESS, [before(strict)], STREAM],
  ['two policies', EXPRESS, [before((nonce) => ["default-src 'self'", strict(nonce)])], STREAM],
  ['a nonce in default-src', EXPRESS, [before((nonce) => `connect-src 'self'; default-src 'nonce-${nonce}'`)], STREAM],
  ["only 'self'", EXPRESS, [before(() => "default-src 'self'")], STREAM],
  ['a policy that is set after the render', KOA, [after], viewAt('page'), '<script :nonce="nonce"></script>'],
  ['a policy in a <meta>', KOA, [], STREAM, META],
])('under %s, a page reloads, and an error has its style and clears', async (_, ...given) => {
  const { page, save } = await start(...given);
  save('<p>two</p>{{ await pause() }}{{ 1 / 0 }}');
  await showsStyledError(page);
  save('<p>three</p>');
  await page.getByText('three', { exact: true }).waitFor();
});

test('the error page has its style where no script may run', async () => {
  const { page, save } = await start(EXPRESS, [before(() => "default-src 'none'")], viewAt('page'));
  save('{{ 1 / 0 }}');
  await page.reload();
  await showsStyledError(page);
});

test('a connection that the policy forbids is tried once', async () => {
  const { page } = await start(EXPRESS, [before(() => "connect-src 'none'")], viewAt('page'));
  const refusals = [];
  page.on('console', (message) => message.text().includes('connect-src') && refusals.push(message));
  await page.waitForTimeout(1200);
  expect(refusals.length).toBeLessThan(2);
});
