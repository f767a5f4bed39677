// Dates and times as JavaScript gets them.

import { isDate } from '../model/realms.js';
import { momentOf } from './offsets.js';
import { isoDate, isoTime } from './text.js';
import { asDatetime, PyDate, PyDatetime, PyTime, split } from './values.js';

/** The `Date` for a datetime, or for a date's midnight in the process's zone. Undefined for any other value. */
export function toHostDate(value: unknown): Date | undefined {
  const datetime = value instanceof PyDate ? new PyDatetime(value) : value;
  return datetime instanceof PyDatetime ? hostDateOf(datetime) : undefined;
}

export function hostDateOf(datetime: PyDatetime): Date {
  return new Date(split(momentOf(datetime), 1000n)[0]);
}

/** The ISO 8601 text of a date, time or datetime. Undefined for any other value. */
export function isoText(value: unknown): string | undefined {
  if (value instanceof PyDate) return isoDate(value);
  if (value instanceof PyTime) return isoTime(value);
  const datetime = asDatetime(value);
  if (!datetime) return undefined;
  // A `Date` is one moment, which its text must name for a reader in any zone.
  return isDate(value) ? value.toISOString() : `${isoDate(datetime.date)}T${isoTime(datetime)}`;
}
