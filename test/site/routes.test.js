import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Site } from 'phml/site';
import { expect, test } from 'vitest';
import { elementsOf, failureOf, writeFiles } from '../support/views.js';
import { bodyAt, bodyOf, inProject, siteWith } from './support.js';

test('files become routes, and code, layouts and litter do not', () => {
  const names = `page.phml about.md 404.md blog/README.md blog/a.png (shop)/cart/page.phml docs/index.md é#1.md
    layout.phml util.py draft.md~ .hidden #a.md# /public/.nojekyll /public/.DS_Store /public/a/b.css`.split(/\s+/);
  const { site } = siteWith({ ...Object.fromEntries(names.map((name) => [name, ''])), 'print.phml': '<Slot />' });
  expect(site.routes().map(({ kind, url }) => `${kind} ${url}`)).toEqual([
    'page /cart/',
    'page /404.html',
    'page /about/',
    'page /blog/',
    'file /blog/a.png',
    'page /docs/',
    'page /',
    'page /%C3%A9%231/',
    'file /.nojekyll',
    'file /a/b.css',
  ]);
});

test('a URL is found as a static server would find it', async () => {
  const { site, directory } = siteWith({
    '/phml.yml': 'site: {root: /my site}',
    'README.md': '',
    'é.md': '',
    '404.phml': 'No {{ path }}',
    '/public/a.css': '',
  });
  for (const url of ['/my%20site/%C3%A9', '/my%20site/%C3%A9/?a=b', '/my%20site/e%CC%81/index.html'])
    expect(site.find(url).url).toBe('/my%20site/%C3%A9/');
  expect(site.find('/my%20site').url).toBe('/my%20site/');
  expect(site.find('/my%20site/a.css').file).toBe(join(directory, 'public/a.css'));
  for (const url of ['/', '/a.css', '/my%20sitex', '/my%20site/%', '/my%20site/../phml.yml', '/my%20site/README.md'])
    expect(site.find(url)).toBeUndefined();
  expect(bodyOf(await site.notFound().render({ path: '/x' }))).toBe('No /x');
});

test.each([
  ['a.md', 'a/page.phml'],
  ['(x)/a.md', 'a.md'],
  ['a.md', '/public/a/index.html'],
  ['a.md', '/public/a'],
])('%s and %s clash', async (one, other) => {
  const { site } = siteWith({ [one]: '', [other]: '' });
  const [{ error }] = (await site.build()).errors;
  expect(error.code).toBe('DUPLICATE_ROUTE');
  for (const name of [one, other]) expect(error.message).toContain(name);
  expect((await failureOf(() => site.find('/a/'))).message).toBe(error.message);
});

test('layouts nest, and a name picks a group or the root', async () => {
  const { site } = siteWith({
    'layout.phml': 'root[<Slot />]',
    '(wide)/layout.phml': 'wide[<Slot />]',
    '(wide)/a.md': '<hr>',
    'docs/layout.phml': 'docs[<Slot />]',
    'docs/page.phml': 'x',
    'docs/b/page@wide.phml': 'x',
    'docs/c/page@.phml': 'x',
    'docs/d/page@wid.phml': 'x',
    'docs/e/page.phml': '<python>Layout = "(wide)/layout"</python>x',
  });
  const bodies = await Promise.all(
    ['/a/', '/docs/', '/docs/b/', '/docs/c/', '/docs/e/'].map((url) => bodyAt(site, url)),
  );
  expect(bodies).toEqual(['root[wide[<hr>]]', 'root[docs[x]]', 'root[wide[x]]', 'root[x]', 'root[wide[x]]']);
  expect((await failureOf(() => bodyAt(site, '/docs/d/'))).message).toContain('Did you mean wide?');
});

test.for(['PHML', 'Phml'])('a name picks a group whose layout ends in .%s', async (extension) => {
  const { site } = siteWith({ [`(wide)/layout.${extension}`]: 'wide[<Slot />]', 'a/page@wide.phml': 'x' });
  expect(await bodyAt(site, '/a/')).toBe('wide[x]');
});

test('the base document takes heads and styles, and gives way to a document or a body', async () => {
  const { site } = siteWith({
    'a/page.phml': '<head><title>Own</title></head><style scoped>p{color:red}</style><p>x</p>',
    'b/layout.phml': '<html lang="en"><body><Slot /></body></html>',
    'b/README.md': 'x',
    'c/layout.phml': '<body class="c"><Slot /></body>',
    'c/README.md': '# A < B',
    'd/page.phml': '<python>title = "n" * 2</python>',
  });
  const [a, b, c, d] = await Promise.all([...'abcd'].map((name) => site.find(`/${name}/`).render()));
  expect(a).toMatch(/^<!DOCTYPE html>.*charset="utf-8".*viewport.*<title>Own<\/title>.*<style>.*<\/head>/s);
  expect(b).toBe('<!DOCTYPE html><html lang="en"><body><p>x</p>\n</body></html>');
  expect(c.match(/<\/?(?:body|head)[^>]*>/g)).toEqual(['<head>', '</head>', '<body class="c">', '</body>']);
  expect([a, c, d].flatMap((html) => elementsOf(html, 'title').map(({ text }) => text))).toEqual([
    'Own',
    'A < B',
    'nn',
  ]);
});

