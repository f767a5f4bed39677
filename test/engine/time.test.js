// The clock is the test's own: only `work()` and `wait()` move it.
import { Engine } from 'phml';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { loadModule } from '../support/precompiled.js';
import { components, directoryWith, failureOf, renderSample } from '../support/views.js';

let now;
beforeEach(() => {
  now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
});
afterEach(() => void vi.restoreAllMocks());

function pass(milliseconds) {
  now += milliseconds;
}

const data = {
  rows: Array.from({ length: 50 }, (_, index) => index),
  work: () => pass(10),
  wait: () => new Promise((resolve) => setImmediate(() => resolve(pass(1000)))),
  async *feed() {
    yield* data.rows;
  },
};
const options = { limits: { time: 100 } };
const block = (code) => `<python>\n${code}\n</python>`;
const files = components({ tree: '{{ work() }}<Template @if="n"><Tree :n="n - 1" /><Tree :n="n - 1" /></Template>' });

test.each([
  '<For :each="r in rows">{{ work() }}</For>',
  '<For :each="r in feed()">{{ work() }}</For><p @else></p>',
  '<Tree :n="6" />',
  '{{ [work() for r in rows] }}',
  '{{ any(work() for r in rows) }}',
  '{{ list(map(work, rows)) }}',
  '{{ rows.map(lambda r: work()) }}',
  block('for r in rows:\n  try: work()\n  except BaseException: pass'),
  block('for r in rows:\n  await Promise.resolve()\n  work()'),
  block('async for r in feed(): work()'),
  block('while True: work()'),
  block('def f(n):\n  work()\n  if n: f(n - 1), f(n - 1)\nf(6)'),
  block('async def f():\n  for r in rows:\n    await wait()\n    work()\nawait f()'),
])('%s is stopped', async (template) => {
  const error = await failureOf(() => renderSample({ template, files, data: { ...data, Promise }, options }));
  expect([error.code, error.message]).toEqual(['LIMIT_EXCEEDED', expect.stringContaining('limits.time (100 ms)')]);
  expect(now % 1000).toBe(110);
});

test.each([
  '<For :each="r in rows[:9]">{{ await wait() }}{{ work() }}</For>',
  block(
    'import asyncio\nasync def f(n):\n  for r in range(n): await wait()\nawait asyncio.gather(f(1), f(5))\nfor r in rows: pass',
  ),
])('the waits of %s do not count', async (template) => {
  expect(await renderSample({ template, data, options })).toBe('');
});

test('nor do other renders, or a stream that nobody reads', async () => {
  const views = directoryWith({ 'page.phml': '<p @for="r in rows[:9]">{{ work() }}{{ await None }}</p>' });
  const engine = new Engine({ views, ...options });
  const stream = engine.stream('page', data);
  const pages = await Promise.all([1, 2, 3].map(() => engine.render('page', data)));
  expect([...pages, (await stream.toArray()).join('')]).toEqual(Array(4).fill('<p></p>'.repeat(9)));
});

test('nor does compiling', async () => {
  const files = { 'layout.phml': '<For :each="r in rows"></For><Slot />' };
  const plugins = [() => pass(1000)];
  expect(await renderSample({ template: 'a', files, data, options: { ...options, plugins } })).toBe('a');
});

test('it is off by default, and holds for views that were precompiled without it', async () => {
  const views = directoryWith({ 'page.phml': block('for r in rows: work()') });
  expect(await new Engine({ views }).render('page', data)).toBe('');
  const engine = new Engine({ precompiled: loadModule(new Engine({ views }).precompile()), ...options });
  expect((await failureOf(() => engine.render('page', data))).code).toBe('LIMIT_EXCEEDED');
});
