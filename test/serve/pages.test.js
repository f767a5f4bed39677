import { describe, expect, test } from 'vitest';
import { bodyOf, inProject } from '../site/support.js';
import { listen } from '../support/server.js';
import { directoryWith, failureOf } from '../support/views.js';
import { get, KITS } from './support.js';

const SITE = {
  'page.phml': '<a href="@/tea/">{{ user }}</a> {{ page.url }}',
  'tea.md': '[home](page.phml)',
  'bad/page.phml': '{{ 1 / 0 }}',
  '404.md': 'lost',
  'secret.py': 'key = 1',
  '/public/a b%.css': 'a {}',
};

describe.each(KITS)('%s', (_, kit) => {
  function start({ prefix, config = '', errors } = {}) {
    const views = directoryWith(inProject({ ...SITE, '/phml.yml': config }));
    const pages = kit.pages(views);
    const middleware = [prefix ? kit.mount(prefix, pages) : pages];
    return listen(kit.app({ middleware, views, locals: { user: '<me>' }, errors }));
  }

  test.each([
    ['', {}],
    ['/docs', { prefix: '/docs' }],
    ['/docs', { config: 'site: { root: /docs/ }' }],
    ['/docs', { prefix: '/docs', config: 'site: { root: /docs/ }' }],
    ['/app/docs', { prefix: '/app', config: 'site: { root: /docs/ }' }],
  ])('serves at "%s/" with %j', async (root, setting) => {
    const origin = await start(setting);
    const home = await get(origin, `${root}/?q=1`);
    expect(home).toMatchObject({ status: 200, type: 'text/html; charset=utf-8' });
    expect(bodyOf(home.body)).toBe(`<a href="${root}/tea/">&lt;me&gt;</a> ${root}/`);
    expect(bodyOf((await get(origin, `${root}/tea/`)).body)).toBe(`<p><a href="${root}/">home</a></p>`);
    expect(await get(origin, `${root}/tea?q=1`)).toMatchObject({ status: 301, location: `${root}/tea/?q=1` });
    if (root) expect(await get(origin, root)).toMatchObject({ status: 301, location: `${root}/` });
    const file = { status: 200, type: 'text/css; charset=utf-8', body: 'a {}' };
    expect(await get(origin, `${root}/a%20b%25.css`)).toMatchObject(file);
    expect(await get(origin, `${root}/tea/`, {}, 'HEAD')).toMatchObject({ status: 200, body: '' });
    for (const path of ['/nowhere', '/secret.py', '/page.phml', '/%'])
      expect(await get(origin, root + path)).toMatchObject({ status: 404, body: `app: ${root}${path}` });
    expect((await get(origin, `${root}/tea/`, {}, 'POST')).body).toBe(`app: ${root}/tea/`);
  });

  test('a feed has the prefix in its URLs', async () => {
    const config = 'site: { base_url: "https://example.com" }\nbuild: { sitemap: true }';
    const { type, body } = await get(await start({ prefix: '/docs', config }), '/docs/sitemap.xml');
    expect(type).toBe('application/xml; charset=utf-8');
    expect(body).toContain('<loc>https://example.com/docs/tea/</loc>');
  });

  test("an error goes to the app's handler, once", async () => {
    const errors = [];
    expect(await get(await start({ errors }), '/bad/')).toMatchObject({ status: 500, body: 'handled' });
    expect(errors.map(({ code }) => code)).toEqual(['PYTHON_EXCEPTION']);
  });

  test('a missing directory and a wrong option are refused at start-up', async () => {
    expect((await failureOf(() => kit.pages('nowhere'))).message).toBe('there is no directory nowhere');
    expect((await failureOf(() => kit.pages('.', { views: 'a' }))).code).toBe('INVALID_OPTION');
  });
});
