import { Failure } from '../../failure.js';
import { OverflowError, pythonError, valueError } from '../model/exceptions.js';
import { PyObject, PyType, unwrap } from '../model/object.js';
import { isDate } from '../model/realms.js';
import { dateType, datetimeType } from '../model/types.js';
import { DAY, dayNumber, MAX_YEAR, MIN_YEAR } from './calendar.js';

export const timeType = new PyType('time');
export const timedeltaType = new PyType('timedelta');

export const SECOND_MICROS = 1_000_000n;
export const DAY_MICROS = BigInt(DAY) * SECOND_MICROS;
export const MOST_DAYS = 999_999_999;

/** Floor division and its remainder, for a positive unit. */
export function split(micros: bigint, unit: bigint): [count: number, rest: number] {
  const rest = ((micros % unit) + unit) % unit;
  return [Number((micros - rest) / unit), Number(rest)];
}

export class Timedelta extends PyObject {
  readonly days: number;
  readonly seconds: number;
  readonly microseconds: number;

  /** `micros` is the whole span, in microseconds. */
  constructor(readonly micros: bigint) {
    super();
    const [days, rest] = split(micros, DAY_MICROS);
    if (Math.abs(days) > MOST_DAYS) {
      throw pythonError(OverflowError, `days=${days}; must have magnitude <= ${MOST_DAYS}`);
    }
    this.days = days;
    this.seconds = Math.floor(rest / 1e6);
    this.microseconds = rest % 1e6;
  }

  static ofSeconds(seconds: number): Timedelta {
    return new Timedelta(BigInt(seconds) * SECOND_MICROS);
  }

  get type(): PyType {
    return timedeltaType;
  }
}

export class PyDate extends PyObject {
  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
  ) {
    super();
  }

  static ofDays(days: number): PyDate {
    const date = new Date(days * DAY * 1000);
    const year = date.getUTCFullYear();
    if (!(year >= MIN_YEAR && year <= MAX_YEAR)) throw pythonError(OverflowError, 'date value out of range');
    return new PyDate(year, date.getUTCMonth() + 1, date.getUTCDate());
  }

  get type(): PyType {
    return dateType;
  }

  /** Since 1970. */
  get days(): number {
    return dayNumber(this.year, this.month, this.day);
  }

  /** 0 on 1 January. */
  get daysIntoYear(): number {
    return this.days - dayNumber(this.year, 1, 1);
  }
}

export class PyTime extends PyObject {
  constructor(
    readonly hour = 0,
    readonly minute = 0,
    readonly second = 0,
    readonly microsecond = 0,
    readonly tzinfo: PyObject | null = null,
    readonly fold = 0,
  ) {
    super();
  }

  get type(): PyType {
    return timeType;
  }

  /** Since midnight. */
  get seconds(): number {
    return this.hour * 3600 + this.minute * 60 + this.second;
  }

  get micros(): bigint {
    return BigInt(this.seconds * 1e6 + this.microsecond);
  }

  inZone(tzinfo: PyObject | null, fold = this.fold): PyTime {
    return new PyTime(this.hour, this.minute, this.second, this.microsecond, tzinfo, fold);
  }
}

export class PyDatetime extends PyObject {
  constructor(
    readonly date: PyDate,
    readonly time = new PyTime(),
  ) {
    super();
  }

  static ofMicros(micros: bigint, tzinfo: PyObject | null, fold = 0): PyDatetime {
    const [days, rest] = split(micros, DAY_MICROS);
    const seconds = Math.floor(rest / 1e6);
    const [hour, minute] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
    return new PyDatetime(PyDate.ofDays(days), new PyTime(hour, minute, seconds % 60, rest % 1e6, tzinfo, fold));
  }

  get type(): PyType {
    return datetimeType;
  }

  /** Since 1970 by the clock on the wall, whatever the zone. */
  get seconds(): number {
    return this.date.days * DAY + this.time.seconds;
  }

  get micros(): bigint {
    return BigInt(this.seconds) * SECOND_MICROS + BigInt(this.time.microsecond);
  }

  inZone(tzinfo: PyObject | null, fold?: number): PyDatetime {
    return new PyDatetime(this.date, this.time.inZone(tzinfo, fold));
  }
}

/** What has been worked out from a `Date`. It is naive, yet known to be in the process's zone. */
export class LocalDatetime extends PyDatetime {}

/** A `Date` itself, which is an instant. */
export class HostDatetime extends LocalDatetime {
  constructor(
    date: PyDate,
    time: PyTime,
    readonly millis: number,
  ) {
    super(date, time);
  }
}

export function checkYear(year: number): void {
  if (year < MIN_YEAR || year > MAX_YEAR) throw valueError(`year must be in ${MIN_YEAR}..${MAX_YEAR}, not ${year}`);
}

/** A `Date` can be changed, so it is read afresh at each use. */
function readHostDate(host: Date): PyDatetime {
  const year = host.getFullYear();
  if (Number.isNaN(year)) throw new Failure('INVALID_VALUE', 'this JavaScript Date is invalid: it holds no time');
  checkYear(year);
  const [month, day] = [host.getMonth(), host.getDate()];
  const [hour, minute, second, milli] = [host.getHours(), host.getMinutes(), host.getSeconds(), host.getMilliseconds()];
  // Of two moments at which the clock reads the same, the constructor takes the first.
  const isRepeat = year >= 100 && new Date(year, month, day, hour, minute, second, milli).getTime() !== host.getTime();
  const time = new PyTime(hour, minute, second, milli * 1000, null, Number(isRepeat));
  return new HostDatetime(new PyDate(year, month + 1, day), time, host.getTime());
}

export function asDatetime(value: unknown): PyDatetime | undefined {
  const native = unwrap(value);
  if (isDate(native)) return readHostDate(native);
  return native instanceof PyDatetime ? native : undefined;
}

/** A date that is not a datetime. */
export function asPlainDate(value: unknown): PyDate | undefined {
  const native = unwrap(value);
  return native instanceof PyDate ? native : undefined;
}

export function asDate(value: unknown): PyDate | undefined {
  return asPlainDate(value) ?? asDatetime(value)?.date;
}

export function asTime(value: unknown): PyTime | undefined {
  const native = unwrap(value);
  return native instanceof PyTime ? native : undefined;
}

export function asTimedelta(value: unknown): Timedelta | undefined {
  const native = unwrap(value);
  return native instanceof Timedelta ? native : undefined;
}
