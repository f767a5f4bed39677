// The proleptic Gregorian calendar, which JavaScript shares. Days and seconds count from 1970.

export const DAY = 86_400;
export const MIN_YEAR = 1;
export const MAX_YEAR = 9999;
/** What `toordinal` gives for day zero. */
export const EPOCH_ORDINAL = 719_163;

export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** The calendar repeats after 400 years. */
const DAYS_IN_CYCLE = 146_097;

/** A month or a day that is out of range carries over. */
export function dayNumber(year: number, month: number, day: number): number {
  // `Date.UTC` would read a year below 100 as one of the 1900s.
  return Date.UTC(year + 400, month - 1, day) / (DAY * 1000) - DAYS_IN_CYCLE;
}

export function daysInMonth(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
}

/** Monday is 0. */
export function weekdayOf(days: number): number {
  return (((days + 3) % 7) + 7) % 7;
}

/** The Monday that starts an ISO year, whose first week is the one with 4 January in it. */
export function isoYearStart(year: number): number {
  const fourth = dayNumber(year, 1, 4);
  return fourth - weekdayOf(fourth);
}

export function isoWeekOf(calendarYear: number, days: number): [year: number, week: number, weekday: number] {
  let year = calendarYear + 1;
  while (isoYearStart(year) > days) year--;
  return [year, Math.floor((days - isoYearStart(year)) / 7) + 1, weekdayOf(days) + 1];
}
