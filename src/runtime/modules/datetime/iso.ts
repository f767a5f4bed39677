// Reads ISO 8601, in its basic and extended forms.

import { isoYearStart } from '../../python/dates/calendar.js';
import { makeDate, makeTime } from '../../python/dates/fields.js';
import { makeTimezone, type Timezone } from '../../python/dates/timezone.js';
import { checkYear, PyDate, PyDatetime, type PyTime, Timedelta } from '../../python/dates/values.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { asStr } from '../../python/protocols/expect.js';
import { repr } from '../../python/protocols/text.js';

const DATE = String.raw`(?<year>\d{4})(?<dash>-?)(?:(?<month>\d\d)\k<dash>(?<day>\d\d)|W(?<week>\d\d)(?:\k<dash>(?<weekday>\d))?)`;
const clock = (name: string) => String.raw`\d\d(?:(?<${name}>:?)\d\d(?:\k<${name}>\d\d(?:[.,]\d+)?)?)?`;
const TIME = `(?<clock>${clock('colon')})(?: ?(?<zone>Z|[-+]${clock('zoneColon')}))?`;

const WHOLE_DATE = new RegExp(`^${DATE}$`);
const WHOLE_TIME = new RegExp(`^T?${TIME}$`);
const WHOLE_DATETIME = new RegExp(`^${DATE}(?:.${TIME})?$`, 'su');

type Groups = Partial<Record<string, string>>;

function match(pattern: RegExp, value: unknown): Groups {
  const text = asStr(value);
  if (text === undefined) throw typeError('fromisoformat: argument must be str');
  const groups = pattern.exec(text)?.groups;
  if (!groups) throw valueError(`Invalid isoformat string: ${repr(text)}`);
  return groups;
}

export function fromIsoWeek(year: number, week: number, weekday: number): PyDate {
  checkYear(year);
  const monday = isoYearStart(year) + (week - 1) * 7;
  if (week < 1 || monday >= isoYearStart(year + 1)) throw valueError(`Invalid week: ${week}`);
  if (weekday < 1 || weekday > 7) throw valueError(`Invalid weekday: ${weekday} (range is [1, 7])`);
  return PyDate.ofDays(monday + weekday - 1);
}

function dateFrom({ year, month, day, week, weekday = '1' }: Groups): PyDate {
  return week ? fromIsoWeek(Number(year), Number(week), Number(weekday)) : makeDate([year, month, day].map(Number));
}

function clockFields(text: string): [hour: number, minute: number, second: number, microsecond: number] {
  const digits = text.replace(/\D/g, '').padEnd(12, '0');
  const field = (start: number, length = 2) => Number(digits.slice(start, start + length));
  return [field(0), field(2), field(4), field(6, 6)];
}

/** `Z`, or a signed offset of any precision. */
export function zoneFrom(text: string, name?: string): Timezone {
  const [hours, minutes, seconds, microseconds] = clockFields(text);
  const size = BigInt((hours * 3600 + minutes * 60 + seconds) * 1e6 + microseconds);
  return makeTimezone(new Timedelta(text.startsWith('-') ? -size : size), name);
}

/** `24:00` is the midnight that ends a day. */
function timeFrom({ clock = '', zone }: Groups): [time: PyTime, daysLater: number] {
  const [hour, ...rest] = clockFields(clock);
  const endsDay = hour === 24;
  if (endsDay && rest.some(Boolean)) throw valueError('minute, second, and microsecond must be 0 when hour is 24');
  return [makeTime([endsDay ? 0 : hour, ...rest, zone && zoneFrom(zone)]), Number(endsDay)];
}

export function parseIsoDate(text: unknown): PyDate {
  return dateFrom(match(WHOLE_DATE, text));
}

export function parseIsoTime(text: unknown): PyTime {
  return timeFrom(match(WHOLE_TIME, text))[0];
}

export function parseIsoDatetime(text: unknown): PyDatetime {
  const groups = match(WHOLE_DATETIME, text);
  const date = dateFrom(groups);
  const [time, daysLater] = timeFrom(groups);
  return new PyDatetime(PyDate.ofDays(date.days + daysLater), time);
}
