// What a flood may leave behind. `npm run soak:caches` measures the heap itself.
import { Engine } from 'phml';
import { expect, onTestFinished, test, vi } from 'vitest';
import { directoryWith, failureOf, writeFiles } from '../support/views.js';

/** Quick to compile, and more than a tenth of what the cache of strings holds. */
const LONG = `<!--${'.'.repeat(210_000)}-->`;

function site(files) {
  const views = directoryWith({ 'page.phml': '<p id="only">a</p>', ...files });
  return { views, engine: new Engine({ views, scopes: views, cache: true }) };
}

/** Whether `action` has to compile a template. */
async function compiles(action) {
  const spy = vi.spyOn(globalThis, 'Function');
  onTestFinished(() => spy.mockRestore());
  spy.mockClear();
  await action();
  return spy.mock.calls.length > 0;
}

test('distinct sources push out the oldest, and never a view', async () => {
  const { engine } = site();
  await engine.render('page');
  for (let n = 0; n < 11; n++) await engine.renderString(n + LONG);
  expect(await compiles(() => engine.renderString(10 + LONG))).toBe(false);
  expect(await compiles(() => engine.render('page'))).toBe(false);
  expect(await compiles(() => engine.renderString(0 + LONG))).toBe(true);
});

test.each([
  ['share their components', false],
  ['pay for the components that a failure made them compile again', true],
])('short sources %s', async (_name, fails) => {
  const { engine } = site({ 'components/long.phml': LONG });
  for (let n = 0; n < 11; n++) {
    if (fails) await failureOf(() => engine.renderString('<div>'));
    await engine.renderString(`${n}<Long />`);
  }
  expect(await compiles(() => engine.renderString('0<Long />'))).toBe(fails);
});

test('every spelling of a name shares one compiled view', async () => {
  const { engine } = site();
  await engine.render('page');
  for (const name of ['./page', 'page.phml', 'x/../page', 'page/'])
    expect(await compiles(() => engine.render(name))).toBe(false);
});

test('only the latest spellings are remembered', async () => {
  const { engine, views } = site({ 'shop/index.phml': 'old' });
  const spelling = (n) => `${n}${'x'.repeat(100_000)}/../shop`;
  for (let n = 0; n < 11; n++) await engine.render(spelling(n));
  writeFiles(views, { 'shop.phml': 'new' });
  expect([await engine.render(spelling(10)), await engine.render(spelling(0))]).toEqual(['old', 'new']);
});

test('a missing view is not remembered', async () => {
  const { engine, views } = site();
  expect((await failureOf(() => engine.render('later'))).code).toBe('VIEW_NOT_FOUND');
  writeFiles(views, { 'later.phml': 'here' });
  expect(await engine.render('later')).toBe('here');
});

test('an unknown fragment id compiles nothing', async () => {
  const { engine } = site();
  await engine.render('page');
  expect(await compiles(() => failureOf(() => engine.render('page', {}, { fragment: 'other' })))).toBe(false);
  expect(await compiles(() => engine.render('page', {}, { fragment: 'only' }))).toBe(true);
});

test('only so many missing imports are remembered, and an added module still shows with the cache off', async () => {
  // Each import looks at three paths in each of these.
  const scopes = Array.from({ length: 100 }, () => directoryWith());
  const engine = new Engine({ scopes, cache: true });
  const use = (n, options) => engine.renderString(`<python>from m${n} import x</python>{{ x }}`, {}, options);
  for (let n = 0; n < 40; n++) await failureOf(() => use(n));
  writeFiles(scopes[0], { 'm0.py': 'x = 0', 'm39.py': 'x = 39' });
  expect(await use(39)).toBe('39');
  expect((await failureOf(() => use(0))).message).toContain('No module named');
  expect(await use(0, { cache: false })).toBe('0');
});
