import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { get, SCRIPT } from '../serve/support.js';
import { filesIn, inProject } from '../site/support.js';
import { BIN, phml, phmlServer } from '../support/cli.js';
import { listen } from '../support/server.js';
import { directoryWith, elementsOf, writeFiles } from '../support/views.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const projectWith = (files) => directoryWith(inProject(files));

test('new makes a site that builds with no warning, and refuses what is there already', () => {
  const directory = directoryWith({ file: 'mine' });
  expect(phml(directory, 'new a/tea').status).toBe(0);
  expect(phml(directory, 'build a/tea --fail-on-warnings').status).toBe(0);
  expect(elementsOf(read(directory, 'a/tea/out/guide/pages/index.html'), 'title')[0].text).toBe('Pages · tea');
  const before = filesIn(directory);
  expect(phml(directory, 'new a')).toMatchObject({ status: 1, stderr: expect.stringContaining('a is not empty') });
  expect(phml(directory, 'new file')).toMatchObject({ status: 1, stderr: expect.stringContaining('file is a file') });
  expect(filesIn(directory)).toEqual(before);
});

describe('build', () => {
  test('the example blog lists its posts from the newest, in their layout, with a feed', () => {
    const blog = directoryWith();
    cpSync(new URL('../../examples/blog', import.meta.url), blog, { recursive: true });
    expect(phml(blog, 'build --fail-on-warnings').status).toBe(0);
    const out = filesIn(join(blog, 'out'));
    const textsOf = (file, tag) => elementsOf(out[file], tag).map(({ text }) => text);
    const titles = ['Cold brew, overnight', 'Sencha likes it cool', 'How hot, and how long'];
    expect(textsOf('index.html', 'h2')).toEqual(titles);
    expect(textsOf('feed.xml', 'title')).toEqual(['Second Steep', ...titles]);
    expect(textsOf('sencha/index.html', 'time')).toEqual(['31 March 2025']);
    expect(textsOf('sencha/index.html', 'dd')).toEqual(['4 g', '70 °C', '1:00']);
    expect(textsOf('about/index.html', 'time')).toEqual([]);
  });

  test('it warns of a broken link, and a failure names every bad page and keeps the last output', () => {
    const site = projectWith({ 'README.md': '[a](/nowhere)' });
    const warning = expect.stringContaining('src/pages/README.md:1:5: warning: the link to /nowhere is broken');
    expect(phml(site, 'build')).toMatchObject({ status: 0, stderr: warning });
    expect(phml(site, 'build --fail-on-warnings').status).toBe(1);
    const before = filesIn(join(site, 'out'));
    writeFiles(site, inProject({ 'a/page.phml': '{{ 1 + }}', 'b/layout.phml': '{{ 1 / 0 }}<Slot />', 'b/c.md': '' }));
    const { status, stderr } = phml(site, 'build');
    expect(status).toBe(1);
    expect(stderr).toMatch(/a\/page.phml:1:.*b\/layout.phml:1:.* in src\/pages\/b\/c.md.*2 errors, so nothing was/s);
    expect(filesIn(join(site, 'out'))).toEqual(before);
  });

  test('it shows progress, and leaves no draft when it is stopped', async () => {
    const page = '<python>\nimport asyncio\nawait asyncio.sleep(0.2)\n</python>';
    const site = projectWith(Object.fromEntries(Array.from({ length: 99 }, (_, n) => [`${n}/page.phml`, page])));
    const child = spawn(process.execPath, [BIN, 'build'], { cwd: site });
    const [progress] = await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
    expect(String(progress)).toMatch(/^\d+\/99 \/\d+\/\n/);
    expect(readdirSync(site)).toEqual(['src']);
  });
});

