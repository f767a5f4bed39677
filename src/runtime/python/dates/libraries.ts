// The values of Luxon, dayjs, Moment and Temporal, as the dates that they stand for.

import { answerOf, hasMethod, memberOf } from '../host/shapes.js';
import { isDate } from '../model/realms.js';
import { MAX_YEAR, MIN_YEAR } from './calendar.js';
import { Timezone } from './timezone.js';
import { PyDate, PyDatetime, PyTime, Timedelta } from './values.js';

type DateOrTime = Date | PyDate | PyDatetime | PyTime;

/** Undefined for any other object, and for an invalid date. */
export function dateIn(object: object): DateOrTime | undefined {
  const tag = memberOf(object, Symbol.toStringTag);
  const millis =
    tag === 'Temporal.Instant' || tag === 'Temporal.ZonedDateTime'
      ? memberOf(object, 'epochMilliseconds')
      : (hasMethod(object, 'toJSDate') || hasMethod(object, 'toDate')) && answerOf(object, 'valueOf');
  if (typeof millis === 'number') return isInRange(new Date(millis).getFullYear()) ? new Date(millis) : undefined;
  if (tag === 'Temporal.PlainTime') return timeIn(object);
  if (tag !== 'Temporal.PlainDate' && tag !== 'Temporal.PlainDateTime') return undefined;

  const iso = answerOf(object, 'withCalendar', 'iso8601');
  const field = (name: string) => Number(memberOf(iso, name));
  if (!isInRange(field('year'))) return undefined;
  const date = new PyDate(field('year'), field('month'), field('day'));
  return tag === 'Temporal.PlainDate' ? date : new PyDatetime(date, timeIn(object));
}

function timeIn(object: object): PyTime {
  const field = (name: string) => Number(memberOf(object, name));
  const microsecond = field('millisecond') * 1000 + field('microsecond');
  return new PyTime(field('hour'), field('minute'), field('second'), microsecond);
}

/** The same, on the clock of the value's own zone if it has one. */
export function dateOnOwnClock(object: object): DateOrTime | undefined {
  const date = dateIn(object);
  const nanos = memberOf(object, 'offsetNanoseconds');
  const minutes =
    typeof nanos === 'number' ? nanos / 60e9 : (answerOf(object, 'utcOffset') ?? memberOf(object, 'offset'));
  if (!isDate(date) || typeof minutes !== 'number') return date;
  const offset = Timedelta.ofSeconds(Math.round(minutes * 60));
  return PyDatetime.ofMicros(BigInt(date.getTime()) * 1000n + offset.micros, new Timezone(offset));
}

function isInRange(year: number): boolean {
  return year >= MIN_YEAR && year <= MAX_YEAR;
}
