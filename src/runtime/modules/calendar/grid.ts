// `Calendar`: a month as whole weeks, with the days of its neighbours at either end.

import { rangeType } from '../../python/collections/range.js';
import { makeDate } from '../../python/dates/fields.js';
import type { Instance } from '../../python/model/object.js';
import { Slice } from '../../python/model/slice.js';
import { tuple } from '../../python/model/tuple.js';
import { makeGenerator } from '../../python/objects/generator.js';
import { add, mod } from '../../python/operators.js';
import { getAttribute, setAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { expectInt } from '../../python/protocols/expect.js';
import { getItem } from '../../python/protocols/items.js';
import { toList } from '../../python/protocols/iteration.js';
import { callMethod } from '../../python/statements/calls.js';
import { LibraryClass } from '../library-class.js';
import { definePlainClass } from '../plain-class.js';
import { expectMonth, monthRange } from './months.js';
import { months } from './names.js';

export const calendarType = new LibraryClass('calendar', 'Calendar');

interface Cell {
  readonly date: readonly [year: unknown, month: unknown, day: number];
  /** 0 outside the month. */
  readonly day: number;
  readonly weekday: number;
}

const firstWeekday = (self: Instance) => Number(expectInt(getAttribute(self, 'firstweekday')));

function* cellsOf(self: Instance, year: unknown, month: unknown): Generator<Cell> {
  const [start, length] = monthRange(year, month);
  const neighbour = (step: number) => {
    const index = expectMonth(month) - 1 + step;
    return [add(year, Math.floor(index / 12)), ((index + 12) % 12) + 1] as const;
  };
  const [before, after] = [neighbour(-1), neighbour(1)];
  const [, lengthBefore] = monthRange(...before);
  const first = firstWeekday(self);
  const lead = (start - first + 7) % 7;
  for (let index = 0; index < lead + length || index % 7 !== 0; index++) {
    const [day, weekday] = [index - lead + 1, (first + index) % 7];
    if (day < 1) yield { date: [...before, day + lengthBefore], day: 0, weekday };
    else if (day > length) yield { date: [...after, day - length], day: 0, weekday };
    else yield { date: [year, month, day], day, weekday };
  }
}

function generatorOf<Item>(name: string, items: Iterable<Item>, show: (item: Item) => unknown): unknown {
  function* each(): Generator {
    for (const item of items) yield show(item);
  }
  return makeGenerator(`Calendar.${name}`, each());
}

function inRows(items: readonly unknown[], width: unknown): unknown[] {
  const starts = toList(call(rangeType, [0, items.length, width]));
  return starts.map((start) => getItem(items, new Slice(start, add(start, width), null)));
}

const definition = definePlainClass(calendarType, 'calendar');

function defineIterator(name: string, show: (cell: Cell) => unknown): void {
  definition.methods({
    [`${name}(year, month)`]: (self, year, month) => generatorOf(name, cellsOf(self, year, month), show),
  });
}

/** Each goes through the one below it, which a subclass may have replaced. */
function defineGrids(kind: string, show: (cell: Cell) => unknown): void {
  defineIterator(`itermonth${kind}`, show);
  definition.methods({
    [`month${kind}calendar(year, month)`]: (self, year, month) =>
      inRows(toList(callMethod(self, `itermonth${kind}`, [year, month])), 7),
    [`year${kind}calendar(year, width?)`]: (self, year, width = 3) =>
      inRows(
        Array.from(months.values(), (month) => callMethod(self, `month${kind}calendar`, [year, month])),
        width,
      ),
  });
}

defineGrids('dates', ({ date }) => makeDate(date));
defineGrids('days', ({ day }) => day);
defineGrids('days2', ({ day, weekday }) => tuple(day, weekday));
defineIterator('itermonthdays3', ({ date }) => tuple(...date));
defineIterator('itermonthdays4', ({ date, weekday }) => tuple(...date, weekday));

const get = (self: Instance) => mod(getAttribute(self, '_firstweekday'), 7);
const set = (self: Instance, weekday: unknown) => setAttribute(self, '_firstweekday', weekday);

definition.accessors({ firstweekday: { get, set } }).methods({
  '__init__(firstweekday?)': (self, weekday = 0) => set(self, weekday),
  'getfirstweekday()': get,
  'setfirstweekday(firstweekday)': set,
  'iterweekdays()': (self) => generatorOf('iterweekdays', Array(7).keys(), (index) => (firstWeekday(self) + index) % 7),
});
