import i18next from 'i18next';
import { Engine } from 'phml';
import { expect, test } from 'vitest';
import { outcome } from '../support/python.js';
import { components, renderSample } from '../support/views.js';

const IMPORTS = 'from datetime import *\nfrom functools import cmp_to_key\nfrom zoneinfo import ZoneInfo';
const locals = { noon: new Date('2024-03-01T12:00Z'), missing: undefined, use: (service) => service.format(0.5) };

test.for([
  ["Intl.NumberFormat('de', style='currency', currency='EUR').format(1234.5)", "'1.234,50\\xa0€'"],
  ["Intl.NumberFormat(['xx', 'de'], {'style': 'percent'}, minimumFractionDigits=1).format(2.0)", "'200,0\\xa0%'"],
  ["Intl.NumberFormat(style='percent').resolvedOptions().style", "'percent'"],
  ["Intl.NumberFormat({'style': 'percent'}).resolvedOptions().style", "'percent'"],
  ["Intl.NumberFormat(missing, style='percent').resolvedOptions().style", "'percent'"],
  ["Intl.NumberFormat(locale='en', maximumFractionDigits=None).format(0.25)", "'0.25'"],
  ["Intl.NumberFormat(Intl.Locale('en')).format(10 ** 20 + 1)", "'100,000,000,000,000,000,001'"],
  ["[1.5, 2].map(Intl.NumberFormat('de').format), use(Intl.NumberFormat('de'))", "(['1,5', '2'], '0,5')"],
  ["Intl.DateTimeFormat('de', timeStyle='short', timeZone='Asia/Tokyo').format(noon)", "'21:00'"],
  ["Intl.DateTimeFormat('de', timeStyle='short', timeZone=ZoneInfo('Asia/Tokyo')).format(noon)", "'21:00'"],
  ["Intl.DateTimeFormat('de', timeStyle='short', timeZone=UTC).format(noon)", "'12:00'"],
  ["Intl.DateTimeFormat('de', timeStyle='short').format(noon.astimezone(ZoneInfo('Asia/Tokyo')))", "'21:00'"],
  ["Intl.DateTimeFormat('de', timeStyle='short').format(datetime.fromisoformat('2024-03-01T10:00-03:00'))", "'10:00'"],
  [
    "Intl.DateTimeFormat('de', timeStyle='short', timeZone='UTC').format(datetime.fromisoformat('2024-03-01T10:00+03:00'))",
    "'07:00'",
  ],
  ["Intl.DateTimeFormat('de', timeStyle='short').format(datetime(2024, 3, 1, 9, 30))", "'09:30'"],
  ["Intl.DateTimeFormat('de', timeZone='Pacific/Pago_Pago').format(date(2024, 3, 1))", "'1.3.2024'"],
  ["Intl.RelativeTimeFormat('de', numeric='auto').format(-1, 'day')", "'gestern'"],
  ["Intl.PluralRules('pl').select(5), Intl.PluralRules('en', type='ordinal').select(2)", "('many', 'two')"],
  ["Intl.ListFormat('de').format(name.title() for name in ('ada', 'bo'))", "'Ada und Bo'"],
  ["Intl.DisplayNames('de', type='region').of('FR')", "'Frankreich'"],
  ["sorted(['Zoe', 'Ära', 'bo'], key=cmp_to_key(Intl.Collator('de').compare))", "['Ära', 'bo', 'Zoe']"],
  ["[part.segment for part in Intl.Segmenter('en').segment('a👍🏽')]", "['a', '👍🏽']"],
  ["Intl.getCanonicalLocales('EN-us'), Intl.Collator.supportedLocalesOf(['de', 'xx'])", "(['en-US'], ['de'])"],
  [
    "Intl.NumberFormat('de', maximum_fraction_digits=0)",
    "raises TypeError: Intl.NumberFormat() has no option 'maximum_fraction_digits'. Did you mean 'maximumFractionDigits'?",
  ],
  [
    "Intl.NumberFormat('de', 'currency')",
    'raises TypeError: Intl.NumberFormat() takes a locale, and then options by keyword or in a dict',
  ],
  ["Intl.NumberFormat('de').format(missing)", 'raises TypeError: Intl.NumberFormat.format() was given None'],
  ["Intl.DateTimeFormat('de').format(missing)", 'raises TypeError: Intl.DateTimeFormat.format() was given None'],
  [
    "sorted('ba', key=Intl.Collator('de').compare)",
    'raises TypeError: Intl.Collator.compare() takes two strings: to sort, write key=functools.cmp_to_key(collator.compare)',
  ],
])('%s', async ([expression, expected]) => {
  expect(await outcome(`${IMPORTS}\n${expression}`, locals)).toBe(expected);
});

test('a component and a .py file have the name too', async () => {
  const files = {
    ...components({ price: "{{ Intl.NumberFormat('de').format(n) }}" }),
    'money.py': "euros = Intl.NumberFormat('en', style='currency', currency='EUR').format",
  };
  const template = '<python>from money import euros</python><Price :n="1.5" /> {{ euros(2) }}';
  expect(await renderSample({ template, files })).toBe('1,5 €2.00');
});

test('a local or a prop of that name hides it', async () => {
  const files = components({ card: '{{ Intl }}' });
  const template = '{{ Intl }} <Card Intl="prop" />';
  expect(await renderSample({ template, files, data: { Intl: 'local' } })).toBe('local prop');
});

test("i18next's t takes keyword arguments, and its text is escaped once", async () => {
  const translation = { cups_one: '{{count}} Tasse für {{name}}', cups_other: '{{count}} Tassen für {{name}}' };
  const instance = i18next.createInstance();
  await instance.init({ resources: { de: { translation } }, interpolation: { escapeValue: false } });
  const template = `<p @for="n in (1, 2)">{{ t('cups', count=n, name=name) }}</p>`;
  expect(await new Engine().renderString(template, { t: instance.getFixedT('de'), name: 'A & B' })).toBe(
    '<p>1 Tasse für A &amp; B</p><p>2 Tassen für A &amp; B</p>',
  );
});
