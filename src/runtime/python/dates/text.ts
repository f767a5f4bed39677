// The ISO 8601 text and the reprs of dates and times.

import { valueError } from '../model/exceptions.js';
import type { PyType } from '../model/object.js';
import { magnitudeOf } from '../numbers/binary.js';
import { fullName } from '../objects/names.js';
import { expectStr } from '../protocols/expect.js';
import { repr } from '../protocols/text.js';
import { fieldsOf } from './fields.js';
import { clockOf, offsetOf, type Zoned } from './offsets.js';
import { type PyDate, PyDatetime, type PyTime, type Timedelta } from './values.js';

export function digits(value: number, width = 2): string {
  return `${value}`.padStart(width, '0');
}

export function isoDate({ year, month, day }: PyDate): string {
  return `${digits(year, 4)}-${digits(month)}-${digits(day)}`;
}

const TIMESPEC_LENGTHS = new Map(
  Object.entries({ hours: 2, minutes: 5, seconds: 8, milliseconds: 12, microseconds: 15 }),
);

function isoClock({ hour, minute, second, microsecond }: PyTime, timespec: string): string {
  const length = TIMESPEC_LENGTHS.get(timespec === 'auto' ? (microsecond ? 'microseconds' : 'seconds') : timespec);
  if (length === undefined) throw valueError('Unknown timespec value');
  return `${digits(hour)}:${digits(minute)}:${digits(second)}.${digits(microsecond, 6)}`.slice(0, length);
}

export function isoOffset(offset: Timedelta | null, separator = ':'): string {
  if (!offset) return '';
  const { time } = PyDatetime.ofMicros(magnitudeOf(offset.micros), null);
  const clock = isoClock(time, time.second || time.microsecond ? 'auto' : 'minutes');
  return (offset.micros < 0n ? '-' : '+') + clock.replaceAll(':', separator);
}

export function isoTime(value: Zoned, timespec: unknown = 'auto'): string {
  return isoClock(clockOf(value), expectStr(timespec, 'timespec')) + isoOffset(offsetOf(value));
}

/** The name that a repr starts with: `datetime.date`, but a subclass's name alone. */
export function reprName(cls: PyType): string {
  return cls.metaclass ? cls.name : fullName(cls);
}

export function reprZoned(cls: PyType, value: Zoned): string {
  const { second, microsecond, tzinfo, fold } = clockOf(value);
  const fields = fieldsOf(value);
  const shown = microsecond ? fields : fields.slice(0, second ? -1 : -2);
  const keywords = [tzinfo ? `, tzinfo=${repr(tzinfo)}` : '', fold ? ', fold=1' : ''];
  if (value instanceof PyDatetime) keywords.reverse();
  return `${reprName(cls)}(${shown.join(', ')}${keywords.join('')})`;
}
