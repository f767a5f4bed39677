import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { listen } from '../support/server.js';
import { directoryWith } from '../support/views.js';
import { FRAMEWORKS } from './frameworks.js';

const FILES = { 'layout.phml': '<main><Slot /></main>', 'home.phml': '<h1>é</h1><p id="n">{{ await n }}</p>' };

describe.each(FRAMEWORKS)('%s', (_, appFor) => {
  async function get(options) {
    const errors = [];
    const app = appFor(directoryWith(FILES), errors, (_, render) => render('home', { n: Promise.resolve(1) }, options));
    const { status, text, headers } = await request(await listen(app)).get('/');
    return { status, text, type: headers['content-type'], codes: errors.map(({ code }) => code) };
  }

  describe.each([undefined, false, true])('with stream: %s', (stream) => {
    test.each([
      [{}, '<main><h1>é</h1><p id="n">1</p></main>'],
      [{ layout: false }, '<h1>é</h1><p id="n">1</p>'],
      [{ fragment: 'n' }, '<p id="n">1</p>'],
    ])('sends %j', async (options, text) => {
      expect(await get({ ...options, stream })).toEqual({
        status: 200,
        text,
        type: 'text/html; charset=utf-8',
        codes: [],
      });
    });

    test.each([
      [{ fragment: 'm' }, 'INVALID_FRAGMENT'],
      [{ layout: 'admin' }, 'INVALID_OPTION'],
    ])('reports %j', async (options, code) => {
      expect(await get({ ...options, stream })).toMatchObject({ status: 500, codes: [code] });
    });
  });

  test.each([[{ stream: 'yes' }], ['stream'], [['stream']]])('refuses %j as options', async (options) => {
    expect(await get(options)).toMatchObject({ status: 500, codes: ['INVALID_OPTION'] });
  });
});
