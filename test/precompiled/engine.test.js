import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import express5 from 'express';
import express4 from 'express4';
import phml, { Engine } from 'phml';
import * as entry from 'phml/runtime';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { BUILTIN_MODULES } from '../../src/runtime/modules/index.ts';
import { loadModule, projectWith } from '../support/precompiled.js';
import { directoryWith, failureOf, writeFiles } from '../support/views.js';
import { APP, directoriesIn, OPTIONS, outcomeOf, RENDERS } from './app.js';

const precompiledFrom = (files) => loadModule(new Engine({ views: directoryWith(files) }).precompile());

test('phml/runtime exports every built-in module', async () => {
  const { runtime: _, ...modules } = entry;
  expect(Object.keys(modules).sort()).toEqual([...BUILTIN_MODULES.keys()].sort());
  for (const [name, file] of BUILTIN_MODULES) {
    const { members } = await import(/* @vite-ignore */ `../../dist/src/runtime/modules/${file}`);
    expect(modules[name], name).toBe(members);
  }
});

test('a module imports only phml/runtime, and is the same each time', () => {
  const text = new Engine(directoriesIn(APP)).precompile();
  expect(text.match(/(?<=^import .* from ).*/gm)).toEqual(["'phml/runtime';"]);
  expect(new Engine(directoriesIn(APP)).precompile()).toBe(text);
});

test('a module with the paths of Windows runs anywhere', async () => {
  const engine = new Engine({ ...directoriesIn(APP), ...OPTIONS });
  const precompiled = loadModule(engine.precompile().replaceAll(APP, 'C:/app'));
  for (const render of RENDERS) {
    const { error, ...output } = await outcomeOf(engine, render);
    const expected = error ? { error: { code: error.code, line: error.line } } : output;
    expect(await outcomeOf(new Engine({ ...OPTIONS, precompiled }), render)).toMatchObject(expected);
  }
});

test.each([
  ['a view', { 'bad.phml': '<div>' }, 'UNBALANCED_TAG'],
  ['a module', { 'bad.phml': '<python>import bad</python>', 'bad.py': 'def' }, 'PYTHON_SYNTAX'],
])('a fault in %s leaves the old file untouched', async (_, files, code) => {
  const [views, out] = [directoryWith({ 'a.phml': 'a' }), directoryWith()];
  const engine = new Engine({ views });
  const text = engine.precompile(join(out, 'new/views.js'));
  writeFiles(views, files);
  expect(await failureOf(() => engine.precompile(join(out, 'new/views.js')))).toMatchObject({ code, line: 1 });
  expect(readdirSync(join(out, 'new'))).toEqual(['views.js']);
  expect(readFileSync(join(out, 'new/views.js'), 'utf8')).toBe(text);
});

test('no views, and a file that cannot be written, are errors', async () => {
  const views = directoryWith({ 'a/a.phml': 'a' });
  expect((await failureOf(() => new Engine({ views: join(views, 'b') }).precompile())).code).toBe('VIEW_NOT_FOUND');
  for (const file of ['a', 'a/a.phml/views.js'])
    expect((await failureOf(() => new Engine({ views }).precompile(join(views, file)))).code).toBe('UNWRITABLE_FILE');
  expect(readdirSync(views)).toEqual(['a']);
});

test('only a module that this release can read is taken', async () => {
  const module = precompiledFrom({ 'a.phml': 'a' });
  const messageFor = async (precompiled) => (await failureOf(() => new Engine({ precompiled }))).message;
  expect(await messageFor({ ...module, version: 999 })).toContain('upgrade phml');
  for (const wrong of [{ default: module }, { version: 1 }, 'views.js'])
    expect(await messageFor(wrong)).toContain('the default export');
});

test('has and a missing view are the same from files and from a module', async () => {
  const files = new Engine({ views: directoryWith({ 'home.phml': '', 'a/index.phml': '', 'b.txt': '' }) });
  const engine = new Engine({ precompiled: loadModule(files.precompile()) });
  for (const one of [files, engine]) {
    const names = ['home', 'home.phml', 'a', './a/', 'b.txt', 'hmoe', '../home', '', '\0'];
    expect(names.filter((name) => one.has(name))).toEqual(names.slice(0, 4));
  }
  for (const view of ['hmoe', '../home'])
    expect(await outcomeOf(engine, { view })).toEqual(await outcomeOf(files, { view }));
});

test('with no eval and no bundle, views and computed Markdown render, and compiling is a clear error', () => {
  const cwd = projectWith({ 'views.js': new Engine(directoriesIn(APP)).precompile() });
  const script = `
    import { Engine } from 'phml';
    import precompiled from './views.js';
    const engine = new Engine({ precompiled });
    console.log(await engine.render('computed', { text: '*a*' }));
    console.log(await engine.renderString('a').catch((error) => error.code + error.message));`;
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '-e', script];
  expect(execFileSync(process.execPath, flags, { cwd, encoding: 'utf8' })).toMatch(
    /<em>a<\/em>.*UNAVAILABLE.*`precompiled` option/s,
  );
});

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  const serving = (app) =>
    app
      .use((req, res) => res.render(req.query.view, { n: 1 }))
      .use((error, _req, res, _next) => res.status(500).send(error.message));
  const FILES = { 'home.phml': '<b>{{ n }}</b>', 'users/index.phml': 'users' };

  test.each(['a module', 'files'])('View finds views in %s, and does not cache a missing one', async (kind) => {
    const { View } = phml(kind === 'files' ? {} : { precompiled: precompiledFrom(FILES) });
    const views = directoryWith(kind === 'files' ? FILES : {});
    const app = serving(express().set('view', View).set('views', views).enable('view cache'));
    await request(app).get('/?view=home').expect(200, '<b>1</b>');
    await request(app).get('/?view=users').expect(200, 'users');
    for (const name of ['nothing', '../home'])
      await request(app)
        .get(`/?view=${name}`)
        .expect(500, `Failed to lookup view "${name}" in views directory "${views}"`);
    expect(Object.keys(app.cache)).toEqual(['home', 'users']);
  });

  test("with Express's own View, a precompiled view is found by its name", async () => {
    const views = directoryWith({ 'home.phml': 'stale', 'users/index.phml': 'stale' });
    const engine = phml({ precompiled: precompiledFrom(FILES) });
    const app = serving(express().engine('phml', engine).set('view engine', 'phml').set('views', views));
    await request(app).get('/?view=home').expect(200, '<b>1</b>');
    await request(app).get('/?view=users').expect(200, 'users');
  });
});
