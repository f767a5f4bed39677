// A month as text or as a table. Each part is a method of its own, since subclasses replace them one by one.
import { type Instance, PyObject, PyType } from '../../python/model/object.js';
import { Slice } from '../../python/model/slice.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { expectSize, expectStr } from '../../python/protocols/expect.js';
import { getItem } from '../../python/protocols/items.js';
import { toList, unpack } from '../../python/protocols/iteration.js';
import { str } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { callMethod } from '../../python/statements/calls.js';
import { joinTexts, repeat } from '../../python/text/building.js';
import { LibraryClass, leaveOut } from '../library-class.js';
import { definePlainClass } from '../plain-class.js';
import { calendarType } from './grid.js';
import { expectMonth } from './months.js';
import { names } from './names.js';

export const textCalendarType = new LibraryClass('calendar', 'TextCalendar', [calendarType]);
export const htmlCalendarType = new LibraryClass('calendar', 'HTMLCalendar', [calendarType]);

const textFrom = (owner: unknown, method: string, ...args: unknown[]) =>
  expectStr(callMethod(owner, method, args), `what ${method}() gives`);

const weeksOf = (self: Instance, year: unknown, month: unknown) =>
  toList(callMethod(self, 'monthdays2calendar', [year, month]));

const daysOf = (self: Instance, week: unknown, separator: string, ...rest: unknown[]) =>
  joinTexts(toList(week), separator, (cell) => textFrom(self, 'formatday', ...unpack(cell, 2), ...rest));

const weekdaysOf = (self: Instance, separator: string, ...rest: unknown[]) =>
  joinTexts(toList(callMethod(self, 'iterweekdays')), separator, (day) =>
    textFrom(self, 'formatweekday', day, ...rest),
  );

function title(year: unknown, month: unknown, withYear: unknown = true): string {
  const name = str(getItem(names.month_name, expectMonth(month)));
  return isTrue(withYear) ? `${name} ${str(year)}` : name;
}

definePlainClass(textCalendarType, 'calendar').methods({
  'formatday(day, weekday, width)': (_self, day, _weekday, width) =>
    textFrom(isTrue(day) ? str(day).padStart(2) : '', 'center', width),
  'formatweek(theweek, width)': (self, week, width) => daysOf(self, week, ' ', width),
  'formatweekday(day, width)': (_self, day, width) => {
    const name = getItem(expectSize(width) >= 9 ? names.day_name : names.day_abbr, day);
    return textFrom(getItem(name, new Slice(null, width, null)), 'center', width);
  },
  'formatweekheader(width)': (self, width) => weekdaysOf(self, ' ', width),
  'formatmonthname(theyear, themonth, width, withyear?)': (_self, year, month, width, withYear) =>
    textFrom(title(year, month, withYear), 'center', width),
  'formatmonth(theyear, themonth, w?, l?)': (self, year, month, columns = 0, rows = 0) => {
    const width = Math.max(2, expectSize(columns));
    const lineEnd = repeat('\n', Math.max(1, expectSize(rows)));
    const lines = [
      textFrom(self, 'formatmonthname', year, month, 7 * width + 6),
      textFrom(self, 'formatweekheader', width),
      ...weeksOf(self, year, month).map((week) => textFrom(self, 'formatweek', week, width)),
    ];
    return joinTexts(lines, '', (line) => line.trimEnd() + lineEnd);
  },
});
leaveOut(textCalendarType, 'formatyear prmonth prweek pryear');

const ownListType = new PyType('own_list');

/** A list that CPython keeps on the class, where every render would share it. Each instance gets a copy instead. */
class OwnList extends PyObject {
  constructor(
    private readonly name: string,
    private readonly items: readonly string[],
  ) {
    super();
  }

  get type(): PyType {
    return ownListType;
  }

  override bind(instance: unknown): readonly string[] {
    if (!(instance instanceof PyObject)) return this.items;
    const copy = [...this.items];
    instance.attributes?.set(this.name, copy);
    return copy;
  }
}

const DAY_CLASSES = Object.freeze(names.day_abbr.names.map((name) => name.toLowerCase()));

const cssClass = (self: Instance, part: string) => str(getAttribute(self, `cssclass_${part}`));
const dayClass = (self: Instance, list: string, weekday: unknown) => str(getItem(getAttribute(self, list), weekday));

definePlainClass(htmlCalendarType, 'calendar')
  .constants({
    cssclasses: new OwnList('cssclasses', DAY_CLASSES),
    cssclasses_weekday_head: new OwnList('cssclasses_weekday_head', DAY_CLASSES),
    cssclass_noday: 'noday',
    cssclass_month: 'month',
    cssclass_month_head: 'month',
  })
  .methods({
    'formatday(day, weekday)': (self, day, weekday) =>
      isTrue(day)
        ? `<td class="${dayClass(self, 'cssclasses', weekday)}">${str(day)}</td>`
        : `<td class="${cssClass(self, 'noday')}">&nbsp;</td>`,
    'formatweek(theweek)': (self, week) => `<tr>${daysOf(self, week, '')}</tr>`,
    'formatweekday(day)': (self, day) =>
      `<th class="${dayClass(self, 'cssclasses_weekday_head', day)}">${getItem(names.day_abbr, day)}</th>`,
    'formatweekheader()': (self) => `<tr>${weekdaysOf(self, '')}</tr>`,
    'formatmonthname(theyear, themonth, withyear?)': (self, year, month, withYear) =>
      `<tr><th colspan="7" class="${cssClass(self, 'month_head')}">${title(year, month, withYear)}</th></tr>`,
    'formatmonth(theyear, themonth, withyear?)': (self, year, month, withYear = true) => {
      const lines = [
        `<table border="0" cellpadding="0" cellspacing="0" class="${cssClass(self, 'month')}">`,
        str(callMethod(self, 'formatmonthname', [year, month], new Map([['withyear', withYear]]))),
        textFrom(self, 'formatweekheader'),
        ...weeksOf(self, year, month).map((week) => textFrom(self, 'formatweek', week)),
        '</table>',
      ];
      return joinTexts(lines, '', (line) => `${line}\n`);
    },
  });
leaveOut(htmlCalendarType, 'formatyear formatyearpage cssclass_year cssclass_year_head');
