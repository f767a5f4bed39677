import { Engine, safe } from 'phml';
import { expect, onTestFinished, test, vi } from 'vitest';
import { directoryWith, failureOf } from '../support/views.js';

const engineWith = (files, options) => new Engine({ views: directoryWith(files), cache: true, ...options });

test('renderSync gives the page itself', () => {
  const engine = engineWith({ 'page.phml': '{{ a }}{{ await later if later else "" }}' });
  expect(engine.renderSync('page', { a: safe('<hr>') })).toBe('<hr>');
});

test('renderSync points at where a view has to wait', async () => {
  const engine = engineWith({ 'page.phml': '<Late />', 'components/late.phml': '\n{{ await load() }}' });
  const error = await failureOf(() => engine.renderSync('page', { load: () => Promise.reject(new Error('unheard')) }));
  expect(error).toMatchObject({ code: 'ASYNC_VIEW', file: expect.stringContaining('late.phml'), line: 2, column: 4 });
});

test('renderString uses components, and reads text as it would a file', async () => {
  const engine = engineWith({ 'components/hi.phml': 'hi {{ who }}' });
  expect(await engine.renderString('\uFEFF<Hi />\r\n', { who: 'you' })).toBe('hi you\n');
  expect(await failureOf(() => engine.renderString('\n<b>'))).toMatchObject({ file: '<string>', line: 2 });
});

test('print writes to standard error', async () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  expect(await new Engine().renderString('<python>print("a", 1)</python>')).toBe('');
  expect(write.mock.calls.map(([text]) => text).join('')).toBe('a 1\n');
});

test.each([
  ['a variable', 'n = (n or 0) + 1'],
  ['a global that is rebound', 'start += 1\nn = start'],
  ['a global statement', 'def bump():\n  global n\n  n = (n or 0) + 1\nbump()'],
  ['a default argument', 'def add(seen=[]):\n  seen.append(0)\n  return len(seen)\nn = add()'],
  ['a class attribute', 'class C:\n  n = 0\nC.n += 1\nn = C.n'],
  ['a literal', 'seen = ([],)\nseen[0].append(0)\nn = len(seen[0])'],
  ['a builtin that is rebound', 'n = abs(-1)\nabs = lambda _: 2'],
  ['attrs', 'attrs[len(attrs)] = 0\nn = len(attrs)'],
  ['slots', 'slots.add(len(slots))\nn = len(slots)'],
])('%s does not outlive its render', (_, code) => {
  const files = { 'page.phml': '<Count /><Count />', 'components/count.phml': `<python>\n${code}\n</python>{{ n }}` };
  const engine = engineWith(files, { globals: Object.freeze({ start: 0 }) });
  const locals = Object.freeze({});
  expect([engine.renderSync('page', locals), engine.renderSync('page', locals)]).toEqual(['11', '11']);
});

test('renders that take turns keep their own variables', async () => {
  const engine = engineWith({
    'page.phml': '<python>\nmine = n\nawait pause()\n</python><Frame>{{ await pause() }}{mine}</Frame>',
    'components/frame.phml': '{{ n }}:<Slot />',
  });
  const numbers = [...Array(50).keys()];
  const pages = numbers.map((n) =>
    engine.render('page', { n, pause: () => new Promise((go) => setTimeout(go, n % 5)) }),
  );
  expect(await Promise.all(pages)).toEqual(numbers.map((n) => `${n}:${n}`));
});

test('a failed render closes the iterator that it was reading', async () => {
  const close = vi.fn();
  async function* rows() {
    try {
      yield* [0, 1];
    } finally {
      close();
    }
  }
  await failureOf(() => new Engine().renderString('<For each="n in rows()">{{ 1 / n }}</For>', { rows }));
  await vi.waitFor(() => expect(close).toHaveBeenCalledOnce());
});
