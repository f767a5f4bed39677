import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { get } from '../serve/support.js';
import { inProject } from '../site/support.js';
import { phml, phmlServer } from '../support/cli.js';
import { directoryWith, writeFiles } from '../support/views.js';

const SITE = {
  'site/moph.yml': 'site: {name: Tea, root: r, source: content, components: parts}',
  'site/parts/tip.phml': '<b>{{ site.name }}<Slot /></b>\n',
  'site/content/(g)/layout.phml': '<main><Slot /></main>\n',
  'site/content/page@g.phml': '<a id="a" href="@/a/"><Tip>{{ page.url }}</Tip></a>\n',
  'site/content/a.md': '<Tip>*a*</Tip>',
  'site/content/copied.html': '{{ 1 + }}',
  'site/public/copied.phml': '{{ 1 + }}',
};

test('check knows a site from inside, above and below, with its Markdown and routes', () => {
  const directory = directoryWith(SITE);
  for (const cwd of ['.', 'site', 'site/content'])
    expect(phml(join(directory, cwd), 'check --fail-on-warnings')).toMatchObject({ status: 0, stdout: '' });
  writeFiles(join(directory, 'site/content'), {
    'a/README.md': '',
    'b.md': 'b\n\n<Tip :x="1 +" />',
    'c/page@no.phml': '',
    'd.phml': '{{ 1 + }}',
  });
  const problems = JSON.parse(phml(join(directory, 'site'), 'check --json').stdout);
  expect(problems.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual([
    'null:null DUPLICATE_ROUTE',
    'content/b.md:3 PYTHON_SYNTAX',
    'content/c/page@no.phml:1 INVALID_LAYOUT',
    'content/d.phml:1 INVALID_PAGE',
    'content/d.phml:1 PYTHON_SYNTAX',
  ]);
});

test('render gives a page as a build writes it, and a part with what it sees there', () => {
  const site = join(directoryWith(SITE), 'site');
  phml(site, 'build');
  expect(phml(site, 'render content/page@g.phml').stdout).toBe(readFileSync(join(site, 'out/index.html'), 'utf8'));
  expect(phml(site, 'render content/a.md').stdout).toBe(readFileSync(join(site, 'out/a/index.html'), 'utf8'));
  expect(phml(site, 'render content/page@g.phml --fragment a').stdout).toBe('<a id="a" href="/r/a/"><b>Tea/r/</b></a>');
  expect(phml(site, 'render parts/tip.phml').stdout.trim()).toBe('<b>Tea</b>');
});

test("format heeds a site's stylesheets, and leaves public alone", () => {
  const files = { 'page.phml': '<div class="poem">a    b</div>\n', '/public/a.phml': '<p>a    b</p>' };
  const styled = { ...files, '/public/a.css': '.poem { white-space: pre }' };
  expect(phml(directoryWith(inProject(files)), 'format --check').stdout).toBe('src/pages/page.phml\n');
  expect(phml(directoryWith(inProject(styled)), 'format --check').status).toBe(0);
});

test('preview serves no hidden file but those of the site', async () => {
  const site = directoryWith(inProject({ 'a.md': '', '/out/.git/HEAD': '', '/public/.well-known/a.txt': '' }));
  phml(site, 'build');
  const origin = await phmlServer(site, 'preview');
  expect((await get(origin, '/.git/HEAD')).status).toBe(404);
  expect((await get(origin, '/.well-known/a.txt')).status).toBe(200);
});
