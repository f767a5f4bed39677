import { typeError, valueError } from '../model/exceptions.js';
import { type PyObject, PyType } from '../model/object.js';
import { typeName } from '../model/types.js';
import { callSpecial } from '../protocols/call.js';
import { asStr } from '../protocols/expect.js';
import { repr } from '../protocols/text.js';
import { DAY, dayNumber } from './calendar.js';
import {
  asTimedelta,
  DAY_MICROS,
  HostDatetime,
  LocalDatetime,
  PyDatetime,
  type PyTime,
  SECOND_MICROS,
  split,
  type Timedelta,
} from './values.js';

export const tzinfoType = new PyType('tzinfo');

/** A value that may have a `tzinfo`. */
export type Zoned = PyDatetime | PyTime;

export function clockOf(value: Zoned): PyTime {
  return value instanceof PyDatetime ? value.time : value;
}

function ask(value: Zoned, method: string): unknown {
  const { tzinfo } = clockOf(value);
  return tzinfo && callSpecial(tzinfo, method, value instanceof PyDatetime ? value : null);
}

export function offsetOf(value: Zoned, method: 'utcoffset' | 'dst' = 'utcoffset'): Timedelta | null {
  const answer = ask(value, method);
  if (answer == null) return null;
  const offset = asTimedelta(answer);
  if (!offset) throw typeError(`tzinfo.${method}() must return None or timedelta, not '${typeName(answer)}'`);
  return checkOffset(offset);
}

export function checkOffset(offset: Timedelta): Timedelta {
  if (offset.micros > -DAY_MICROS && offset.micros < DAY_MICROS) return offset;
  const range = 'strictly between -timedelta(hours=24) and timedelta(hours=24)';
  throw valueError(`offset must be a timedelta ${range}, not ${repr(offset)}`);
}

export function zoneNameOf(value: Zoned): string | null {
  const answer = ask(value, 'tzname');
  const name = answer == null ? null : asStr(answer);
  if (name === undefined) throw typeError(`tzinfo.tzname() must return None or a string, not '${typeName(answer)}'`);
  return name;
}

/** Whether two values meet as instants: two `Date`s, or an aware datetime and what comes from a `Date`. */
export function areInstants(a: Zoned, b: Zoned): boolean {
  if (a instanceof HostDatetime && b instanceof HostDatetime) return true;
  return a instanceof LocalDatetime ? offsetOf(b) !== null : b instanceof LocalDatetime && offsetOf(a) !== null;
}

/** `a - b` in microseconds, or undefined if only one of them is naive. Within one zone, the wall clock decides. */
export function difference(a: Zoned, b: Zoned): bigint | undefined {
  if (a instanceof PyDatetime && b instanceof PyDatetime && areInstants(a, b)) return momentOf(a) - momentOf(b);
  const onWall = a.micros - b.micros;
  if (clockOf(a).tzinfo === clockOf(b).tzinfo) return onWall;
  const [first, second] = [offsetOf(a), offsetOf(b)];
  if (first && second) return onWall - first.micros + second.micros;
  return first === second ? onWall : undefined;
}

/** A place's rules: how many seconds its clocks are ahead of UTC at a moment. */
export type Rules = (timestamp: number) => number;

export const localRules: Rules = (timestamp) => {
  // `getTimezoneOffset` drops the seconds that old offsets have.
  const date = new Date(timestamp * 1000);
  const days = dayNumber(date.getFullYear(), date.getMonth() + 1, date.getDate());
  return days * DAY + date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds() - timestamp;
};

/** The offset for a reading of the clock. Where that is repeated or skipped, `fold` picks a side: see PEP 495. */
export function offsetOnWall(rules: Rules, seconds: number, fold: number): number {
  const [before, after] = [rules(seconds - DAY), rules(seconds + DAY)];
  if (before === after) return before;
  const [preferred, other] = fold ? [after, before] : [before, after];
  return rules(seconds - preferred) !== preferred && rules(seconds - other) === other ? other : preferred;
}

/** What a place's clocks read at a moment, which is in microseconds. */
export function onWall(rules: Rules, moment: bigint, tzinfo: PyObject | null): PyDatetime {
  const [timestamp] = split(moment, SECOND_MICROS);
  const offset = rules(timestamp);
  const fold = Number(offsetOnWall(rules, timestamp + offset, 0) !== offset);
  return PyDatetime.ofMicros(moment + BigInt(offset) * SECOND_MICROS, tzinfo, fold);
}

/** Microseconds since 1970 began in UTC. A naive datetime is in the process's zone. */
export function momentOf(value: PyDatetime): bigint {
  if (value instanceof HostDatetime) return BigInt(value.millis) * 1000n;
  const offset = offsetOf(value)?.micros;
  return value.micros - (offset ?? BigInt(offsetOnWall(localRules, value.seconds, value.time.fold)) * SECOND_MICROS);
}

export function inZoneAt(moment: bigint, tzinfo: PyObject): unknown {
  return callSpecial(tzinfo, 'fromutc', PyDatetime.ofMicros(moment, tzinfo));
}
