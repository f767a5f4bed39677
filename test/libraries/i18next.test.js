import i18next from 'i18next';
import { expect, test } from 'vitest';
import { page } from './support.js';

const translation = {
  hello: 'Hello, {{name}}',
  teas_one: '{{count}} tea',
  teas_other: '{{count}} teas',
  due: '{{price, currency(EUR)}} by {{when, datetime}}',
};
const t = await i18next.init({ lng: 'en', resources: { en: { translation } }, interpolation: { escapeValue: false } });

test.each([
  ["t('hello', {name: who})", 'Hello, &lt;Ann&gt;'],
  ["t('hello', name=who)", 'Hello, &lt;Ann&gt;'],
  ["t('teas', {count: 2 / 2})", '1 tea'],
  ["i18next.t('teas', count=len(who))", '5 teas'],
  ["t('due', {price: 4.5, when: today + timedelta(1)})", '€4.50 by 1/3/2024'],
])('%s', async (code, text) => {
  const locals = { t, i18next, who: '<Ann>', today: new Date(2024, 0, 2) };
  expect(await page(`<python>from datetime import timedelta</python>{{ ${code} }}`, locals)).toBe(text);
});
