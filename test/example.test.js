import { join } from 'node:path';
import request from 'supertest';
import { beforeEach, describe, expect, test } from 'vitest';
import { launch } from './support/server.js';
import { elementsOf } from './support/views.js';

const textsOf = (html, tag) => elementsOf(html, tag).map(({ text }) => text.replace(/\s+/g, ' ').trim());

describe.each(['express', 'koa'])('the example on %s', (framework) => {
  let app;
  beforeEach(async () => {
    app = request(
      await launch(join(import.meta.dirname, `../examples/${framework}.js`), { env: { SUPPLIER_DELAY: '0' } }),
    );
  });

  test('lists the teas, all or of one kind, with a stylesheet', async () => {
    const { text } = await app.get('/').expect(200);
    expect(text.trim()).toMatch(/^<!DOCTYPE html>/);
    expect(textsOf(text, 'h2')).toEqual(['Assam', 'Hibiscus', 'Longjing', 'Sencha', 'Silver Needle', 'Tieguanyin']);
    expect(textsOf((await app.get('/?kind=green')).text, 'h2')).toEqual(['Longjing', 'Sencha']);
    await app.get('/?kind=blue').expect(200, /There is no tea of that kind/);
    await app
      .get('/style.css')
      .expect(200)
      .expect('Content-Type', /^text\/css/);
  });

  test('sends htmx the shelf alone', async () => {
    const { text } = await app.get('/?kind=black').set('HX-Request-Type', 'partial').expect('Vary', 'HX-Request-Type');
    expect([textsOf(text, 'h1'), textsOf(text, 'h2')]).toEqual([[], ['Assam']]);
  });

  test('shows the guide from its Markdown, under its own title', async () => {
    const { text } = await app.get('/guide').expect(200);
    expect(textsOf(text, 'title')).toEqual(['How to brew · Steep']);
    expect(textsOf(text, 'th')).toEqual(['Kind', 'Water', 'Time']);
  });

  test('streams the market', async () => {
    const { text } = await app.get('/market').expect(200).expect('Transfer-Encoding', 'chunked');
    expect(textsOf(text, 'td').slice(0, 2)).toEqual(['Sencha', '€9.60']);
  });

  test('shows a bad form again, with its errors and what was typed', async () => {
    expect((await app.get('/teas/new').expect(200)).text).not.toContain('role="alert"');
    await app.post('/teas').expect(422, /4 fields need/);

    const form = { name: '"><b>', kind: 'black', celsius: '120', seconds: '60' };
    const { text } = await app
      .post('/teas')
      .type('form')
      .send(form)
      .expect(422, /1 field needs/);
    const [name, celsius] = elementsOf(text, 'input').map(({ attributes }) => attributes);
    expect(name).toMatchObject({ value: '"><b>', 'aria-invalid': 'false' });
    expect(celsius).toMatchObject({ value: '120', 'aria-invalid': 'true', 'aria-describedby': 'celsius-error' });
    expect(textsOf(text, 'p')).toContain('Use a whole number from 40 to 100.');
    expect(elementsOf(text, 'option').find(({ attributes }) => 'selected' in attributes).text).toBe('Black');
  });

  test('adds a tea and shows its page', async () => {
    const form = { name: 'Mint & <Rose>', kind: 'herbal', celsius: '95', seconds: '125', notes: 'cool, floral' };
    await app.post('/teas').type('form').send(form).expect(303).expect('Location', '/teas/7');
    const { text } = await app.get('/teas/7').expect(200);
    expect(textsOf(text, 'h1')).toEqual(['Mint & <Rose>']);
    expect(textsOf(text, 'li')).toEqual(['Cool', 'Floral']);
    expect(textsOf(text, 'dd')).toEqual(['95 °C 203 °F', '2:05 minutes', '3:07 same leaves']);
  });

  test('has a page for what is not found', async () => {
    for (const path of ['/coffee', '/teas/99']) {
      expect(textsOf((await app.get(path).expect(404)).text, 'code')).toEqual([path]);
    }
  });
});
