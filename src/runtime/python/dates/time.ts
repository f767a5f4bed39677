import { define } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { NotImplemented, type PyType } from '../model/object.js';
import { hashInt } from '../numbers/hash.js';
import { callSpecial } from '../protocols/call.js';
import { comparisons } from '../protocols/compare.js';
import { expectStr } from '../protocols/expect.js';
import { type Classed, makeTime, recast, TIME_PARAMETERS, withClass } from './fields.js';
import { areInstants, clockOf, difference, localRules, offsetOf, type Zoned, zoneNameOf } from './offsets.js';
import { formatBySpec, strftime } from './strftime.js';
import { isoTime, reprZoned } from './text.js';
import { asTime, PyTime, SECOND_MICROS, split, Timedelta, timeType } from './values.js';

function offsetWithFold(value: Zoned, fold: number): bigint | undefined {
  const { tzinfo } = clockOf(value);
  return tzinfo ? offsetOf(value.inZone(tzinfo, fold))?.micros : undefined;
}

/** A repeated or skipped time equals none in another zone, so that equal values can hash alike: see PEP 495. */
function areEqual(a: Zoned, b: Zoned): boolean {
  if (difference(a, b) !== 0n) return false;
  if (clockOf(a).tzinfo === clockOf(b).tzinfo || areInstants(a, b)) return true;
  return [a, b].every((value) => offsetWithFold(value, 0) === offsetWithFold(value, 1));
}

/** A `Date` can equal both a naive datetime and an aware one, so all hash by the clock of the process's zone. */
function hashedMicros(value: Zoned): bigint {
  const offset = offsetWithFold(value, 0);
  if (offset === undefined) return value.micros;
  const moment = value.micros - offset;
  return moment + BigInt(localRules(split(moment, SECOND_MICROS)[0])) * SECOND_MICROS;
}

/** The members that `time` and `datetime` share. */
export function defineClock(type: PyType, narrow: (value: unknown) => Zoned | undefined): void {
  const equality = (expected: boolean) => (self: Zoned, other: unknown) => {
    const operand = narrow(other);
    return operand ? areEqual(self, operand) === expected : NotImplemented;
  };
  define(type, narrow)
    .constants({ __module__: 'datetime', resolution: new Timedelta(1n) })
    .getters({
      hour: (self) => clockOf(self).hour,
      minute: (self) => clockOf(self).minute,
      second: (self) => clockOf(self).second,
      microsecond: (self) => clockOf(self).microsecond,
      tzinfo: (self) => clockOf(self).tzinfo,
      fold: (self) => clockOf(self).fold,
    })
    .methods({
      ...comparisons<Zoned>((self, other) => {
        const operand = narrow(other);
        if (!operand) return undefined;
        const gap = difference(self, operand);
        if (gap === undefined) throw typeError(`can't compare offset-naive and offset-aware ${type.name}s`);
        return Number(gap);
      }),
      '__eq__(other, /)': equality(true),
      '__ne__(other, /)': equality(false),
      '__hash__()': (self) => hashInt(hashedMicros(self)),
      'utcoffset()': (self) => offsetOf(self),
      'dst()': (self) => offsetOf(self, 'dst'),
      'tzname()': zoneNameOf,
    });
  define(type, withClass(narrow)).methods({ '__repr__()': ({ value, cls }) => reprZoned(cls, value) });
}

defineClock(timeType, asTime);

define(timeType, asTime)
  .construct(TIME_PARAMETERS, (...fields) => makeTime(fields))
  .constants({ min: new PyTime(), max: new PyTime(23, 59, 59, 999_999) })
  .methods({
    'isoformat(timespec?)': isoTime,
    'strftime(format)': (self, format) => strftime(self, expectStr(format, 'strftime() argument 1')),
  });

define(timeType, (value) => value).methods({
  '__str__()': (self) => callSpecial(self, 'isoformat'),
  '__format__(format, /)': formatBySpec,
});

const replace = ({ value, cls }: Classed<PyTime>, ...fields: unknown[]) => recast(cls, makeTime(fields, value));

define(timeType, withClass(asTime)).methods({
  [`replace(${TIME_PARAMETERS})`]: replace,
  [`__replace__(${TIME_PARAMETERS})`]: replace,
});
