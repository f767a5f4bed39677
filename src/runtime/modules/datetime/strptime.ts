import { dayNumber, MONTHS, WEEKDAYS, weekdayOf } from '../../python/dates/calendar.js';
import { makeDate, makeTime } from '../../python/dates/fields.js';
import { checkYear, PyDate, PyDatetime, type PyTime } from '../../python/dates/values.js';
import { valueError } from '../../python/model/exceptions.js';
import { expectStr } from '../../python/protocols/expect.js';
import { repr } from '../../python/protocols/text.js';
import { fromIsoWeek, zoneFrom } from './iso.js';
import { patternFor } from './strptime-pattern.js';

/** The text that each directive matched, by its letter, in the order of the format. */
type Found = Partial<Record<string, string>>;

export function strptime(givenText: unknown, givenFormat: unknown): PyDatetime {
  const text = expectStr(givenText, 'strptime() argument 1');
  const format = expectStr(givenFormat, 'strptime() argument 2');
  const match = patternFor(format).exec(text);
  const found: Found = match?.groups ?? {};
  if (!match || found.z === 'z') throw valueError(`time data ${repr(text)} does not match format ${repr(format)}`);
  if (match[0] !== text) throw valueError(`unconverted data remains: ${text.slice(match[0].length)}`);
  return new PyDatetime(dateFrom(found), timeFrom(found));
}

/** Reads a field that several directives can give. The last in the format wins. */
function read(found: Found, readers: Partial<Record<string, (text: string) => number>>): number | undefined {
  const [letter = '', text = ''] = Object.entries(found).findLast(([key]) => key in readers) ?? [];
  return readers[letter]?.(text);
}

const indexIn = (names: readonly string[], first: number) => (text: string) =>
  first + names.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase()));
const monthNumber = indexIn(MONTHS, 1);
const weekdayNumber = indexIn(WEEKDAYS, 0);

function dateFrom(found: Found): PyDate {
  const century = (year: number) => (year < 69 ? 2000 : 1900);
  const year = read(found, { Y: Number, y: (text) => Number(text) + century(Number(text)) }) ?? 1900;
  const weekday = read(found, {
    a: weekdayNumber,
    A: weekdayNumber,
    u: (text) => Number(text) - 1,
    w: (text) => (Number(text) + 6) % 7,
  });
  checkIsoDirectives(found, weekday);
  if (found.j) return dayOfYear(year, Number(found.j));
  if (weekday !== undefined) {
    const day = read(found, {
      U: (week) => dayInWeek(year, Number(week), weekday, 6),
      W: (week) => dayInWeek(year, Number(week), weekday, 0),
    });
    if (day !== undefined) return dayOfYear(year, day);
    if (found.V) return fromIsoWeek(Number(found.G), Number(found.V), weekday + 1);
  }
  return makeDate([year, read(found, { m: Number, b: monthNumber, B: monthNumber }) ?? 1, Number(found.d ?? 1)]);
}

function checkIsoDirectives({ G, V, j, Y, y }: Found, weekday: number | undefined): void {
  if (G && j)
    throw valueError(
      "Day of the year directive '%j' is not compatible with ISO year directive '%G'. Use '%Y' instead.",
    );
  const aWeekday = "and a weekday directive ('%A', '%a', '%w', or '%u').";
  if (G && (!V || weekday === undefined)) {
    throw valueError(`ISO year directive '%G' must be used with the ISO week directive '%V' ${aWeekday}`);
  }
  if (!V || G) return;
  throw valueError(
    (Y ?? y) && weekday !== undefined
      ? "ISO week directive '%V' is incompatible with the year directive '%Y'. Use the ISO year '%G' instead."
      : `ISO week directive '%V' must be used with the ISO year directive '%G' ${aWeekday}`,
  );
}

function dayOfYear(year: number, day: number): PyDate {
  checkYear(year);
  return PyDate.ofDays(dayNumber(year, 1, day));
}

/** The day of the year, where week 1 starts on the year's first `firstWeekday`, and week 0 holds 1 January. */
function dayInWeek(year: number, week: number, weekday: number, firstWeekday: number): number {
  const intoWeek = (day: number) => (day - firstWeekday + 7) % 7;
  const newYear = intoWeek(weekdayOf(dayNumber(year, 1, 1)));
  const start = week === 0 ? -newYear : ((7 - newYear) % 7) + (week - 1) * 7;
  return start + intoWeek(weekday) + 1;
}

function timeFrom(found: Found): PyTime {
  const { M = '0', S = '0', f = '0', p, z, Z } = found;
  const hour = read(found, { H: Number, I: (text) => (Number(text) % 12) + (p?.toLowerCase() === 'pm' ? 12 : 0) });
  if (z && /^...(:\d\d\d|\d\d:)/.test(z)) throw valueError(`Inconsistent use of : in ${z}`);
  return makeTime([hour, Number(M), Number(S), Number(f.padEnd(6, '0')), z && zoneFrom(z, Z)]);
}
