import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from 'phml';
import { describe, expect, test } from 'vitest';
import { directoryWith, failureOf } from '../support/views.js';

/** An engine on `views/`, among files that each hold their own path. */
function among(paths, optionsIn = (root) => ({ views: join(root, 'views') })) {
  const root = directoryWith(Object.fromEntries(paths.map((path) => [path, path])));
  return { root, engine: new Engine(optionsIn(root)) };
}

describe('views', () => {
  test.each([
    ['home', 'views/home.phml'],
    ['home.phml', 'views/home.phml'],
    ['./users/../home', 'views/home.phml'],
    ['users', 'views/users/index.phml'],
    ['users/v1.2', 'views/users/v1.2.phml'],
    ['loud', 'views/loud.PHML'],
    ['title', 'views/title.Phml'],
    ['my pages/日本', 'views/my pages/日本.phml'],
    ['\u00E9t\u00E9/cafe\u0301', 'views/e\u0301te\u0301/caf\u00E9.phml'],
    ['..dots', 'views/..dots.phml'],
  ])('%s is %s', (name, path) => {
    expect(among([path]).engine.renderSync(name)).toBe(path);
  });

  test('an absolute path inside a root is a view', () => {
    const { root, engine } = among(['views/home.phml']);
    expect(engine.renderSync(join(root, 'views/home.phml'))).toBe('views/home.phml');
  });

  test('a link that leads nowhere is named as such', async () => {
    const { root, engine } = among(['views/home.phml']);
    symlinkSync('loop.phml', join(root, 'views/loop.phml'));
    expect((await failureOf(() => engine.render('loop'))).message).toContain('loop.phml is not a file, nor a link');
  });

  test('no name leads outside the roots', async () => {
    const { root, engine } = among(['views/home.phml', 'private.phml', 'views-old/home.phml']);
    for (const name of ['../private', 'a/../../private.phml', '../views-old/home', join(root, 'private.phml')]) {
      expect((await failureOf(() => engine.render(name))).code).toBe('VIEW_OUTSIDE_ROOTS');
    }
  });

  test.each(['', '.', '../views', 'notes.txt', 'home.phml/a', 'a\0b', 'a'.repeat(300)])(
    '%j is not found',
    async (name) => {
      const { engine } = among(['views/home.phml', 'views/notes.txt', 'views.phml']);
      expect((await failureOf(() => engine.render(name))).code).toBe('VIEW_NOT_FOUND');
    },
  );

  test('a missing view names the roots and a near miss', async () => {
    const { root, engine } = among(['views/users/list.phml']);
    const { message } = await failureOf(() => engine.render('users/lsit'));
    expect(message).toBe(`there is no view "users/lsit" in ${join(root, 'views')}. Did you mean "users/list"?`);
  });

  test('the first root that has a view or a component wins', async () => {
    const paths = ['a/both.phml', 'b/both.phml', 'b/last.phml'].flatMap((path) => [
      path,
      path.replace('/', '/components/'),
    ]);
    const { engine } = among(paths, (root) => ({ views: [join(root, 'a'), join(root, 'b')] }));
    expect([engine.renderSync('both'), engine.renderSync('last')]).toEqual(['a/both.phml', 'b/last.phml']);
    expect(await engine.renderString('<Both /> <Last />')).toBe('a/components/both.phml b/components/last.phml');
  });
});

describe('components', () => {
  test('the option replaces the default directory', async () => {
    const { engine } = among(['views/components/logo.phml', 'ui/logo.phml'], (root) => ({
      views: join(root, 'views'),
      components: [join(root, 'absent'), join(root, 'ui')],
    }));
    expect(await engine.renderString('<Logo />')).toBe('ui/logo.phml');
  });

  test('a directory that is missing is named as such', async () => {
    const { engine } = among([]);
    expect((await failureOf(() => engine.renderString('<Logo />'))).message).toContain('(no such directory)');
  });

  test.each([[['user-card.phml', 'user_card.phml']], [['for.phml']]])('the files %j clash', async (names) => {
    const { engine } = among(names.map((name) => `views/components/${name}`));
    const error = await failureOf(() => engine.renderString('a'));
    expect(error.code).toBe('DUPLICATE_COMPONENT');
    for (const name of names) expect(error.message).toContain(name);
  });

  test('hidden files and other kinds of file are passed over', async () => {
    const { engine } = among(
      ['logo.phml', '.logo.phml', 'logo.phml~', 'logo.css'].map((name) => `views/components/${name}`),
    );
    expect(await engine.renderString('<Logo />')).toBe('views/components/logo.phml');
  });

  test('links are followed, but not in circles', async () => {
    const { root, engine } = among(['views/components/a.phml', 'kit/logo.phml']);
    symlinkSync(join(root, 'kit'), join(root, 'views/components/kit'), 'junction');
    symlinkSync(join(root, 'views/components'), join(root, 'kit/back'), 'junction');
    expect(await engine.renderString('<Kit.Logo />')).toBe('kit/logo.phml');
  });

  test('a broken component harms only the views that use it', async () => {
    const views = directoryWith({ 'components/good.phml': 'a', 'components/bad.phml': '<div>' });
    const engine = new Engine({ views });
    expect((await failureOf(() => engine.renderString('<Bad />'))).code).toBe('UNBALANCED_TAG');
    expect(await engine.renderString('<Good />')).toBe('a');
  });
});
