import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import express from 'express';
import Koa from 'koa';
import phml from 'phml';
import phmlKoa from 'phml/koa';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { directoryWith, failureOf, renderSample } from '../support/views.js';

const failure = (template, data) => failureOf(() => renderSample({ template, data }));
const reasonOf = async (...given) => (await failure(...given)).message.split('\n')[0];

describe('the part that was None', () => {
  const data = { user: { profile: {}, posts: [{}], rows: { a: null }, find: () => null }, nobody: null };

  test.each([
    ['user.profile.address.city', 'user.profile.address'],
    ['user.account.address.city', 'user.account'],
    ['1 + len(user.posts[0].author.name)', 'user.posts[0].author'],
    ['user.find("a", 1).name.upper()', 'user.find("a", 1)'],
    ['user.profile.name.upper()', 'user.profile.name'],
    ['nobody.name', 'nobody'],
    ['nobody["name"]', 'nobody'],
    ['user.profile.address["city"]["name"]', 'user.profile.address'],
    ['user["rows"]["a"]["b"]', 'user["rows"]["a"]'],
    ['user.posts[0].tags[0]', 'user.posts[0].tags'],
  ])('in %s is %s', async (code, part) => {
    expect((await reasonOf(`{{ ${code} }}`, data)).split('. ').at(-1)).toBe(`\`${part}\` is None`);
  });
});

test.each([
  ['{{ mail.from }}', 'write mail["from"]'],
  ['<p :class="row.class"></p>', 'write row["class"]'],
  ['<python>a = mail.from.name</python>', 'write mail["from"]'],
  [`<label @attrs="{id: 1, for: 'a'}"></label>`, 'write "for" in quotes'],
  ["{{ t('sent', from=name) }}", 'pass it as **{"from": value}'],
])('the keyword in %s gets a remedy', async (template, remedy) => {
  expect(await reasonOf(template)).toContain(remedy);
});

describe('where a helper failed', () => {
  const HELPERS = `{
    now() { throw new Error('a'); },
    async later() { await null; JSON.parse('{'); },
    get field() { return null.a; },
    inLibrary() { library(); },
  }`;

  test.each(['helpers.cjs', 'helpers.mjs'])('is in the message, for %s', async (name) => {
    const directory = directoryWith({
      'node_modules/library/index.js': 'module.exports = () => { throw new Error("b"); };',
      'my app/helpers.cjs': `const library = require('library'); exports.helpers = ${HELPERS}`,
      'my app/helpers.mjs': `import library from 'library'; export const helpers = ${HELPERS}`,
    });
    const file = join(directory, 'my app', name);
    const { helpers } = createRequire(pathToFileURL(file))(file);
    for (const [code, line] of Object.entries({ 'now()': 2, 'later()': 3, field: 4, 'inLibrary()': 5 })) {
      const { message } = await failure(`{{ await helpers.${code} }}`, { helpers });
      expect(message).toContain(`\n  thrown at ${file}:${line}:`);
    }
  });

  test("is left out if it is JavaScript's own, or has no stack", async () => {
    const data = { n: 1, refuse: () => Promise.reject('no') };
    for (const code of ['n.toFixed(200)', 'await refuse()'])
      expect((await failure(`{{ ${code} }}`, data)).message).not.toContain('thrown at');
  });
});

describe("a helper's HTTP error", () => {
  const VIEWS = { 'page.phml': '{{ refuse() }} secret source' };
  const refusing = (fields) => ({
    refuse() {
      throw Object.assign(new Error('Slow down'), { status: 429, headers: { 'Retry-After': '9' } }, fields);
    },
  });

  test('keeps its headers in Express', async () => {
    const app = express().engine('phml', phml()).set('views', directoryWith(VIEWS)).set('env', 'test');
    app.use((_req, res) => res.render('page.phml', refusing()));
    await request(app).get('/').expect(429).expect('Retry-After', '9');
  });

  test.each([
    [true, 'Slow down'],
    [false, 'Too Many Requests'],
  ])('with expose %s, Koa shows "%s" and no source', async (expose, body) => {
    const errors = [];
    const app = new Koa().on('error', (error) => errors.push(error)).use(phmlKoa({ views: directoryWith(VIEWS) }));
    app.use((ctx) => ctx.render('page', refusing({ expose })));
    await request(app.callback()).get('/').expect(429, body).expect('Retry-After', '9');
    expect(errors).toMatchObject([{ expose, line: 1, stack: expect.stringContaining('secret source') }]);
  });

  test('may be an exception made in Python', async () => {
    const code = 'class Busy(Exception):\n  status = 503\n  headers = {"Retry-After": "9"}\nraise Busy()';
    expect(await failure(`<python>\n${code}\n</python>`)).toMatchObject({
      status: 503,
      headers: { 'Retry-After': '9' },
    });
  });
});
