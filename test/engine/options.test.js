import { Engine, safe } from 'phml';
import { expect, test } from 'vitest';
import { directoryWith, failureOf } from '../support/views.js';

test.each([
  [null, 'the options must be a plain object'],
  ['views', 'the options must be a plain object'],
  [{ veiws: 'a' }, 'Did you mean views?'],
  [{ somethingElse: 1 }, 'There are: views, components'],
  [{ views: 1 }, '"views" must be a path or a list of paths, not 1'],
  [{ components: ['a', ''] }, '"components" must be a path'],
  [{ globals: new Map() }, '"globals" must be a plain object'],
  [{ cache: 'false' }, `"cache" must be true or false, not 'false'`],
  [{ strict: 1 }, '"strict" must be true or false'],
  [{ compress: null }, '"compress" must be true or false'],
  [{ singleBraces: true }, "one of 'bound', 'always', 'never'"],
  [{ limits: { depth: 0 } }, '"depth" must be a number above 0'],
  [{ limits: { output: Number.NaN } }, '"output" must be a number above 0'],
  [{ limits: { dept: 1 } }, 'Did you mean depth?'],
])('the options %o are refused at once', async (options, reason) => {
  const error = await failureOf(() => new Engine(options));
  expect(error).toMatchObject({ code: 'INVALID_OPTION', file: undefined, message: expect.stringContaining(reason) });
});

test.each([
  ['the name of the view', (engine) => engine.render()],
  ['the name of the view', (engine) => engine.renderSync(['a'])],
  ['the source', (engine) => engine.renderString(Buffer.from('a'))],
  ['the locals', (engine) => engine.renderString('a', [1])],
  ['the locals', (engine) => engine.renderString('a', Promise.resolve({}))],
  ['render option "strict"', (engine) => engine.renderString('a', {}, { strict: true })],
  ['the argument of safe()', () => safe(1)],
])('a wrong argument is refused: %s', async (reason, call) => {
  const error = await failureOf(() => call(new Engine()));
  expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringContaining(reason) });
});

test('an undefined option counts as left out', async () => {
  const engine = new Engine({ views: undefined, strict: undefined, limits: { output: undefined } });
  expect(await engine.renderString('a{{ absent }}', null)).toBe('a');
});

test('locals win over globals, and both over builtins', async () => {
  const engine = new Engine({ globals: { a: 1, b: 2, id: 3 } });
  expect(await engine.renderString('{{ [a, b, id, max] }}', { b: 4, max: 5 })).toBe('[1, 4, 3, 5]');
});

test('each limit can be set', async () => {
  const views = directoryWith({ 'components/one.phml': '<Two />', 'components/two.phml': '<b><i>abc</i></b>' });
  const render = (limits) => new Engine({ views, limits }).renderString('<One />');
  expect(await render({ nesting: 2, depth: 2, output: 17 })).toBe('<b><i>abc</i></b>');
  for (const [name, value] of Object.entries({ nesting: 1, depth: 1, output: 16 })) {
    expect((await failureOf(() => render({ [name]: value }))).message).toContain(`limits.${name} (${value}`);
  }
});
