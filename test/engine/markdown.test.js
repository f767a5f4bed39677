import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import hljs from 'highlight.js';
import { Engine } from 'phml';
import { describe, expect, test } from 'vitest';
import { languageNamed } from '../../src/markdown/languages.ts';
import { directoryWith, failureOf, writeFiles } from '../support/views.js';

const LITERAL = '<Markdown src="a.md" />';
const COMPUTED = '<Markdown :src="path" />';
const shown = (text) => `<article><p>${text}</p>\n</article>`;

describe.each([
  ['a view', { 'page.phml': LITERAL }],
  ['a component', { 'page.phml': '<Note />', 'components/note.phml': '<Markdown src="../a.md" />' }],
  ['a layout', { 'page.phml': '', 'layout.phml': `${LITERAL}<Slot />` }],
  ['a tag with computed extras', { 'page.phml': '<Markdown src="a.md" :extras="more" />' }],
  ['a computed src', { 'page.phml': COMPUTED }],
])('the file of %s', (_, files) => {
  function start(cache) {
    const views = directoryWith({ ...files, 'a.md': 'one' });
    const conversions = [];
    const plugins = [(parser) => parser.core.ruler.push('count', ({ src }) => conversions.push(src))];
    const engine = new Engine({ views, cache, markdown: { plugins } });
    const render = (options) => engine.renderSync('page', { path: 'a.md' }, options);
    expect(render()).toBe(shown('one'));
    return { views, conversions, render };
  }

  test('is converted again when it changes, and only then', async () => {
    const { views, conversions, render } = start(false);
    render();
    writeFiles(views, { 'a.md': 'two' });
    expect(render()).toBe(shown('two'));
    expect(conversions).toEqual(['one', 'two']);
    rmSync(join(views, 'a.md'));
    expect((await failureOf(render)).code).toBe('MARKDOWN_NOT_FOUND');
    writeFiles(views, { 'a.md': 'three' });
    expect(render()).toBe(shown('three'));
  });

  test('is not looked at again with the cache on', () => {
    const { views, conversions, render } = start(true);
    writeFiles(views, { 'a.md': 'two' });
    expect([render(), conversions]).toEqual([shown('one'), ['one']]);
    expect(render({ cache: false })).toBe(shown('two'));
  });
});

test("a string's paths start from the working directory, and its file is reloaded", async () => {
  const views = directoryWith({ 'a.md': 'one' });
  const path = relative('.', join(views, 'a.md'));
  const engine = new Engine({ views, cache: false });
  expect(await engine.renderString(COMPUTED, { path })).toBe(shown('one'));
  expect(await engine.renderString(`<Markdown src="${path}" />`)).toBe(shown('one'));
  writeFiles(views, { 'a.md': 'two' });
  expect(await engine.renderString(`<Markdown src="${path}" />`)).toBe(shown('two'));
});