test('nav knows every page without running any', async () => {
  const { site } = siteWith({
    '/phml.yml': 'site: {name: Tea}',
    'page.phml': `{{ [p.title for p in nav.all_pages] }} {{ [s.name for s in nav.sections] }} {{ page.prev }}{{ page.next.url }}
{{ [p.meta.date for p in filter_sort(nav.section("blog").pages, lambda p: p.meta.date, key=lambda p: p.meta.date)] }}
{{ len(nav.section("zoo").pages) }} {{ nav.section("no") }}{{ nav.section("blog").pages[0].toc[0].children[0].url }}`,
    '404.md': '',
    'zoo/page.phml': '<h1>The <b>zoo</b></h1>{{ 1 / 0 }}',
    'blog/10.md': '---\ntitle: 1984\ndate: 2025-01-02\n---\n# No',
    'blog/2.md': '# Two\n## Deep `one`',
    'blog/x/page.phml': '<python>\ntitle = "X"\ndate = "2024-01-01"\nraise ValueError\n</python>',
    'blog/y.md': '---\n: [\n---',
  });
  expect(await bodyAt(site, '/')).toBe(
    `['Tea', 'The zoo', 'Two', '1984', 'X', 'y'] ['blog'] /zoo/\n['2024-01-01', '2025-01-02']\n1 #deep-one`,
  );
});

test("a section's pages start with its own, and a template has a toc of what is written out", async () => {
  const { site } = siteWith({
    'blog/page.phml': `{{ [p.url for p in nav.section("blog").pages] }} {{ [(h.title, h.url) for h in page.toc[0].children] }}
<h1>Blog</h1><div><h2 id="a&amp;b">A <b>b</b></h2></div><h2>C</h2><h2>{{ 1 }}</h2><div @if="no"><h2>D</h2></div>`,
    'blog/a.md': '',
  });
  expect((await bodyAt(site, '/blog/')).split('\n')[0]).toBe(`['/blog/', '/blog/a/'] [('A b', '#a%26b'), ('C', None)]`);
});

test('no source of a template or a module is published', async () => {
  const strays = ['+layout.phml', '+page@a.phml', 'about.phml', 'index.phml', 'layout@.phml'];
  const files = [...strays, 'a.md', 'ui.pyxp'].map((name) => [name, name.includes('layout') ? '<Slot />' : '']);
  const { files: copied, warnings } = await siteWith(Object.fromEntries(files)).site.build();
  expect(copied).toBe(0);
  expect(warnings.map(({ error }) => /(?:name it|move it to) (\S+)/.exec(error.message)[1])).toEqual([
    'layout.phml',
    'page@a.phml',
    'about/page.phml',
    'page.phml',
    'layout.phml',
  ]);
});

test('a render cannot reorder nav for the next', async () => {
  const { site } = siteWith({ 'page.phml': '{{ nav.pages.reverse() }}', 'a.md': '', 'b.md': '' });
  expect((await failureOf(() => bodyAt(site, '/'))).line).toBe(1);
});

test('with the cache off every edit shows, and with it on none does', async () => {
  const { site, directory } = siteWith(
    {
      'a.md': '<Tip />',
      'b.md': '# One',
      'layout.phml': '{{ page.next.title if page.next else site.name }}<Slot />',
      '/src/components/tip.phml': '1',
    },
    { cache: false },
  );
  const cached = new Site(directory, { cache: true });
  expect(await bodyAt(cached, '/a/')).toBe('One1');
  const after = (files) => {
    writeFiles(directory, inProject(files));
    return bodyAt(site, '/a/');
  };
  expect(await after({})).toBe('One1');
  expect(await after({ 'b.md': '# Two' })).toBe('Two1');
  expect((await failureOf(() => after({ '/src/components/tip.phml': '{{' }))).code).toBe('MARKUP_SYNTAX');
  expect(await after({ '/src/components/tip.phml': '2' })).toBe('Two2');
  expect(await after({ 'aa.md': '' })).toBe('aa2');
  for (const name of ['aa.md', 'b.md']) rmSync(join(directory, 'src/pages', name));
  expect(await after({ '/phml.yml': 'site: {name: Tea}' })).toBe('Tea2');
  expect(await bodyAt(cached, '/a/')).toBe('One1');
});
