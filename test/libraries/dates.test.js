import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { DateTime, Duration, Interval } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { answers, page } from './support.js';

const { TZ } = process.env;
process.env.TZ = 'Europe/Berlin';
afterAll(() => (TZ === undefined ? delete process.env.TZ : Object.assign(process.env, { TZ })));
dayjs.extend(utc);

const [EARLY, LATE] = ['2024-10-20T12:00Z', '2024-10-30T12:00Z'];

describe.each([
  ['Date', (text) => new Date(text)],
  ['Luxon', (text) => DateTime.fromISO(text)],
  ['dayjs', (text) => dayjs(text)],
  ['Temporal.Instant', (text) => Temporal.Instant.from(text)],
  ['Temporal.ZonedDateTime', (text) => Temporal.Instant.from(text).toZonedDateTimeISO('Asia/Tokyo')],
])('an instant of %s', (_, at) => {
  // On 27 October the clocks go back at 01:00 UTC, so `before` reads 02:45 and `after` 02:15.
  const [before, after, again] = ['00:45', '01:15', '01:45'].map((time) => at(`2024-10-27T${time}Z`));
  answers({ a: at(EARLY), twin: at(EARLY), b: at(LATE), d: new Date(EARLY), before, after, again }, [
    ['a == twin, a != twin, a == b, a == None, a == "tea", len({a, twin, b})', '(True, False, False, False, False, 2)'],
    [
      'a < b, a <= twin, b > a, a >= b, sorted([b, a])[0] is a, max(a, b) is b',
      '(True, True, True, False, True, True)',
    ],
    [
      'a == d, d == a, d < b, len({a, d}), str(b - a), str(d - b)',
      "(True, True, True, 1, '10 days, 0:00:00', '-10 days, 0:00:00')",
    ],
    ['before < after, before == again, len({before, again}), str(after - before)', "(True, False, 2, '0:30:00')"],
    [
      'noon = datetime(2024, 10, 20, 12, tzinfo=UTC)\na == noon, noon == a, {noon: 1}[a], noon < b, (b - noon).days, (noon - b).days',
      '(True, True, 1, True, 10, -10)',
    ],
    ['naive = datetime(2024, 10, 20, 14)\na == naive, {naive: 1}[a], str(b - naive)', "(True, 1, '9 days, 23:00:00')"],
    ['again == datetime(2024, 10, 27, 1, 45, tzinfo=UTC), {datetime(2024, 10, 27, 2, 45): 1}[again]', '(True, 1)'],
  ]);
});

describe('what is worked out from a Date', () => {
  answers({ a: new Date(EARLY) }, [
    ['later = a + timedelta(10)\nstr(later), (later - a).days, later.tzinfo', "('2024-10-30 14:00:00', 10, None)"],
    [
      '(a + timedelta(1) - datetime(2024, 10, 20, 12, tzinfo=UTC)).days, a.replace(hour=0) < datetime.now(UTC)',
      '(1, True)',
    ],
    [
      'datetime(2024, 1, 1) < datetime.now(UTC)',
      "raises TypeError: can't compare offset-naive and offset-aware datetimes",
    ],
    [
      '(a + timedelta(1)).toLocaleDateString("en-US"), a.date().toLocaleDateString("de")',
      "('10/21/2024', '20.10.2024')",
    ],
    ['(a + timedelta(1)).toISOString(), (a - timedelta(1)).getDay()', "('2024-10-21T12:00:00.000Z', 6)"],
    [
      'from zoneinfo import ZoneInfo\n[a.astimezone(z).toLocaleTimeString("de") for z in (ZoneInfo("Asia/Tokyo"), UTC, timezone(timedelta(hours=-1)))]',
      "['21:00:00', '12:00:00', '11:00:00']",
    ],
    ['a.astimezone(UTC).toLocaleTimeString("de", timeZone="Asia/Tokyo")', "'21:00:00'"],
    ['(a + timedelta(1)).setHours(0)', "raises AttributeError: 'datetime' object has no attribute 'setHours'"],
    ['hasattr(a, "getTime"), hasattr(a + timedelta(1), "getTime")', '(False, False)'],
  ]);
});

