// `Intl` shows a moment in one zone. Python's date is in none, and its aware datetime has its own.
import { DAY } from '../python/dates/calendar.js';
import { isoOffset } from '../python/dates/text.js';
import { asDatetime, asPlainDate, asTimedelta } from '../python/dates/values.js';
import { probeAttribute } from '../python/protocols/attributes.js';
import { asStr } from '../python/protocols/expect.js';
import { str } from '../python/protocols/text.js';
import { callMethod } from '../python/statements/calls.js';

const HOUR_MICROS = 3_600_000_000n;

/** What `Intl` calls a tzinfo. Only whole hours have a name in every version of it, with the sign reversed. */
export function nameOfZone(tzinfo: unknown, datetime: unknown): string {
  const key = asStr(probeAttribute(tzinfo, 'key'));
  const offset = key === undefined ? asTimedelta(callMethod(tzinfo, 'utcoffset', [datetime])) : undefined;
  if (!offset) return key ?? str(tzinfo);
  if (offset.micros % HOUR_MICROS !== 0n) return isoOffset(offset);
  const hours = offset.micros / HOUR_MICROS;
  return hours === 0n ? 'UTC' : `Etc/GMT${hours > 0n ? '-' : '+'}${hours > 0n ? hours : -hours}`;
}

/** The zone in which these values show as Python prints them. Undefined if the formatter's own will do. */
export function ownZoneOf(values: unknown[], chosen: unknown): { zone: string; moments: unknown[] } | undefined {
  const [first] = values;
  const dates = values.flatMap((value) => asPlainDate(value) ?? []);
  if (dates.length > 0 && dates.length === values.length) {
    return { zone: 'UTC', moments: dates.map(({ days }) => days * DAY * 1000) };
  }
  const tzinfo = chosen === undefined && !(first instanceof Date) && asDatetime(first)?.time.tzinfo;
  return tzinfo ? { zone: nameOfZone(tzinfo, first), moments: values } : undefined;
}
