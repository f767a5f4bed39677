import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import request from 'supertest';
import { expect, test } from 'vitest';
import { launch } from '../support/server.js';
import { directoryWith, elementsOf } from '../support/views.js';

const ROOT = join(import.meta.dirname, '../..');
const LISTEN = `const server = app.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

function blocksOf(page, language) {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w+)\n(.*?)\n```$/gms);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

/** An app that has `script` as main.mjs, and each HTML block of the page as the file that its first line names. */
function appFor(page, script) {
  const views = blocksOf(page, 'html').map((block) => block.match(/^<!-- (.*?) -->\n(.*)$/s).slice(1));
  const app = directoryWith({ ...Object.fromEntries(views), 'main.mjs': script });
  mkdirSync(join(app, 'node_modules'));
  symlinkSync(ROOT, join(app, 'node_modules/phml'), 'junction');
  for (const name of ['express', 'koa']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(app, 'node_modules', name), 'junction');
  }
  return app;
}

const examples = blocksOf('docs/api.md', 'js');
const PAGES = ['docs/api.md', 'docs/tree.md', 'docs/manager.md'];
const isServer = (code) => code.includes('app.listen');

test.each(examples.filter(isServer))('server %$ of the API reference says hello', async (code) => {
  const cwd = appFor('docs/api.md', code.replace('app.listen(3000);', LISTEN));
  await request(await launch('main.mjs', { cwd }))
    .get('/')
    .expect(200, '<h1>Hello, world</h1>');
});

test.each(blocksOf('docs/serving.md', 'js'))('server %$ of serving.md says hello, with live reload', async (code) => {
  const cwd = appFor('docs/serving.md', code.replace('app.listen(3000);', LISTEN));
  await request(await launch('main.mjs', { cwd }))
    .get('/')
    .set('Sec-Fetch-Mode', 'navigate')
    .expect(200, /__phml\/reload\.js.*<h1>Hello, world<\/h1>/s);
});

const scripts = PAGES.flatMap((page) => blocksOf(page, 'js').map((code) => [page, code]));

test.each(scripts.filter(([, code]) => !isServer(code)))('script %$, in %s, prints its comments', (page, code) => {
  const printed = execFileSync(process.execPath, ['main.mjs'], { cwd: appFor(page, code), encoding: 'utf8' });
  expect(printed.trimEnd().split('\n')).toEqual(code.match(/(?<=; \/\/ ).*/g));
});

test.each(['express', 'koa'])("the README's lines for %s serve its template", async (name) => {
  const lines = blocksOf('README.md', 'js').find((code) => code.toLowerCase().includes(name));
  const teas = [
    { name: 'silver needle', price: 9.5, stock: 1 },
    { name: 'sencha', price: 6, stock: 0 },
    { name: 'assam', price: 4, stock: 2 },
  ];
  const setup = `import App from '${name}'; const app = new App(); const teas = ${JSON.stringify(teas)};`;
  const cwd = appFor('README.md', [setup, lines, LISTEN].join('\n'));
  const { text } = await request(await launch('main.mjs', { cwd }))
    .get('/')
    .expect(200);
  expect(elementsOf(text, 'li').map((item) => item.text)).toEqual(['Assam, 4.00', 'Silver Needle, 9.50']);
});
