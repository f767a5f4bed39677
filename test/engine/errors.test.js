import { join } from 'node:path';
import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { directoryWith, failureOf } from '../support/views.js';

const failureIn = (template, locals) => failureOf(() => new Engine().renderString(template, locals));
const throwing = (value) => () => {
  throw value;
};

test('an error has its position, an excerpt and the chain of templates', async () => {
  const views = directoryWith({
    'page.phml': '<main>\n  <Shelf />\n</main>',
    'components/shelf.phml': '<Price :n="0" />',
    'components/price.phml': '<hr>\n<p>\n  <b>\n    {{ 1 / n }}\n  </b>\n</p>',
  });
  const error = await failureOf(() => new Engine({ views }).render('page'));
  const file = join(views, 'components/price.phml');
  expect(error).toMatchObject({ name: 'PhmlError', code: 'PYTHON_EXCEPTION', file, line: 4, column: 8 });
  expect(error.cause).toMatchObject({ name: 'ZeroDivisionError', message: 'division by zero' });
  expect(error).not.toHaveProperty('status');
  expect(error.message.split('\n')).toEqual([
    `${file}:4:8: ZeroDivisionError: division by zero`,
    '',
    '  2 | <p>',
    '  3 |   <b>',
    '> 4 |     {{ 1 / n }}',
    '    |        ^',
    '  5 |   </b>',
    '',
    `  from ${join(views, 'components/shelf.phml')}:1:1`,
    `  from ${join(views, 'page.phml')}:2:3`,
  ]);
});

test('columns count code points', async () => {
  expect(await failureIn('🌍🌍</b>')).toMatchObject({ line: 1, column: 3 });
});

test('the excerpt of a long line shows the part at fault', async () => {
  const [, , row, caret] = (await failureIn(`${'a'.repeat(5000)}</b>${'c'.repeat(5000)}`)).message.split('\n');
  expect(row.length).toBeLessThan(130);
  expect(row.indexOf('</b>')).toBe(caret.indexOf('^'));
});

test.each([new RangeError('too far'), 'a string', { reason: 1 }])(
  'what JavaScript throws is the cause: %s',
  async (thrown) => {
    for (const load of [throwing(thrown), () => Promise.reject(thrown)]) {
      const error = await failureIn('\n{{ await load() }}', { load });
      expect(error).toMatchObject({ code: 'JAVASCRIPT_EXCEPTION', line: 2 });
      expect(error.cause).toBe(thrown);
    }
  },
);

test.each([
  [{ status: 404 }, 404],
  [{ statusCode: 403 }, 403],
  [{ status: 'failed' }, undefined],
])('a JavaScript error with %o has the status %s', async (fields, status) => {
  const load = throwing(Object.assign(new Error('no'), fields));
  expect((await failureIn('{{ load() }}', { load })).status).toBe(status);
});

test.each([
  ['status = 404', 404],
  ['def __init__(self): self.status = 410', 410],
  ['status = property(lambda self: 403)', 403],
  ['status = property(lambda self: 1 / 0)', undefined],
  ['status = "gone"', undefined],
  ['pass', undefined],
])('a Python exception with `%s` has the status %s', async (body, status) => {
  const error = await failureIn(`<python>\nclass Gone(Exception):\n  ${body}\nraise Gone()\n</python>`);
  expect([error.cause.name, error.status]).toEqual(['Gone', status]);
});

test('an error in long markup has its own place, and no caller in its own file', async () => {
  const lines = Array.from({ length: 300 }, (_, index) => `<p>{{ 1 / ${index === 150 ? 0 : 1} }}</p>`);
  const error = await failureOf(() => new Engine().renderString(lines.join('\n')));
  expect([error.line, error.column, error.message.includes('  from ')]).toEqual([151, 7, false]);
});