test('highlight lists themes, writes one, and keeps a file that has been edited', () => {
  const site = directoryWith({ 'phml.yml': 'site: { public: static }' });
  expect(phml(site, 'highlight').stdout.split('\n')).toEqual(expect.arrayContaining(['nord', 'base16/nord']));
  expect(phml(site, 'highlight nordd').stderr).toMatch(/no theme "nordd". Did you mean .*nord/);
  expect(existsSync(join(site, 'static'))).toBe(false);
  expect([phml(site, 'highlight nord').status, phml(site, 'highlight brown-paper').status]).toEqual([0, 0]);
  expect(read(site, 'static/highlight.css')).toContain('url(data:image/png;base64,');
  writeFiles(site, { 'mine.css': 'mine' });
  expect([phml(site, 'highlight nord -o mine.css').status, read(site, 'mine.css')]).toEqual([1, 'mine']);
  expect(phml(site, 'highlight nord -o mine.css --force').status).toBe(0);
  expect(read(site, 'mine.css')).toContain('.hljs');
});

describe.each(['dev', 'preview'])('%s', (command) => {
  function built() {
    const site = projectWith({
      'README.md': 'home',
      'thé.md': 'tea',
      '404.md': 'lost',
      'private.py': 'private = 1',
      '/private.txt': 'private',
      '/public/a.svg': '<svg/>',
      '/public/a.js': '',
      '/public/plain/index.html': '<!DOCTYPE html><p>plain',
      '/public/.well-known/a.json': '{}',
      '/phml.yml': 'site: { base_url: "https://example.com/docs/" }\nbuild: { rss: true }',
    });
    if (command === 'preview') {
      expect(phml(site, 'build').status).toBe(0);
      symlinkSync(join(site, 'private.txt'), join(site, 'out/link.txt'));
    }
    return site;
  }

  test('serves the site under its root, and nothing else', async () => {
    const origin = await phmlServer(built(), command);
    const types = {
      '': 'text/html',
      'th%C3%A9/': 'text/html',
      'th%C3%A9/index.html': 'text/html',
      'plain/': 'text/html',
      'a.svg': 'image/svg+xml',
      'a.js': 'text/javascript',
      'feed.xml': 'application/xml',
      '.well-known/a.json': 'application/json',
    };
    for (const [path, expected] of Object.entries(types)) {
      const { status, type, body } = await get(origin, `/docs/${path}`);
      const hasScript = command === 'dev' && expected === 'text/html';
      expect([path, status, type.split(';')[0], SCRIPT.test(body)]).toEqual([path, 200, expected, hasScript]);
    }
    const moves = { '/': '/docs/', '/docs': '/docs/', '/docs/plain': '/docs/plain/' };
    for (const [path, location] of Object.entries({ ...moves, '/docs/th%C3%A9?a': '/docs/th%C3%A9/?a' }))
      expect(await get(origin, path)).toMatchObject({ status: 301, location });

    const outside = ['../private.txt', '..%2Fprivate.txt', '%2e%2e/private.txt', '..%5Cprivate.txt', 'link.txt'];
    const unpublished = ['private.py', '.phml-site.json', './.phml-site.json', 'a.svg/', '/plain', '%00', '%'];
    for (const path of [...[...outside, ...unpublished].map((name) => `/docs/${name}`), '/a.svg', '//docs'])
      expect([path, await get(origin, path)]).toMatchObject([
        path,
        { status: 404, body: expect.stringMatching('lost') },
      ]);

    expect(await get(origin, '/docs/a.svg', { range: 'bytes=1-3' })).toMatchObject({ status: 206, body: 'svg' });
    expect((await get(origin, '/docs/', {}, 'POST')).status).toBe(405);
    expect((await get(origin, '/docs/', { host: 'localhost:1' })).status).toBe(200);
    expect((await get(origin, '/docs/', { host: 'site.example' })).status).toBe(403);
  });

  test('with --host it answers to any name', async () => {
    const origin = await phmlServer(built(), command, '--host', '127.0.0.1');
    expect((await get(origin, '/docs/', { host: 'site.example' })).status).toBe(200);
  });

  test('says that the port is taken, that it is no port, or that there is nothing to serve', async () => {
    const { port } = new URL(await listen(createServer()));
    const stderr = `error: port ${port} is taken on 127.0.0.1: stop what uses it, or choose another with --port\n`;
    expect(phml(built(), `${command} --port ${port}`)).toMatchObject({ status: 1, stderr });
    const empty = directoryWith();
    expect(phml(empty, `${command} --port 65536`).status).toBe(2);
    expect(phml(empty, command)).toMatchObject({ status: 1, stderr: expect.stringMatching(/`phml (new|build)`/) });
  });
});
