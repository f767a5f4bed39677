import { LRUCache } from 'lru-cache';
import { DAY } from '../python/dates/calendar.js';
import { offsetOnWall, onWall, type Rules, tzinfoType } from '../python/dates/offsets.js';
import { expectDatetimeOrNone, expectInZone } from '../python/dates/timezone.js';
import { type PyDatetime, Timedelta } from '../python/dates/values.js';
import { abbreviate, longName, nameFormat } from '../python/dates/zone-names.js';
import { define, instancesOf } from '../python/model/define.js';
import { KeyError, pythonError } from '../python/model/exceptions.js';
import { PyObject, PyType } from '../python/model/object.js';
import { expectStr } from '../python/protocols/expect.js';
import { repr } from '../python/protocols/text.js';

const zoneInfoType = new PyType('ZoneInfo', [tzinfoType]);
const ZoneInfoNotFoundError = new PyType('ZoneInfoNotFoundError', [KeyError]);
ZoneInfoNotFoundError.members.set('__module__', 'zoneinfo._common');

function rulesOf(timeZone: string): Rules {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const ask = (timestamp: number) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([-+])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(timestamp * 1000)) ?? [];
    const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return sign === '-' ? -size : size;
  };
  // Intl is slow, and on nearly every day the offset ends as it began.
  const atMidnight = new LRUCache<number, number>({ max: 512, memoMethod: (day) => ask(day * DAY) });
  return (timestamp) => {
    const day = Math.floor(timestamp / DAY);
    const offset = atMidnight.memo(day);
    return offset === atMidnight.memo(day + 1) ? offset : ask(timestamp);
  };
}

const ALWAYS_FIXED = /^(?:Etc\/.*|UTC|UCT|GMT[-+]?0?|Universal|Zulu|Greenwich)$/;
const HALF_YEAR = 182 * DAY;

class ZoneInfo extends PyObject {
  readonly rules: Rules;
  readonly #names: Intl.DateTimeFormat;

  constructor(readonly key: string) {
    super();
    this.rules = rulesOf(key);
    this.#names = nameFormat(key);
  }

  get type(): PyType {
    return zoneInfoType;
  }

  /** The moment whose rules hold for a datetime. With no date, only a zone that never changes has any. */
  timestampFor(datetime: PyDatetime | undefined): number | undefined {
    if (ALWAYS_FIXED.test(this.key)) return 0;
    if (!datetime) return undefined;
    const { seconds, time } = datetime;
    const offset = offsetOnWall(this.rules, seconds, time.fold);
    // A skipped time names no moment, so it takes one from the side of the gap that its fold picks.
    return this.rules(seconds - offset) === offset ? seconds - offset : seconds + (time.fold ? DAY : -DAY);
  }

  nameAt(timestamp: number): string {
    if (ALWAYS_FIXED.test(this.key) && this.rules(0) === 0) return /GMT|Greenwich/.test(this.key) ? 'GMT' : 'UTC';
    return abbreviate(this.#names, timestamp, this.rules(timestamp));
  }

  savingAt(timestamp: number): number {
    if (!/Summer|Daylight/.test(longName(this.#names, timestamp))) return 0;
    const standard = Math.min(this.rules(timestamp - HALF_YEAR), this.rules(timestamp + HALF_YEAR));
    return this.rules(timestamp) - standard || 3600;
  }
}

/** Datetimes are in one zone only if they share the object. Keys that differ in case could be legion, hence the bound. */
const zones = new LRUCache<string, ZoneInfo>({ max: 1024, memoMethod: (key) => new ZoneInfo(key) });

function findZone(given: unknown): ZoneInfo {
  const key = expectStr(given, 'the key of a time zone');
  try {
    // Intl also takes offsets, and names in any case.
    if (/^[A-Z][^/]*(?:\/[A-Z][^/]*)*$/.test(key)) return zones.memo(key);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw pythonError(ZoneInfoNotFoundError, `No time zone found with key ${key}`);
}

const atDatetime =
  (method: string, read: (self: ZoneInfo, timestamp: number) => unknown) => (self: ZoneInfo, value: unknown) => {
    const timestamp = self.timestampFor(expectDatetimeOrNone(method, value));
    return timestamp === undefined ? null : read(self, timestamp);
  };

define(zoneInfoType, instancesOf(ZoneInfo))
  .construct('key', findZone)
  .constants({ __module__: 'zoneinfo' })
  .getters({ key: (self) => self.key })
  .methods({
    'utcoffset(dt, /)': atDatetime('utcoffset', (self, timestamp) => Timedelta.ofSeconds(self.rules(timestamp))),
    'dst(dt, /)': atDatetime('dst', (self, timestamp) => Timedelta.ofSeconds(self.savingAt(timestamp))),
    'tzname(dt, /)': atDatetime('tzname', (self, timestamp) => self.nameAt(timestamp)),
    'fromutc(dt, /)': (self, value) => onWall(self.rules, expectInZone(self, value).micros, self),
    '__str__()': (self) => self.key,
    '__repr__()': (self) => `zoneinfo.ZoneInfo(key=${repr(self.key)})`,
  });

export const members: Record<string, unknown> = { ZoneInfo: zoneInfoType, ZoneInfoNotFoundError };
