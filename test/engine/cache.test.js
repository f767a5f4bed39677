import fs, { rmSync, utimesSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { Engine } from 'phml';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { directoryWith, failureOf, writeFiles } from '../support/views.js';

/** Every file gets one timestamp, so that nothing but its content tells of an edit. */
function site(options) {
  const views = directoryWith();
  const write = (files) => {
    writeFiles(views, files);
    for (const path of Object.keys(files)) utimesSync(join(views, path), 1000, 1000);
  };
  write({
    'page.phml': 'a<Outer />',
    'components/outer.phml': 'b<Inner n="1" />',
    'components/inner.phml': '<i>c</i>',
  });
  const engine = new Engine({ views, ...options });
  return { engine, write, remove: (path) => rmSync(join(views, path)), page: () => engine.renderSync('page') };
}

const FIRST = 'ab<i n="1">c</i>';

/** The functions of `node:fs` that `action` calls. */
function fileCallsOf(action) {
  const names = Object.keys(fs).filter((name) => /^[a-z]/.test(name) && typeof fs[name] === 'function');
  const spies = names.map((name) => vi.spyOn(fs, name));
  syncBuiltinESMExports();
  try {
    action();
    return names.filter((_, index) => spies[index].mock.calls.length > 0);
  } finally {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  }
}

describe('with the cache on', () => {
  test('a warm render makes no file call', () => {
    const { engine, page } = site({ cache: true });
    page();
    expect(fileCallsOf(page)).toEqual([]);
    expect(fileCallsOf(() => engine.renderSync('page', {}, { cache: false }))).toContain('readFileSync');
  });

  test('an edit shows only to a render that turns the cache off', () => {
    const { engine, page, write } = site({ cache: true });
    page();
    write({ 'components/outer.phml': 'x' });
    expect(page()).toBe(FIRST);
    expect(engine.renderSync('page', {}, { cache: false })).toBe('ax');
  });

  test.each([
    ['view', { 'page.phml': '<div>' }, { 'page.phml': 'x' }, 'x'],
    ['component', { 'components/inner.phml': '{{ 1 + }}' }, { 'components/inner.phml': 'x' }, 'abx'],
    ['missing component', { 'page.phml': '<Extra />' }, { 'components/extra.phml': 'x' }, 'x'],
    ['name clash', { 'components/a-b.phml': '', 'components/a_b.phml': '' }, undefined, FIRST],
  ])('a mended %s works at once', async (_, broken, mended, output) => {
    const { page, write, remove } = site({ cache: true });
    write(broken);
    await failureOf(page);
    if (mended) write(mended);
    else remove('components/a_b.phml');
    expect(page()).toBe(output);
  });
});

describe('with the cache off', () => {
  test.each([
    ['a view edited to the same size', { 'page.phml': 'x<Outer />' }, 'xb<i n="1">c</i>'],
    ['a component edited to the same size', { 'components/inner.phml': '<i>x</i>' }, 'ab<i n="1">x</i>'],
    ['an attribute that becomes a prop', { 'components/inner.phml': '<i>{{ n }}</i>' }, 'ab<i>1</i>'],
  ])('%s shows', (_, files, output) => {
    const { page, write } = site({ cache: false });
    expect(page()).toBe(FIRST);
    write(files);
    expect(page()).toBe(output);
  });

  test('an added component takes over its tag, in a string too', async () => {
    const { engine, write, remove } = site({ cache: false });
    const render = () => engine.renderString('<my-tag></my-tag>');
    expect(await render()).toBe('<my-tag></my-tag>');
    write({ 'components/my-tag.phml': 'x' });
    expect(await render()).toBe('x');
    remove('components/my-tag.phml');
    expect(await render()).toBe('<my-tag></my-tag>');
  });

  test('an added view takes over from one that is found later', () => {
    const { engine, write } = site({ cache: false });
    write({ 'about/index.phml': 'index' });
    expect(engine.renderSync('about')).toBe('index');
    write({ 'about.phml': 'file' });
    expect(engine.renderSync('about')).toBe('file');
  });

  test.each([
    ['page.phml', 'VIEW_NOT_FOUND'],
    ['components/inner.phml', 'UNKNOWN_COMPONENT'],
  ])('deleting %s gives %s', async (path, code) => {
    const { page, remove } = site({ cache: false });
    page();
    remove(path);
    expect((await failureOf(page)).code).toBe(code);
  });
});

test.each([
  ['production', FIRST],
  ['development', 'x'],
])('the default follows NODE_ENV=%s', (environment, output) => {
  vi.stubEnv('NODE_ENV', environment);
  onTestFinished(() => vi.unstubAllEnvs());
  const { page, write } = site();
  page();
  write({ 'page.phml': 'x' });
  expect(page()).toBe(output);
});

describe('layouts', () => {
  test('a warm render makes no file call, whichever layout or fragment it takes', () => {
    const { engine, write } = site({ cache: true });
    write({
      'a/page.phml': '<python>if name: Layout = name</python><p id="part"></p>',
      'layout.phml': '(<Slot />)',
      'print.phml': '[<Slot />]',
    });
    const renders = () => [
      engine.renderSync('a/page'),
      engine.renderSync('a/page', { name: 'print' }),
      engine.renderSync('a/page', {}, { fragment: 'part' }),
    ];
    expect(renders()).toEqual(['(<p id="part"></p>)', '([<p id="part"></p>])', '<p id="part"></p>']);
    expect(fileCallsOf(renders)).toEqual([]);
  });

  test('one that is mended works at once, with the cache on', async () => {
    const { page, write } = site({ cache: true });
    write({ 'layout.phml': '<div><Slot />' });
    await failureOf(page);
    write({ 'layout.phml': '(<Slot />)' });
    expect(page()).toBe(`(${FIRST})`);
  });

  test('one that is added, edited or deleted shows, with the cache off', () => {
    const { engine, write, remove } = site({ cache: false });
    const steps = [
      [() => write({ 'a/page.phml': 'x' }), 'x'],
      [() => write({ 'a/layout.phml': '(<Slot />)' }), '(x)'],
      [() => write({ 'layout.phml': '1<Slot />' }), '1(x)'],
      [() => write({ 'layout.phml': '2<Slot />' }), '2(x)'],
      [() => remove('a/layout.phml'), '2x'],
      [() => remove('layout.phml'), 'x'],
      [() => write({ 'a/page.phml': '<python>Layout = "b"</python>x', 'b/index.phml': '3<Slot />' }), '3x'],
      [() => write({ 'b.phml': '4<Slot />' }), '4x'],
      [() => remove('b.phml'), '3x'],
    ];
    for (const [change, output] of steps) {
      change();
      expect(engine.renderSync('a/page')).toBe(output);
    }
  });
});
