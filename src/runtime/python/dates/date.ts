import { define } from '../model/define.js';
import { NotImplemented } from '../model/object.js';
import { dateType } from '../model/types.js';
import { callSpecial } from '../protocols/call.js';
import { comparisons } from '../protocols/compare.js';
import { expectStr } from '../protocols/expect.js';
import { DAY, EPOCH_ORDINAL, isoWeekOf, MAX_YEAR, MIN_YEAR, weekdayOf } from './calendar.js';
import { type Classed, fieldsOf, makeDate, recast, withClass } from './fields.js';
import { isoCalendarDate, structTime } from './records.js';
import { formatBySpec, strftime } from './strftime.js';
import { isoDate, reprName } from './text.js';
import { asDate, asDatetime, asPlainDate, asTimedelta, PyDate, PyDatetime, Timedelta } from './values.js';

export function timeTuple(value: PyDatetime, isDst: number): unknown {
  const { days, daysIntoYear } = value.date;
  return structTime([...fieldsOf(value).slice(0, 6), weekdayOf(days), daysIntoYear + 1, isDst]);
}

define(dateType, asDate)
  .construct('year, month, day', (...fields) => makeDate(fields))
  .constants({
    __module__: 'datetime',
    min: new PyDate(MIN_YEAR, 1, 1),
    max: new PyDate(MAX_YEAR, 12, 31),
    resolution: Timedelta.ofSeconds(DAY),
  })
  .getters({ year: (self) => self.year, month: (self) => self.month, day: (self) => self.day })
  .methods({
    ...comparisons<PyDate>((self, other) => {
      const date = asPlainDate(other);
      return date && self.days - date.days;
    }),
    '__hash__()': (self) => self.days,
    'toordinal()': (self) => self.days + EPOCH_ORDINAL,
    'weekday()': (self) => weekdayOf(self.days),
    'isoweekday()': (self) => weekdayOf(self.days) + 1,
    'isocalendar()': (self) => isoCalendarDate(isoWeekOf(self.year, self.days)),
    'isoformat()': isoDate,
    'timetuple()': (self) => timeTuple(new PyDatetime(self), -1),
  });

function atMidnightIfDate(value: unknown): PyDatetime | undefined {
  const date = asPlainDate(value);
  return date ? new PyDatetime(date) : asDatetime(value);
}

define(dateType, atMidnightIfDate).methods({
  'strftime(format)': (self, format) => strftime(self, expectStr(format, 'strftime() argument 1')),
  'ctime()': (self) => strftime(self, '%a %b %e %T %Y'),
});

define(dateType, (value) => value).methods({
  '__str__()': (self) => callSpecial(self, 'isoformat'),
  '__format__(format, /)': formatBySpec,
});

type Self = Classed<PyDate>;

function shift({ value, cls }: Self, other: unknown, direction = 1): unknown {
  const span = asTimedelta(other);
  return span ? recast(cls, PyDate.ofDays(value.days + direction * span.days)) : NotImplemented;
}

const replace = ({ value, cls }: Self, ...fields: unknown[]) => recast(cls, makeDate(fields, value));

define(dateType, withClass(asDate)).methods({
  '__repr__()': ({ value, cls }) => `${reprName(cls)}(${fieldsOf(value).join(', ')})`,
  'replace(year?, month?, day?)': replace,
  '__replace__(*, year?, month?, day?)': replace,
  '__add__(other, /)': (self, other) => shift(self, other),
  '__radd__(other, /)': (self, other) => shift(self, other),
  '__sub__(other, /)': (self, other) => {
    const date = asPlainDate(other);
    return date ? Timedelta.ofSeconds((self.value.days - date.days) * DAY) : shift(self, other, -1);
  },
});
