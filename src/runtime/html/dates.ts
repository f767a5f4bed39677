// Dates as HTML wants them: https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#dates-and-times

import { DAY, isoWeekOf } from '../python/dates/calendar.js';
import { hostDateOf } from '../python/dates/host.js';
import { dateOnOwnClock } from '../python/dates/libraries.js';
import { offsetOf } from '../python/dates/offsets.js';
import { digits, isoDate, isoOffset } from '../python/dates/text.js';
import {
  asDate,
  asDatetime,
  asTime,
  asTimedelta,
  HostDatetime,
  PyDate,
  type PyDatetime,
  PyTime,
  type Timedelta,
} from '../python/dates/values.js';
import { Instance } from '../python/model/object.js';
import { isDate } from '../python/model/realms.js';
import { isInstance, jsObjectType } from '../python/model/types.js';
import type { DateContext } from './contexts.js';
import { textOf } from './text.js';
import { markedStrType } from './trusted.js';

/** The text of `value="{{ date }}"`, which keeps the date for the attribute that it ends up in. */
class ShownDate extends Instance {
  constructor(readonly date: unknown) {
    super(markedStrType, textOf(date));
  }
}

/** A `{{ }}` that is all of an attribute which may take a date. */
export function textKeepingDate(value: unknown): unknown {
  if (value instanceof ShownDate) return value;
  return typeof value === 'object' && dateText(value, 'datetime') !== undefined ? new ShownDate(value) : textOf(value);
}

/** Undefined if the value is no date, or lacks what the context needs. */
export function dateText(given: unknown, context: DateContext): string | undefined {
  if (given instanceof ShownDate) return dateText(given.date, context);
  const value = isInstance(given, jsObjectType) ? dateOnOwnClock(Object(given)) : given;
  const datetime = asDatetime(value);
  const date = (context !== 'datetime-local' && dayStoredIn(value)) || (datetime?.date ?? asDate(value));
  const time = datetime?.time ?? asTime(value);
  switch (context) {
    case 'datetime': {
      if (datetime) return globalText(datetime);
      const span = asTimedelta(value);
      return date ? isoDate(date) : time ? exactClock(time) : span && durationText(span);
    }
    case 'date':
      return date && isoDate(date);
    case 'datetime-local':
      return date && `${isoDate(date)}T${inputClock(time ?? new PyTime())}`;
    case 'month':
      return date && isoDate(date).slice(0, -'-01'.length);
    case 'week': {
      const [year, week] = date ? isoWeekOf(date.year, date.days) : [];
      return year && week ? `${digits(year, 4)}-W${digits(week)}` : undefined;
    }
    case 'time':
      return time && inputClock(time);
  }
}

/** `new Date('2024-05-06')`, which is how a form's date is stored, is midnight in UTC: west of that, the day before. */
function dayStoredIn(value: unknown): PyDate | undefined {
  const days = isDate(value) ? value.getTime() / (DAY * 1000) : undefined;
  return days !== undefined && Number.isInteger(days) ? PyDate.ofDays(days) : undefined;
}

/** An input would ask its user for any fraction of a second, and for the seconds, that its value has. */
function inputClock({ hour, minute, second }: PyTime): string {
  return `${digits(hour)}:${digits(minute)}${second ? `:${digits(second)}` : ''}`;
}

function exactClock({ hour, minute, second, microsecond }: PyTime): string {
  return `${digits(hour)}:${digits(minute)}:${digits(second)}${fractionOf(microsecond)}`;
}

/** HTML allows three digits. */
function fractionOf(microseconds: number): string {
  return microseconds < 1000 ? '' : `.${digits(Math.floor(microseconds / 1000), 3)}`;
}

function globalText(datetime: PyDatetime): string {
  const offset = offsetOf(datetime);
  // HTML has no offsets with seconds, which zones had before standard time.
  if (datetime instanceof HostDatetime || (offset && offset.seconds % 60 !== 0))
    return hostDateOf(datetime).toISOString();
  return `${isoDate(datetime.date)}T${exactClock(datetime.time)}${isoOffset(offset)}`;
}

/** HTML has no negative durations. */
function durationText({ days, seconds, microseconds }: Timedelta): string | undefined {
  if (days < 0) return undefined;
  const part = (count: number, unit: string) => (count ? `${count}${unit}` : '');
  const fraction = fractionOf(microseconds);
  const rest = seconds % 60 || fraction ? `${seconds % 60}${fraction}S` : '';
  const clock = part(Math.floor(seconds / 3600), 'H') + part(Math.floor(seconds / 60) % 60, 'M') + rest;
  return clock ? `P${part(days, 'D')}T${clock}` : `P${days}D`;
}
