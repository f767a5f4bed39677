import { define } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { makeFloat, makeInt } from '../model/numbers.js';
import { NotImplemented, type PyObject, type PyType } from '../model/object.js';
import { datetimeType } from '../model/types.js';
import { divide } from '../numbers/int-arithmetic.js';
import { callSpecial } from '../protocols/call.js';
import { asStr } from '../protocols/expect.js';
import { codePointLength } from '../text/code-points.js';
import { MAX_YEAR, MIN_YEAR } from './calendar.js';
import { timeTuple } from './date.js';
import { type Classed, expectTzinfo, makeDatetime, recast, TIME_PARAMETERS, withClass } from './fields.js';
import { difference, inZoneAt, localRules, momentOf, offsetOf } from './offsets.js';
import { isoDate, isoTime } from './text.js';
import { defineClock } from './time.js';
import { Timezone } from './timezone.js';
import {
  asDatetime,
  asTimedelta,
  LocalDatetime,
  PyDate,
  PyDatetime,
  PyTime,
  SECOND_MICROS,
  split,
  Timedelta,
} from './values.js';
import { abbreviate, nameFormat } from './zone-names.js';

function isoformat(self: PyDatetime, given: unknown = 'T', timespec?: unknown): string {
  const separator = asStr(given);
  if (separator === undefined || codePointLength(separator) !== 1) {
    throw typeError('isoformat() argument 1 must be a unicode character');
  }
  return isoDate(self.date) + separator + isoTime(self, timespec);
}

function timestamp(self: PyDatetime): number {
  const moment = momentOf(self);
  if (self.time.tzinfo) return divide(makeInt(moment), 1e6);
  // CPython rounds twice for a naive datetime.
  const [seconds, microseconds] = split(moment, SECOND_MICROS);
  return seconds + microseconds / 1e6;
}

defineClock(datetimeType, asDatetime);

define(datetimeType, asDatetime)
  .construct(`year, month, day, ${TIME_PARAMETERS}`, (...fields) => makeDatetime(fields))
  .constants({
    min: new PyDatetime(new PyDate(MIN_YEAR, 1, 1)),
    max: new PyDatetime(new PyDate(MAX_YEAR, 12, 31), new PyTime(23, 59, 59, 999_999)),
  })
  .methods({
    'date()': (self) => self.date,
    'time()': (self) => self.time.inZone(null),
    'timetz()': (self) => self.time,
    'isoformat(sep?, timespec?)': isoformat,
    'timestamp()': (self) => makeFloat(timestamp(self)),
    'timetuple()': (self) => {
      const saving = offsetOf(self, 'dst');
      return timeTuple(self, saving ? Number(saving.micros !== 0n) : -1);
    },
    'utctimetuple()': (self) => timeTuple(PyDatetime.ofMicros(self.micros - (offsetOf(self)?.micros ?? 0n), null), 0),
  });

define(datetimeType, (value) => value).methods({ '__str__()': (self) => callSpecial(self, 'isoformat', ' ') });

function localTimezone(moment: bigint): Timezone {
  const [seconds] = split(moment, SECOND_MICROS);
  const offset = localRules(seconds);
  return new Timezone(Timedelta.ofSeconds(offset), () => abbreviate(nameFormat(), seconds, offset));
}

/** A moment as an instance of `cls` in a zone. */
export function aware(cls: PyType, moment: bigint, tzinfo: PyObject): unknown {
  const result = inZoneAt(moment, tzinfo);
  return result instanceof PyDatetime ? recast(cls, result) : result;
}

type Self = Classed<PyDatetime>;

function derive({ value, cls }: Self, result: PyDatetime): unknown {
  const staysLocal = value instanceof LocalDatetime && !result.time.tzinfo;
  return staysLocal ? new LocalDatetime(result.date, result.time) : recast(cls, result);
}

function shift(self: Self, other: unknown, direction = 1n): unknown {
  const span = asTimedelta(other);
  if (!span) return NotImplemented;
  return derive(self, PyDatetime.ofMicros(self.value.micros + direction * span.micros, self.value.time.tzinfo));
}

const replace = (self: Self, ...fields: unknown[]) => derive(self, makeDatetime(fields, self.value));

define(datetimeType, withClass(asDatetime)).methods({
  [`replace(year?, month?, day?, ${TIME_PARAMETERS})`]: replace,
  [`__replace__(year?, month?, day?, ${TIME_PARAMETERS})`]: replace,
  'astimezone(tz?)': ({ value, cls }, tz) => {
    const tzinfo = expectTzinfo(tz);
    if (tzinfo && tzinfo === value.time.tzinfo) return recast(cls, value);
    const moment = momentOf(value);
    return aware(cls, moment, tzinfo ?? localTimezone(moment));
  },
  '__add__(other, /)': (self, other) => shift(self, other),
  '__radd__(other, /)': (self, other) => shift(self, other),
  '__sub__(other, /)': (self, other) => {
    const operand = asDatetime(other);
    if (!operand) return shift(self, other, -1n);
    const gap = difference(self.value, operand);
    if (gap === undefined) throw typeError("can't subtract offset-naive and offset-aware datetimes");
    return new Timedelta(gap);
  },
});
