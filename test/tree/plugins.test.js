import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { Engine } from 'phml';
import { p, parse, py, select, selectAll } from 'phml/tree';
import { describe, expect, test } from 'vitest';
import { loadModule, ROOT } from '../support/precompiled.js';
import { directoryWith, failureOf } from '../support/views.js';

const ENGINES = [
  ['compiled', (options) => new Engine(options)],
  ['precompiled', (options) => new Engine({ precompiled: loadModule(new Engine(options).precompile()) })],
];

/** Moves everything down and to the right, and edits every tag. */
function shift(tree) {
  for (const element of selectAll('p, b', tree)) element.properties = { ...element.properties, lang: 'en', id: null };
  const code = select('python', tree)?.children[0];
  if (code) code.value = `\nimport math${code.value}`;
  tree.children.unshift(p('h1', 'one\ntwo'));
}

describe.each(ENGINES)('%s', (_, engineWith) => {
  const render = (files, ...plugins) => engineWith({ views: directoryWith(files), plugins }).render('page');

  test('plugins run in order on views, components and layouts', async () => {
    const files = { 'page.phml': '<Card />', 'layout.phml': '<Slot />', 'components/card.phml': 'a' };
    const label = (tree, { file, role }) => void tree.children.push(p('i', `${role} ${basename(file)}`));
    expect(await render(files, label, (tree) => p('b', tree))).toBe(
      '<b><b><b>a<i>component card.phml</i></b><i>view page.phml</i></b><i>layout layout.phml</i></b>',
    );
  });

  test.each([
    ['<p>\n é {{ 1 / 0 }}</p>', '2:7'],
    ['<p id="long"\n  :title="1 / 0"></p>', '2:11'],
    ['<p id=a title="b {{ 1 / 0 }}"></p>', '1:21'],
    ['<python>\na = 1\nb = a / 0\n</python>', '3:5'],
    ['<p>\n<b id=a @if="1 +"></b></p>', '2:17'],
    ['\n\n <Missing />', '3:2'],
    ['<% if (a<b) { %>x<% } %>', '1:1'],
    ['<ul>\n<li>a</b></ul>', '2:6'],
  ])('the error in %j stays at %s', async (source, place) => {
    const [plain, error] = [
      await failureOf(() => render({ 'page.phml': source })),
      await failureOf(() => render({ 'page.phml': source }, shift)),
    ];
    const withoutPath = ({ message, file }) => message.replaceAll(file.slice(0, -'page.phml'.length), '');
    expect(withoutPath(error)).toBe(withoutPath(plain));
    expect(`${error.line}:${error.column}`).toBe(place);
  });

  test.each([
    ['built', () => py('1 / 0')],
    ['parsed elsewhere', () => parse('{{ 1 / 0 }}').children[0]],
  ])('an error in a node that was %s points beside it', async (_, make) => {
    const plugin = (tree) => void select('b', tree).children.push(make());
    const error = await failureOf(() => render({ 'page.phml': '<p>a</p>\n<p>\n  <b></b>\n</p>' }, plugin));
    expect(error).toMatchObject({ code: 'PYTHON_EXCEPTION', line: 3, column: 3 });
  });
});

test('Python in an attribute that a plugin has edited keeps its place', async () => {
  const plugins = [(tree) => void select('p', tree).properties.className.unshift('first')];
  const error = await failureOf(() => new Engine({ plugins }).renderString("<p\n  class='a {{ 1 / 0 }}'></p>"));
  expect(error).toMatchObject({ line: 2, column: 15 });
});

test('a plugin runs once for a template, not once for a render', async () => {
  let calls = 0;
  const engine = new Engine({ views: directoryWith({ 'page.phml': 'a' }), plugins: [() => void calls++] });
  await engine.render('page');
  await engine.render('page');
  expect(calls).toBe(1);
});

test.each([
  ['PLUGIN_FAILED', 'plugins[0] threw TypeError', (tree) => tree.a.b],
  ['PLUGIN_FAILED', 'gave a promise', () => Promise.reject(new Error('late'))],
  ['PLUGIN_FAILED', 'gave a string', () => '<p>'],
  ['INVALID_TREE', '<string>:2:1: tree.children[1].children[0]', (tree) => void select('p', tree).children.push('a')],
  ['INVALID_OPTION', 'a list of functions', 'plugin'],
])('%s: %s', async (code, words, plugin) => {
  const error = await failureOf(() => new Engine({ plugins: [plugin] }).renderString('\n<p></p>'));
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)]);
});

test('the tree and the manager are loaded only when they are used', () => {
  const script = `
    import { Session } from 'node:inspector';
    import { Engine, HypertextManager } from 'phml';
    const session = new Session();
    const loaded = new Set();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params: { url, scriptId } }) => {
      if (/hast|unist|property-information/.test(url)) loaded.add('packages');
      if (url.includes('/dist/')) session.post('Debugger.getScriptSource', { scriptId }, (_, { scriptSource }) => {
        for (const code of ['INVALID_TREE', 'NO_DOCUMENT']) if (scriptSource.includes(code)) loaded.add(code);
      });
    });
    const report = () => {
      session.post('Debugger.enable');
      session.post('Debugger.disable');
      console.log([...loaded].sort().join());
    };
    await new Engine().renderString('<p>{{ 1 }}</p>');
    report();
    await new Engine({ plugins: [() => {}] }).renderString('');
    report();
    new HypertextManager();
    report();`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(printed).toBe('\nINVALID_TREE,packages\nINVALID_TREE,NO_DOCUMENT,packages\n');
});
