import { mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { directoryWith, writeFiles } from '../support/views.js';
import { filesIn, inProject, siteWith } from './support.js';

const codesOf = (problems) => problems.map(({ error }) => error.code);

test('a build writes each route, without the root, and removes what is gone', async () => {
  const { site, directory } = siteWith({
    '/phml.yml': 'site: {root: r}',
    'README.md': '',
    '404.md': '',
    'a.md': '',
    '/public/b/c.txt': 'c',
  });
  mkdirSync(join(directory, 'out'));
  const progress = [];
  const result = await site.build({ onProgress: ({ done, total, url }) => progress.push(`${done}/${total} ${url}`) });
  expect(result).toEqual({ errors: [], warnings: [], pages: 3, files: 1 });
  expect(progress).toEqual(['1/4 /r/404.html', '2/4 /r/', '3/4 /r/a/', '4/4 /r/b/c.txt']);
  rmSync(join(directory, 'src/pages/a.md'));
  writeFiles(directory, { 'out/.DS_Store': '' });
  await site.build();
  expect(Object.keys(filesIn(join(directory, 'out')))).toEqual([
    '.phml-site.json',
    '404.html',
    'b/c.txt',
    'index.html',
  ]);
});

test('the output of 0.1 is still known as ours', async () => {
  const { site } = siteWith({
    'a.md': '',
    '/out/b/index.html': '',
    '/out/.phml-site.json': '{"version":1,"files":["b/index.html"]}',
  });
  expect(await site.build()).toMatchObject({ errors: [], pages: 1 });
});

test('a build that fails or is stopped leaves the last output, and reports every bad page', async () => {
  const { site, directory } = siteWith({ 'a.md': 'old', 'b/c.md': '', 'b/d.md': '' });
  await site.build();
  const before = filesIn(join(directory, 'out'));
  writeFiles(directory, inProject({ 'a.md': 'new' }));
  const stop = new AbortController();
  await expect(site.build({ signal: stop.signal, onProgress: () => stop.abort() })).rejects.toThrow(/abort/);
  writeFiles(
    directory,
    inProject({ 'b/layout.phml': 'no slot', 'e/page.phml': '{{ 1 / 0 }}', 'f.md': Buffer.from([0xe9]) }),
  );
  const { errors, pages } = await site.build();
  expect(errors.map(({ error, pages }) => [error.code, ...pages.map((page) => basename(page))])).toEqual([
    ['INVALID_LAYOUT', 'c.md', 'd.md'],
    ['PYTHON_EXCEPTION', 'page.phml'],
    ['INVALID_ENCODING', 'f.md'],
  ]);
  expect(pages).toBe(0);
  expect(filesIn(join(directory, 'out'))).toEqual(before);
  expect(readdirSync(directory)).toEqual(['out', 'src']);
});

test.each([
  '.',
  '..',
  'src',
  'src/pages',
  'src/pages/out',
  'src/components',
  'public',
  'public/out',
  'mine',
  'mine/a.txt',
  'link',
  'link/pages',
])('dest cannot be %s', async (dest) => {
  const { site, directory } = siteWith({ '/phml.yml': `site: {dest: "${dest}"}`, 'a.md': '', '/mine/a.txt': 'a' });
  symlinkSync(join(directory, 'src'), join(directory, 'link'));
  const before = filesIn(directory);
  expect(codesOf((await site.build()).errors)).toEqual(['UNSAFE_DESTINATION']);
  expect(filesIn(directory)).toEqual(before);
});

test.each([
  ['a file', (out) => writeFiles(out, { 'a/mine.txt': '' })],
  ['a directory', (out) => mkdirSync(join(out, 'mine'))],
  ['a damaged manifest', (out) => writeFiles(out, { '.phml-site.json': '{"version":1' })],
  [
    'a link',
    (out) => {
      rmSync(join(out, 'a'), { recursive: true });
      symlinkSync(directoryWith({ 'index.html': '' }), join(out, 'a'));
    },
  ],
])('%s in the output stops the next build', async (_, meddle) => {
  const { site, directory } = siteWith({ 'a.md': '' });
  await site.build();
  meddle(join(directory, 'out'));
  expect(codesOf((await site.build()).errors)).toEqual(['UNSAFE_DESTINATION']);
});

test('what other tools have hidden in the output is kept, unless the site has that name too', async () => {
  const { site, directory } = siteWith({ 'a.md': '', '/out/.git/HEAD': 'mine', '/out/.nojekyll': 'mine' });
  for (const _ of [1, 2]) expect((await site.build()).errors).toEqual([]);
  const before = filesIn(join(directory, 'out'));
  expect(before).toMatchObject({ '.git/HEAD': 'mine', '.nojekyll': 'mine', 'a/index.html': expect.any(String) });
  writeFiles(directory, { 'public/.nojekyll': '' });
  expect(codesOf((await site.build()).errors)).toEqual(['UNSAFE_DESTINATION']);
  expect(filesIn(join(directory, 'out'))).toEqual(before);
  expect(readdirSync(directory)).toEqual(['out', 'public', 'src']);
});

test("anchors are checked, and so are links to the site's own address", async () => {
  const { site } = siteWith({
    '/phml.yml': 'site: {base_url: "https://example.com/r/"}',
    'a.md': [
      '# A\n[](#a) [](#) [](#top) [](#/route) [](b.md#é) [](b.md#old) [](c.svg#any) [](https://example.com/other)',
      '[](https://example.com/r/c/)',
      '[](#no)',
      '[](b.md#gone)',
    ].join('\n'),
    'b.md': '# É\n<a name=old></a> [](a.md#a)',
    'c.svg': '',
  });
  const { warnings } = await site.build();
  expect(warnings.map(({ error }) => [error.line, /link to (\S+)/.exec(error.message)[1]])).toEqual([
    [3, 'https://example.com/r/c/'],
    [4, '#no'],
    [5, '/r/b/#gone'],
  ]);
});

test('base_url brings the feeds, unless they are off or the site has its own', () => {
  const feedsOf = (yaml, files) =>
    siteWith({ '/phml.yml': yaml, ...files })
      .site.routes()
      .flatMap(({ kind, url }) => (kind === 'feed' ? url : []));
  const address = 'site: {base_url: "https://example.com"}\n';
  expect(feedsOf('')).toEqual([]);
  expect(feedsOf(address)).toEqual(['/sitemap.xml', '/feed.xml']);
  expect(feedsOf(`${address}build: {rss: false}`)).toEqual(['/sitemap.xml']);
  expect(feedsOf(address, { '/public/sitemap.xml': '' })).toEqual(['/feed.xml']);
});

test('a folder with no pages is not built', async () => {
  expect(codesOf((await siteWith({}).site.build()).errors)).toEqual(['INVALID_CONFIG']);
});

test('broken links, unknown tags and stray templates are warnings', async () => {
  const { site } = siteWith({
    '/phml.yml': 'site: {root: r}',
    'layout.phml': `<link href="@/no.css"><!-- <a href="x"> --><script>'<a href="x">'</script><a data-href="x" title="href='x'"></a><Slot />`,
    'a.md': '[b](b.md) [b](../b) [other](/elsewhere/) [m](mailto:a@example.com) `<a href="x">`\n\n[c](c.md)\n[b](/b/)',
    'b.md': 'List<String>',
    'about.phml': '',
  });
  const { warnings, pages } = await site.build();
  expect(pages).toBe(2);
  expect(warnings.map(({ error, pages }) => [error.code, error.line, pages.length])).toEqual([
    ['INVALID_PAGE', 1, 0],
    ['BROKEN_LINK', undefined, 2],
    ['BROKEN_LINK', 3, 1],
    ['BROKEN_LINK', 4, 1],
    ['UNKNOWN_COMPONENT', 1, 1],
  ]);
});

test('the feeds are XML with absolute URLs', async () => {
  const { site, directory } = siteWith({
    '/phml.yml': 'site: {name: A & B, base_url: "https://example.com/r"}\nbuild: {sitemap: true, rss: true}',
    '404.md': '',
    'README.md': '',
    'a & é.md': '---\ntitle: "<\\x01>"\ndate: 2025-03-01\ndescription: a < b\n---',
    'b.md': '---\ndate: 2025-03-02 09:00+02:00\n---',
  });
  await site.build();
  const files = filesIn(join(directory, 'out'));
  const url = 'https://example.com/r/a%20&amp;%20%C3%A9/';
  expect(files['sitemap.xml'].match(/(?<=<loc>)[^<]*/g)).toEqual([
    'https://example.com/r/',
    url,
    'https://example.com/r/b/',
  ]);
  expect(files['feed.xml'].match(/<item>.*/g)).toEqual([
    expect.stringContaining('<pubDate>Sun, 02 Mar 2025 07:00:00 GMT</pubDate>'),
    `<item><title>&lt;&gt;</title><link>${url}</link><guid>${url}</guid><pubDate>Sat, 01 Mar 2025 00:00:00 GMT</pubDate><description>a &amp;lt; b</description></item>`,
  ]);
  writeFiles(directory, inProject({ 'c.md': '---\ndate: 2025-02-30\n---', 'd.md': '---\ndate: 1/2/25\n---' }));
  expect((await site.build()).warnings.map(({ error }) => `${basename(error.file)}:${error.line}`)).toEqual([
    'c.md:2',
    'd.md:2',
  ]);
});
