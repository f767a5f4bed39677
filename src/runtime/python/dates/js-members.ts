// A date that Python has made can do what a `Date` can, so that `(created + week).toLocaleDateString()` works.

import { unsupported } from '../../failure.js';
import { dateType, datetimeType } from '../model/types.js';
import { findAttribute } from '../protocols/attributes.js';
import { findJsMember, HostMethod } from '../protocols/host-members.js';
import { toHostDate } from './host.js';
import { offsetOf } from './offsets.js';
import { asDatetime, asPlainDate, type PyDatetime, split } from './values.js';

/** Not the setters, which would change only a copy. */
function findDateMember(self: unknown, name: string): unknown {
  if (!/^(?:get|to)[A-Z]|^valueOf$/.test(name)) return undefined;
  const datetime = asDatetime(self);
  const member = findJsMember(toHostDate(datetime ?? asPlainDate(self)), name);
  const isInOwnZone = member instanceof HostMethod && name.startsWith('toLocale') && datetime && offsetOf(datetime);
  return isInOwnZone ? inOwnZone(member, datetime) : member;
}

dateType.findJsMember = datetimeType.findJsMember = findDateMember;

/** Like `strftime`, it shows the datetime's own clock, unless the options name a zone. */
function inOwnZone({ callable, receiver, name }: HostMethod, datetime: PyDatetime): HostMethod {
  const key = findAttribute(datetime.time.tzinfo, 'key');
  const format = (locales?: unknown, options?: Intl.DateTimeFormatOptions) => {
    const timeZone = options?.timeZone ?? (typeof key === 'string' ? key : undefined);
    // `Intl` takes no bare offset for a zone, but the reading of the clock can pass for one in UTC.
    const date = timeZone === undefined ? new Date(split(datetime.micros, 1000n)[0]) : receiver;
    const isPassedOff = timeZone === undefined && offsetOf(datetime)?.micros !== 0n;
    if (isPassedOff && (options?.timeZoneName || /^(?:full|long)$/.test(options?.timeStyle ?? '')))
      throw unsupported('naming the zone of a fixed offset in a locale: use a ZoneInfo, or pass timeZone');
    return Reflect.apply(callable, date, [locales ?? undefined, { ...options, timeZone: timeZone ?? 'UTC' }]);
  };
  return new HostMethod(format, undefined, name);
}