test('a day that a form sent comes back as that day west of UTC', async () => {
  process.env.TZ = 'America/New_York';
  onTestFinished(() => void Object.assign(process.env, { TZ: 'Europe/Berlin' }));
  const template = '<input @for="type in [\'date\', \'month\', \'datetime-local\']" :value="day" :type="type">';
  const valuesFor = async (text) => (await page(template, { day: new Date(text) })).match(/(?<=value=")[^"]*/g);
  expect(await valuesFor('2024-06-01')).toEqual(['2024-06-01', '2024-06', '2024-05-31T20:00']);
  expect(await valuesFor('2024-06-01T00:01Z')).toEqual(['2024-05-31', '2024-05', '2024-05-31T20:01']);
});

describe('other values', () => {
  const day = (text) => Temporal.PlainDate.from(text);
  const locals = {
    may: day('2024-05-06'),
    twin: day('2024-05-06'),
    june: day('2024-06-06'),
    noon: Temporal.PlainDateTime.from('2024-05-06T12:00'),
    hour: Temporal.Duration.from({ hours: 1 }),
    sixty: Temporal.Duration.from({ minutes: 60 }),
    month: Temporal.Duration.from({ months: 1 }),
    short: Duration.fromMillis(5),
    long: Duration.fromObject({ hours: 1 }),
    spans: [1, 2].map(() => Interval.fromISO(`${EARLY}/${LATE}`)),
    here: DateTime.fromISO(EARLY),
    there: DateTime.fromISO(EARLY).toUTC(),
    invalid: DateTime.invalid('unparsable'),
  };
  answers(locals, [
    ['may == twin, may < june, may == 3, len({may, twin, june}), (june - may).days', '(True, True, False, 2, 31)'],
    ['may == date(2024, 5, 6), date(2024, 5, 7) > may, noon == datetime(2024, 5, 6, 12)', '(True, True, True)'],
    ['hour == sixty, hour < sixty, len({hour, sixty}), hour == month', '(True, False, 1, False)'],
    ['hour < month', "raises TypeError: '<' not supported between instances of 'Duration' and 'Duration'"],
    ['short < long, long > 1000, spans[0] == spans[1], len(set(spans))', '(True, True, True, 1)'],
    ['here == there, here <= there, invalid == here, invalid < here', '(False, True, False, False)'],
  ]);

  test('a time of day is written as HTML wants, and compares with a time', async () => {
    const [at, twin] = [1, 2].map(() => Temporal.PlainTime.from('10:30:15.123456789'));
    const template = `<python>from datetime import time</python><input type="time" :value="at"><time :datetime="at">{{ at > time(10), len({at, twin}) }}</time>`;
    expect(await page(template, { at, twin })).toBe(
      '<input type="time" value="10:30:15"><time datetime="10:30:15.123">(True, 1)</time>',
    );
  });

  test('each prints as its library has it', async () => {
    const html = await page('{{ here }}|{{ may }}|{{ day }}', { ...locals, day: dayjs(EARLY) });
    expect(html).toBe('2024-10-20T14:00:00.000+02:00|2024-05-06|Sun, 20 Oct 2024 12:00:00 GMT');
  });

  test.each([
    [DateTime.fromISO(EARLY, { zone: 'Asia/Tokyo' }), '21:00', '+09:00'],
    [Temporal.Instant.from(EARLY).toZonedDateTimeISO('Asia/Tokyo'), '21:00', '+09:00'],
    [dayjs.utc(EARLY), '12:00', '+00:00'],
    [dayjs(EARLY), '14:00', '+02:00'],
  ])('%s is written for HTML on its own clock', async (when, time, offset) => {
    expect(await page('<input type="datetime-local" :value="when"><time :datetime="when"></time>', { when })).toBe(
      `<input type="datetime-local" value="2024-10-20T${time}"><time datetime="2024-10-20T${time}:00${offset}"></time>`,
    );
  });
});
