import { unsupported } from '../../failure.js';
import { makeDate } from '../../python/dates/fields.js';
import { functions } from '../../python/model/define.js';
import type { Keywords } from '../../python/model/object.js';
import { Slice } from '../../python/model/slice.js';
import { tuple } from '../../python/model/tuple.js';
import { add, floordiv, mul, sub } from '../../python/operators.js';
import { call } from '../../python/protocols/call.js';
import { getItem } from '../../python/protocols/items.js';
import { unpack } from '../../python/protocols/iteration.js';
import { callMethod } from '../../python/statements/calls.js';
import { htmlCalendarType, textCalendarType } from './formats.js';
import { calendarType } from './grid.js';
import { IllegalMonthError, monthRange, weekdayOn } from './months.js';
import { Day, days, Month, months, names } from './names.js';

function leapYearsBefore(year: unknown): unknown {
  const every = (period: number) => floordiv(sub(year, 1), period);
  return add(sub(every(4), every(100)), every(400));
}

function timegm(time: unknown): unknown {
  const [year, month, day, hour, minute, second] = unpack(getItem(time, new Slice(null, 6, null)), 6);
  const hours = add(mul(add(makeDate([year, month, 1]).days - 1, day), 24), hour);
  return add(mul(add(mul(hours, 60), minute), 60), second);
}

const fromMonday = (method: string) => (args: unknown[], keywords: Keywords) =>
  callMethod(call(textCalendarType, []), method, args, keywords);

export const members: Record<string, unknown> = {
  ...names,
  ...Object.fromEntries([...days, ...months]),
  Calendar: calendarType,
  Day,
  HTMLCalendar: htmlCalendarType,
  IllegalMonthError,
  Month,
  TextCalendar: textCalendarType,
  mdays: Object.freeze([0, ...Array.from(months.values(), (month) => monthRange(1, month)[1])]),
  ...functions({
    'isleap(year)': (year) => monthRange(year, 2)[1] === 29,
    'leapdays(y1, y2)': (from, to) => sub(leapYearsBefore(to), leapYearsBefore(from)),
    'weekday(year, month, day)': (year, month, day) => call(Day, [weekdayOn(year, month, day)]),
    'monthrange(year, month)': (year, month) => {
      const [weekday, length] = monthRange(year, month);
      return tuple(call(Day, [weekday]), length);
    },
    'timegm(tuple)': timegm,
    'monthcalendar(*args, **keywords)': fromMonday('monthdayscalendar'),
    'month(*args, **keywords)': fromMonday('formatmonth'),
    'weekheader(*args, **keywords)': fromMonday('formatweekheader'),
    'firstweekday()': () => 0,
    'setfirstweekday(firstweekday)': () => {
      throw unsupported(
        'calendar.setfirstweekday(), which would change every render: write calendar.Calendar(calendar.SUNDAY).monthdayscalendar(year, month)',
      );
    },
  }),
};
