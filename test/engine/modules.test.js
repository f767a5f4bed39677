import { join } from 'node:path';
import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { directoryWith, failureOf, writeFiles } from '../support/views.js';

const COUNTER = 'runs = []\ndef count():\n    runs.append(1)\n    return len(runs)';
const page = '<python>from counter import count</python>{{ count() }}';

test.for([true, false])('a module runs once per engine, with cache %s', async (cache) => {
  const views = directoryWith({ 'a.phml': page, 'b.phml': page, 'counter.py': COUNTER });
  const [engine, other] = [new Engine({ views, cache }), new Engine({ views, cache })];
  expect([await engine.render('a'), await engine.render('b'), await other.render('a')]).toEqual(['1', '2', '1']);
});

test('with the cache off, a module that is added, or edited deep down, shows on the next render', async () => {
  const views = directoryWith({ 'a.phml': '<python>from outer import word</python>{{ word }}' });
  const engine = new Engine({ views, cache: false });
  expect((await failureOf(() => engine.render('a'))).message).toContain("No module named 'outer'");
  writeFiles(views, { 'outer.py': 'from inner import word', 'inner.py': 'word = "old"' });
  expect(await engine.render('a')).toBe('old');
  writeFiles(views, { 'inner.py': 'word = "new"' });
  expect(await engine.render('a')).toBe('new');
});

test('with the cache on, a module that failed is tried again, and one that ran is kept', async () => {
  const views = directoryWith({ 'a.phml': '<python>from m import n</python>{{ n }}', 'm.py': 'n = 1 / 0' });
  const engine = new Engine({ views, cache: true });
  await failureOf(() => engine.render('a'));
  writeFiles(views, { 'm.py': 'n = 1' });
  expect(await engine.render('a')).toBe('1');
  writeFiles(views, { 'm.py': 'n = 2' });
  expect(await engine.render('a')).toBe('1');
});

test('scopes are searched in order, also from a string', async () => {
  const root = directoryWith({ 'first/a.py': 'n = 1', 'second/a.py': 'n = 2', 'second/b.py': 'from a import n' });
  const engine = new Engine({ scopes: [join(root, 'first'), join(root, 'second')] });
  expect(await engine.renderString('<python>import a, b</python>{{ a.n, b.n }}')).toBe('(1, 1)');
});
