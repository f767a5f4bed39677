import { define, instancesOf } from '../model/define.js';
import { pythonError, typeError, valueError } from '../model/exceptions.js';
import { NotImplemented, PyObject, PyType } from '../model/object.js';
import { typeName } from '../model/types.js';
import { NotImplementedError } from '../objects/exceptions.js';
import { expectStr } from '../protocols/expect.js';
import { hash } from '../protocols/hash.js';
import { repr } from '../protocols/text.js';
import { checkOffset, offsetOf, tzinfoType } from './offsets.js';
import { isoOffset } from './text.js';
import { asDatetime, asTimedelta, PyDatetime, Timedelta } from './values.js';

export const timezoneType = new PyType('timezone', [tzinfoType]);

export class Timezone extends PyObject {
  constructor(
    readonly offset: Timedelta,
    /** A function, since the name of the process's zone is slow to find and seldom read. */
    readonly name?: () => string,
  ) {
    super();
  }

  get type(): PyType {
    return timezoneType;
  }
}

export const UTC = new Timezone(new Timedelta(0n));

export function makeTimezone(given: unknown, name?: unknown): Timezone {
  const offset = asTimedelta(given);
  if (!offset) throw typeError(`timezone() argument 1 must be datetime.timedelta, not ${typeName(given)}`);
  checkOffset(offset);
  if (name === undefined) return offset.micros === 0n ? UTC : new Timezone(offset);
  const text = expectStr(name, 'timezone() argument 2');
  return new Timezone(offset, () => text);
}

/** The argument of `utcoffset`, `dst` or `tzname`. */
export function expectDatetimeOrNone(method: string, value: unknown): PyDatetime | undefined {
  const datetime = asDatetime(value);
  if (datetime || value == null) return datetime;
  throw typeError(`${method}(dt) argument must be a datetime instance or None, not ${typeName(value)}`);
}

/** The argument of `fromutc`. */
export function expectInZone(zone: PyObject, value: unknown): PyDatetime {
  const datetime = asDatetime(value);
  if (!datetime) throw typeError('fromutc: argument must be a datetime');
  if (datetime.time.tzinfo !== zone) throw valueError('fromutc: dt.tzinfo is not self');
  return datetime;
}

/** Standard time first, and then the daylight saving that is in force by it. */
function fromUtc(zone: PyObject, value: unknown): PyDatetime {
  const required = (datetime: PyDatetime, method: 'utcoffset' | 'dst') => {
    const offset = offsetOf(datetime, method);
    if (!offset) throw valueError(`fromutc: non-None ${method}() result required`);
    return offset.micros;
  };
  const utc = expectInZone(zone, value);
  const standard = PyDatetime.ofMicros(utc.micros + required(utc, 'utcoffset') - required(utc, 'dst'), zone);
  return PyDatetime.ofMicros(standard.micros + required(standard, 'dst'), zone);
}

const abstract = (method: string) => () => {
  throw pythonError(NotImplementedError, `a tzinfo subclass must implement ${method}()`);
};

define(tzinfoType, instancesOf(PyObject))
  .constants({ __module__: 'datetime' })
  .methods({
    'utcoffset(dt, /)': abstract('utcoffset'),
    'dst(dt, /)': abstract('dst'),
    'tzname(dt, /)': abstract('tzname'),
    'fromutc(dt, /)': fromUtc,
  });

function nameOf({ offset, name }: Timezone): string {
  return name?.() ?? `UTC${offset.micros === 0n ? '' : isoOffset(offset)}`;
}

const constantly = (method: string, read: (self: Timezone) => unknown) => (self: Timezone, datetime: unknown) => {
  expectDatetimeOrNone(method, datetime);
  return read(self);
};

const WIDEST_OFFSET = 86_340;

define(timezoneType, instancesOf(Timezone))
  .construct('offset, name?', makeTimezone)
  .constants({
    __module__: 'datetime',
    utc: UTC,
    min: new Timezone(Timedelta.ofSeconds(-WIDEST_OFFSET)),
    max: new Timezone(Timedelta.ofSeconds(WIDEST_OFFSET)),
  })
  .methods({
    'utcoffset(dt, /)': constantly('utcoffset', (self) => self.offset),
    'dst(dt, /)': constantly('dst', () => null),
    'tzname(dt, /)': constantly('tzname', nameOf),
    'fromutc(dt, /)': (self, value) => PyDatetime.ofMicros(expectInZone(self, value).micros + self.offset.micros, self),
    '__eq__(other, /)': (self, other) =>
      other instanceof Timezone ? self.offset.micros === other.offset.micros : NotImplemented,
    '__hash__()': (self) => hash(self.offset),
    '__str__()': nameOf,
    '__repr__()': (self) => {
      if (self === UTC) return 'datetime.timezone.utc';
      return `datetime.timezone(${repr(self.offset)}${self.name ? `, ${repr(self.name())}` : ''})`;
    },
  });
