import { MONTHS, WEEKDAYS } from '../../python/dates/calendar.js';
import { define, instancesOf } from '../../python/model/define.js';
import { PyObject, type PyType } from '../../python/model/object.js';
import { getItem } from '../../python/protocols/items.js';
import { libraryEnum } from '../enum/library-enum.js';
import { LibraryClass } from '../library-class.js';

const shouted = (names: readonly string[]) => names.map((name) => name.toUpperCase());
const shortened = (names: readonly string[]) => names.map((name) => name.slice(0, 3));

export const [Day, days] = libraryEnum('calendar', 'Day', shouted(WEEKDAYS), 0);
export const [Month, months] = libraryEnum('calendar', 'Month', shouted(MONTHS), 1);

/** It can be indexed, and so walked, but not changed. */
class Names extends PyObject {
  constructor(
    readonly type: PyType,
    readonly names: readonly string[],
  ) {
    super();
  }

  override toJs(): string[] {
    return [...this.names];
  }
}

function namesType(name: string): PyType {
  const type = new LibraryClass('calendar', name);
  define(type, instancesOf(Names)).methods({
    '__getitem__(i)': (self, index) => getItem(self.names, index),
    '__len__()': (self) => self.names.length,
  });
  return type;
}

const [dayNames, monthNames] = [namesType('_localized_day'), namesType('_localized_month')];

export const names = {
  day_name: new Names(dayNames, WEEKDAYS),
  day_abbr: new Names(dayNames, shortened(WEEKDAYS)),
  month_name: new Names(monthNames, ['', ...MONTHS]),
  month_abbr: new Names(monthNames, ['', ...shortened(MONTHS)]),
};
