import { dayNumber, daysInMonth, MAX_YEAR, MIN_YEAR, weekdayOf } from '../../python/dates/calendar.js';
import { makeDate } from '../../python/dates/fields.js';
import { IndexError, pythonError, ValueError } from '../../python/model/exceptions.js';
import { mod } from '../../python/operators.js';
import { expectInt } from '../../python/protocols/expect.js';
import { LibraryClass } from '../library-class.js';

export const IllegalMonthError = new LibraryClass('calendar', 'IllegalMonthError', [ValueError, IndexError]);

export function expectMonth(value: unknown): number {
  const month = expectInt(value);
  if (month >= 1 && month <= 12) return Number(month);
  const error = pythonError(IllegalMonthError, `bad month number ${month}; must be 1-12`);
  error.exception.attributes.set('month', month);
  throw error;
}

/** The year itself if a date can have it, or else one with the same calendar, which repeats after 400 years. */
function datableYear(value: unknown): number {
  const year = expectInt(value);
  return year >= MIN_YEAR && year <= MAX_YEAR ? Number(year) : 2000 + Number(mod(year, 400));
}

export function weekdayOn(year: unknown, month: unknown, day: unknown): number {
  return weekdayOf(makeDate([datableYear(year), month, day]).days);
}

/** The weekday that a month starts on, and its number of days. */
export function monthRange(givenYear: unknown, givenMonth: unknown): [weekday: number, length: number] {
  const [month, year] = [expectMonth(givenMonth), datableYear(givenYear)];
  return [weekdayOf(dayNumber(year, month, 1)), daysInMonth(year, month)];
}
