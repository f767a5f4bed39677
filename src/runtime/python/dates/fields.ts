// Dates and times from the arguments that Python code gives, and back.

import { OverflowError, pythonError, typeError, valueError } from '../model/exceptions.js';
import { PyObject, type PyType } from '../model/object.js';
import { isInstance, typeName, typeOf } from '../model/types.js';
import { call } from '../protocols/call.js';
import { expectInt } from '../protocols/expect.js';
import { daysInMonth } from './calendar.js';
import { clockOf, tzinfoType } from './offsets.js';
import { checkYear, PyDate, PyDatetime, PyTime } from './values.js';

export function expectField(value: unknown): number {
  const int = expectInt(value);
  if (Math.abs(Number(int)) >= 2 ** 31) throw pythonError(OverflowError, 'Python int too large to convert to C int');
  return Number(int);
}

function within(name: string, value: unknown, least: number, most: number): number {
  const field = expectField(value);
  if (field < least || field > most) throw valueError(`${name} must be in ${least}..${most}, not ${field}`);
  return field;
}

export function expectTzinfo(value: unknown): PyObject | null {
  if (value == null) return null;
  if (value instanceof PyObject && isInstance(value, tzinfoType)) return value;
  throw typeError(`tzinfo argument must be None or of a tzinfo subclass, not type '${typeName(value)}'`);
}

/** `fields` are the year, month and day. One that is undefined is taken from `base`. */
export function makeDate(fields: readonly unknown[], base?: PyDate): PyDate {
  const [givenYear = base?.year, givenMonth = base?.month, givenDay = base?.day] = fields;
  const [year, day] = [expectField(givenYear), expectField(givenDay)];
  checkYear(year);
  const month = within('month', givenMonth, 1, 12);
  const last = daysInMonth(year, month);
  if (day < 1 || day > last) {
    throw valueError(`day ${day} must be in range 1..${last} for month ${month} in year ${year}`);
  }
  return new PyDate(year, month, day);
}

export const TIME_PARAMETERS = 'hour?, minute?, second?, microsecond?, tzinfo?, *, fold?';

export function makeTime(fields: readonly unknown[], base = new PyTime()): PyTime {
  const [hour = base.hour, minute = base.minute, second = base.second, microsecond = base.microsecond] = fields;
  const [tzinfo = base.tzinfo, givenFold = base.fold] = fields.slice(4);
  const fold = expectField(givenFold);
  if (fold !== 0 && fold !== 1) throw valueError(`fold must be either 0 or 1, not ${fold}`);
  return new PyTime(
    within('hour', hour, 0, 23),
    within('minute', minute, 0, 59),
    within('second', second, 0, 59),
    within('microsecond', microsecond, 0, 999_999),
    expectTzinfo(tzinfo),
    fold,
  );
}

export function makeDatetime(fields: readonly unknown[], base?: PyDatetime): PyDatetime {
  return new PyDatetime(makeDate(fields, base?.date), makeTime(fields.slice(3), base?.time));
}

type Value = PyDate | PyTime | PyDatetime;

export function fieldsOf(value: Value): number[] {
  if (value instanceof PyDatetime) return [...fieldsOf(value.date), ...fieldsOf(value.time)];
  if (value instanceof PyDate) return [value.year, value.month, value.day];
  return [value.hour, value.minute, value.second, value.microsecond];
}

/** `value` as an instance of `cls`, which may be a subclass of its type. */
export function recast(cls: PyType, value: Value): unknown {
  if (cls === value.type) return value;
  if (value instanceof PyDate) return call(cls, fieldsOf(value));
  const { tzinfo, fold } = clockOf(value);
  return call(cls, [...fieldsOf(value), tzinfo], fold ? new Map([['fold', fold]]) : undefined);
}

export interface Classed<Native> {
  readonly value: Native;
  readonly cls: PyType;
}

/** The receiver for methods whose result has the class of `self`. */
export function withClass<Native>(narrow: (value: unknown) => Native | undefined) {
  return (self: unknown): Classed<Native> | undefined => {
    const value = narrow(self);
    return value && { value, cls: typeOf(self) };
  };
}
