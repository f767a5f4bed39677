import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Site } from 'phml/site';
import { expect, test } from 'vitest';
import { failureOf } from '../support/views.js';
import { filesIn, siteWith } from './support.js';

test('the configuration of 0.1 still opens', async () => {
  const { site, directory } = siteWith({
    '/phml.yml': readFileSync(new URL('fixtures/phml-0.1.yml', import.meta.url)),
    '/content/README.md': '<Hi />',
    '/content/blog/a.md': '[TOC]\n\n# "A"[^1]\n\n- [x] b\n\n[^1]: c',
    '/parts/hi.phml': '{{ site.name }}, {{ site.description }}, {{ site.base_url + page.url }}',
    '/static/icon.svg': '',
  });
  expect(await site.build()).toEqual({ errors: [], warnings: [], pages: 2, files: 3 });
  const files = filesIn(join(directory, 'build/www'));
  expect(files['index.html']).toContain('Tea &amp; toast, Notes on tea, https://example.com/notes/');
  expect(files['index.html']).toContain('<link rel="icon" href="/notes/icon.svg">');
  expect(files['blog/a/index.html']).toMatch(/Contents.*“A”.*checkbox.*>back</s);
  expect(files['feed.xml']).toMatch(/<language>en-GB<\/language>\n<item>.*notes\/blog\/a\/.*\n<\/channel>/);
});

test.each([
  ['site:\n  name: [a]', 2, 'site.name must be text, not a list'],
  ['# a\nsite: 3', 2, 'site must be a mapping'],
  ['- a', 1, 'the configuration must be a mapping'],
  ['site:\n  dest: ""', 2, 'site.dest must be'],
  ['site:\n  source: nowhere', 2, 'site.source must be a directory'],
  ['site:\n  root: ../a', 2, 'site.root must be'],
  ['site:\n  base_url: example.com', 2, 'site.base_url must be a URL'],
  ['site:\n  root: a\n  base_url: https://example.com/b', 3, 'site.base_url has the path /b/'],
  ['build:\n  rss: true', 2, 'build.rss needs site.base_url'],
  ['build:\n  sitemap:\n    enabled: maybe', 3, 'build.sitemap.enabled must be true or false'],
  [
    'markdown:\n  extensions:\n    - abbr\n    - toc:\n        toc_depth: x',
    5,
    'markdown.extensions.toc.toc_depth must be',
  ],
  ['site:\n  name: a\n  name: b', 3, 'not valid YAML'],
  ['site:\n  name:\u00a0a\n  root: b', 2, 'no-break space'],
  ['site: *a', 1, 'not valid YAML'],
])('%j is an error', async (yaml, line, reason) => {
  const error = await failureOf(() => siteWith({ '/phml.yml': yaml }).site.info());
  expect(error).toMatchObject({ code: 'INVALID_CONFIG', line, message: expect.stringContaining(reason) });
});

test('what is unknown is a warning', () => {
  const yaml =
    'site:\n  nmae: a\nmarkdown:\n  extensions:\n    - wikilinks\n    - toc: {permalink: true}\n    - pymdownx.emoji:\n        emoji_index: !!python/name:a.b\ntheme: x';
  const { warnings } = siteWith({ '/moph.yml': yaml }).site.info();
  expect(warnings.map(({ line }) => line).sort()).toEqual([2, 5, 6, 7, 9]);
  expect(warnings.find(({ line }) => line === 2).message).toMatch(/site\.nmae .* Did you mean name\?/);
});

test('all is optional, and base_url can give the root', () => {
  for (const yaml of ['', 'site:\nbuild:\n  rss: off\n  sitemap: {enabled: false}'])
    expect(siteWith({ '/phml.yml': yaml }).site.info()).toMatchObject({ root: '/', warnings: [] });
  expect(siteWith({ '/phml.yml': 'site: {base_url: "https://example.com/a b"}' }).site.info().root).toBe('/a%20b/');
});

test('limits.source holds for the configuration', async () => {
  const { site } = siteWith({ '/phml.yml': 'site: {name: Tea}' }, { limits: { source: 10 } });
  expect((await failureOf(() => site.info())).code).toBe('LIMIT_EXCEEDED');
});

test('a wrong option is an error at once', async () => {
  for (const options of [{ views: 'a' }, { cach: true }])
    expect((await failureOf(() => new Site('.', options))).code).toBe('INVALID_OPTION');
});
