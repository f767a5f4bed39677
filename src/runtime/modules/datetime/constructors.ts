import { DAY, EPOCH_ORDINAL } from '../../python/dates/calendar.js';
import { aware } from '../../python/dates/datetime.js';
import { expectField, expectTzinfo, recast } from '../../python/dates/fields.js';
import { localRules, onWall } from '../../python/dates/offsets.js';
import {
  asDate,
  asDatetime,
  asTime,
  checkYear,
  PyDate,
  PyDatetime,
  SECOND_MICROS,
  timeType,
} from '../../python/dates/values.js';
import { define } from '../../python/model/define.js';
import { OverflowError, pythonError, typeError, valueError } from '../../python/model/exceptions.js';
import { asFloat } from '../../python/model/numbers.js';
import type { PyType } from '../../python/model/object.js';
import { dateType, datetimeType, typeName } from '../../python/model/types.js';
import { roundHalfEven } from '../../python/numbers/round.js';
import { expectInt } from '../../python/protocols/expect.js';
import { fromIsoWeek, parseIsoDate, parseIsoDatetime, parseIsoTime } from './iso.js';
import { strptime } from './strptime.js';

const now = () => BigInt(Date.now()) * 1000n;

function checkTimestamp(seconds: number): void {
  if (Number.isNaN(seconds)) throw valueError('Invalid value NaN (not a number)');
  const year = new Date(seconds * 1000).getUTCFullYear();
  if (Math.abs(seconds) >= 2 ** 63) throw pythonError(OverflowError, 'timestamp out of range for platform time_t');
  // Beyond the range of `Date`, the mean length of a year serves for the message.
  checkYear(Number.isNaN(year) ? 1970 + Math.floor(seconds / (365.2425 * DAY)) : year);
}

function expectMoment(timestamp: unknown, round = roundHalfEven): bigint {
  const seconds = asFloat(timestamp) ?? Number(expectInt(timestamp));
  checkTimestamp(seconds);
  return BigInt(Math.trunc(seconds)) * SECOND_MICROS + BigInt(round((seconds % 1) * 1e6));
}

function atMoment(cls: PyType, moment: bigint, tz?: unknown): unknown {
  const tzinfo = expectTzinfo(tz);
  return tzinfo ? aware(cls, moment, tzinfo) : recast(cls, onWall(localRules, moment, null));
}

function onDay(cls: PyType, date: PyDate): unknown {
  return recast(cls, cls.isSubtypeOf(datetimeType) ? new PyDatetime(date) : date);
}

define(dateType, asDate).classMethods({
  'today()': (cls) => recast(cls, onWall(localRules, now(), null).date),
  'fromtimestamp(timestamp, /)': (cls, timestamp) =>
    recast(cls, onWall(localRules, expectMoment(timestamp, Math.floor), null).date),
  'fromordinal(ordinal, /)': (cls, given) => {
    const ordinal = expectField(given);
    if (ordinal < 1) throw valueError('ordinal must be >= 1');
    checkTimestamp((ordinal - EPOCH_ORDINAL) * DAY);
    return onDay(cls, PyDate.ofDays(ordinal - EPOCH_ORDINAL));
  },
  'fromisocalendar(year, week, day)': (cls, year, week, day) =>
    onDay(cls, fromIsoWeek(expectField(year), expectField(week), expectField(day))),
  'fromisoformat(date_string, /)': (cls, text) => recast(cls, parseIsoDate(text)),
  'strptime(date_string, format, /)': (cls, text, format) => recast(cls, strptime(text, format).date),
});

define(timeType, asTime).classMethods({
  'fromisoformat(time_string, /)': (cls, text) => recast(cls, parseIsoTime(text)),
  'strptime(date_string, format, /)': (cls, text, format) => recast(cls, strptime(text, format).time),
});

define(datetimeType, asDatetime).classMethods({
  'today()': (cls) => atMoment(cls, now()),
  'now(tz?)': (cls, tz) => atMoment(cls, now(), tz),
  'utcnow()': (cls) => recast(cls, PyDatetime.ofMicros(now(), null)),
  'fromtimestamp(timestamp, tz?)': (cls, timestamp, tz) => atMoment(cls, expectMoment(timestamp), tz),
  'utcfromtimestamp(timestamp, /)': (cls, timestamp) => recast(cls, PyDatetime.ofMicros(expectMoment(timestamp), null)),
  'combine(date, time, tzinfo?)': (cls, givenDate, givenTime, tzinfo) => {
    const [date, time] = [asDate(givenDate), asTime(givenTime)];
    if (!date) throw typeError(`combine() argument 1 must be datetime.date, not ${typeName(givenDate)}`);
    if (!time) throw typeError(`combine() argument 2 must be datetime.time, not ${typeName(givenTime)}`);
    return recast(cls, new PyDatetime(date, tzinfo === undefined ? time : time.inZone(expectTzinfo(tzinfo))));
  },
  'fromisoformat(date_string, /)': (cls, text) => recast(cls, parseIsoDatetime(text)),
  'strptime(date_string, format, /)': (cls, text, format) => recast(cls, strptime(text, format)),
});