describe('confinement', () => {
  function site() {
    const top = directoryWith({
      'views/page.phml': COMPUTED,
      'views/literal.phml': '<Markdown src="../private.md" />',
      'views/folder.md/a.md': '',
      'views-old/a.md': 'old',
      'parts/a.md': 'part',
      'stored/a.MARKDOWN': 'post',
      'private.md': 'private',
    });
    const links = {
      posts: 'stored',
      'views/post.md': 'stored/a.MARKDOWN',
      'views/out.md': 'private.md',
      'views/up': 'views-old',
      'views/source.md': 'views/page.phml',
    };
    for (const [link, target] of Object.entries(links)) symlinkSync(join(top, target), join(top, link));
    return new Engine({
      views: join(top, 'views'),
      components: join(top, 'parts'),
      markdown: { roots: join(top, 'posts') },
    });
  }

  test.each([
    ['../parts/a.md', 'part'],
    ['../posts/a.MARKDOWN', 'post'],
    ['post.md', 'post'],
  ])('%s is read', (path, text) => expect(site().renderSync('page', { path })).toBe(shown(text)));

  test.each([
    ['../private.md', 'MARKDOWN_OUTSIDE_ROOTS'],
    ['../absent.md', 'MARKDOWN_OUTSIDE_ROOTS'],
    ['../views-old/a.md', 'MARKDOWN_OUTSIDE_ROOTS'],
    ['out.md', 'MARKDOWN_OUTSIDE_ROOTS'],
    ['up/a.md', 'MARKDOWN_OUTSIDE_ROOTS'],
    ['source.md', 'INVALID_MARKDOWN'],
    [null, 'INVALID_MARKDOWN'],
    ['folder.md', 'MARKDOWN_NOT_FOUND'],
    ['page.phml\0.md', 'MARKDOWN_NOT_FOUND'],
  ])('%j is refused', async (path, code) => {
    expect(await failureOf(() => site().render('page', { path }))).toMatchObject({ code, line: 1, column: 1 });
  });

  test('a literal src may be anywhere', () => expect(site().renderSync('literal')).toBe(shown('private')));
});

test.each([
  [{ root: 'a' }, 'Did you mean roots?'],
  [{ roots: [1] }, 'a list of paths'],
  [{ extras: 'toc tables' }, 'no Markdown extra "tables"'],
  [{ plugins: ['markdown-it-emoji'] }, 'each a function'],
  [true, 'a plain object'],
])('the option %j is refused at start-up', async (markdown, words) => {
  const error = await failureOf(() => new Engine({ markdown }));
  expect([error.code, error.message]).toEqual(['INVALID_OPTION', expect.stringContaining(words)]);
});

test.each(['<Markdown>a</Markdown>', '<Markdown :text="1" />'])(
  "a plugin's error is the cause, for %s",
  async (tag) => {
    const cause = new Error('broken');
    const plugin = () => {
      throw cause;
    };
    const error = await failureOf(() => new Engine({ markdown: { plugins: [plugin] } }).renderString(`\n${tag}`));
    expect([error.code, error.line, error.cause]).toEqual(['JAVASCRIPT_EXCEPTION', 2, cause]);
  },
);

test('every name that highlight.js has for a language leads to its grammar', () => {
  const labels = hljs.listLanguages().flatMap((name) => [name, ...(hljs.getLanguage(name).aliases ?? [])]);
  expect(labels.filter((label) => hljs.getLanguage(languageNamed(label)) !== hljs.getLanguage(label))).toEqual([]);
});

describe('loading', () => {
  /** The scripts to do with Markdown that a fresh process compiles for a template. */
  function loadedBy(template) {
    const program = `
      import { Session } from 'node:inspector';
      import { Engine } from 'phml';
      await new Engine({ markdown: { extras: 'smarty' } }).renderString(process.argv[1]);
      const session = new Session();
      session.connect();
      const urls = [];
      session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
      session.post('Debugger.enable');
      console.log(urls.join('\\n'));`;
    const urls = execFileSync(process.execPath, ['--input-type=module', '-e', program, template], { encoding: 'utf8' });
    const names = urls.match(
      /(?<=src\/)markdown\/.*(?=\.js)|(?<=node_modules\/)(?:markdown-it[\w-]*|highlight\.js.*(?=\.js))/g,
    );
    return [...new Set(names)].sort();
  }

  test('a page without Markdown loads none of it', () => expect(loadedBy('<p>a</p>')).toEqual([]));

  test('only the extras and the languages in use load', () => {
    const loaded = loadedBy('<Markdown extras="abbr">\n```py\npass\n```\n</Markdown>');
    expect(loaded.filter((name) => /extras|markdown-it|\.js/.test(name))).toEqual([
      'highlight.js/lib/core',
      'highlight.js/lib/languages/python',
      'markdown-it',
      'markdown-it-abbr',
      'markdown/extras/abbr',
      'markdown/extras/smarty',
    ]);
  });
});
