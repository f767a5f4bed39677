import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as main from 'phml';
import koa from 'phml/koa';
import request from 'supertest';
import { expect, test } from 'vitest';
import { launch } from '../support/server.js';
import { directoryWith, failureOf } from '../support/views.js';

const require = createRequire(import.meta.url);
const ADAPTERS = [
  ['phml', main.default],
  ['phml/koa', koa],
];

test.each(ADAPTERS)('require gives the function that %s exports by default', (name, phml) => {
  expect(require(name)).toBe(phml);
  expect(require(name).default).toBe(phml);
});

test('require gives every named export', () => {
  const { 'module.exports': _, ...named } = main;
  expect(named).toHaveProperty('Engine');
  expect({ ...require('phml') }).toEqual(named);
});

test.each(ADAPTERS)('%s refuses a wrong option at start-up', async (_, phml) => {
  expect((await failureOf(() => phml({ component: 'x' }))).message).toMatch(/Did you mean .*components/);
});

test.each(ADAPTERS)('%s has an engine for use outside a request', async (_, phml) => {
  const { engine } = phml({ views: directoryWith({ 'mail.phml': '{{ a }}{{ b }}' }), globals: { a: 1 } });
  expect(await engine.render('mail', { b: 2 })).toBe('12');
});

test.each(['express4', 'express'])('%s finds the engine from `view engine` alone', async (name) => {
  const cwd = directoryWith({
    'views/home.phml': '<Card />',
    'views/components/card.phml': '<b>{{ n }}</b>',
    'server.cjs': `
      const app = require(${JSON.stringify(require.resolve(name))})().set('view engine', 'phml');
      app.get('/', (req, res) => res.render('home', { n: 1 }));
      const server = app.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`,
  });
  symlinkSync(join(import.meta.dirname, '../..'), join(cwd, 'phml'), 'junction');
  await request(await launch('server.cjs', { cwd, env: { NODE_PATH: cwd } }))
    .get('/')
    .expect(200, '<b>1</b>');
});

test.each(['fine', '{{ 1 / 0 }}'])('a callback that throws after %s is called once, outside any promise', (source) => {
  const cwd = directoryWith({ 'views/home.phml': source });
  const script = `
    process.on('uncaughtException', (error, origin) => console.log(origin, error.message));
    require(${JSON.stringify(require.resolve('phml'))})()('home', {}, () => {
      console.log('called');
      throw new Error('mine');
    });`;
  const { stdout } = spawnSync(process.execPath, ['-e', script], { cwd, encoding: 'utf8' });
  expect(stdout).toBe('called\nuncaughtException mine\n');
});
