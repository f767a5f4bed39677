import { define } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { asFloat, asInt, makeFloat, makeInt } from '../model/numbers.js';
import { NotImplemented } from '../model/object.js';
import { tuple } from '../model/tuple.js';
import { typeName } from '../model/types.js';
import { decompose, magnitudeOf, nearestInteger } from '../numbers/binary.js';
import { wholeToInt } from '../numbers/conversions.js';
import { checkDivisor, divide, floorDivide, modulo } from '../numbers/int-arithmetic.js';
import { roundHalfEven } from '../numbers/round.js';
import { comparisons } from '../protocols/compare.js';
import { hash } from '../protocols/hash.js';
import { withClass } from './fields.js';
import { digits, reprName } from './text.js';
import { asTimedelta, DAY_MICROS, MOST_DAYS, Timedelta, timedeltaType } from './values.js';

const PARAMETERS = ['days', 'seconds', 'microseconds', 'milliseconds', 'minutes', 'hours', 'weeks'];
const UNITS = {
  microseconds: 1,
  milliseconds: 1e3,
  seconds: 1e6,
  minutes: 6e7,
  hours: 36e8,
  days: 864e8,
  weeks: 6048e8,
};

/** Fractions of a microsecond are added up apart, and rounded once. */
function construct(...amounts: unknown[]): Timedelta {
  let micros = 0n;
  let fractions = 0;
  for (const [name, unit] of Object.entries(UNITS)) {
    const amount = amounts[PARAMETERS.indexOf(name)];
    if (amount === undefined) continue;
    const float = asFloat(amount);
    const whole = float === undefined ? asInt(amount) : wholeToInt(Math.trunc(float));
    if (whole === undefined) throw typeError(`unsupported type for timedelta ${name} component: ${typeName(amount)}`);
    const rest = ((float ?? 0) % 1) * unit;
    micros += BigInt(whole) * BigInt(unit) + BigInt(Math.trunc(rest));
    fractions += rest % 1;
  }
  const isTie = Math.abs(fractions % 1) === 0.5;
  const parity = isTie ? Number(micros & 1n) : 0;
  return new Timedelta(micros + BigInt(roundHalfEven(fractions + parity) - parity));
}

/** An int or a float as `significand * 2 ** exponent`. */
function asBinary(value: unknown): [significand: bigint, exponent: number] | undefined {
  const float = asFloat(value);
  if (float !== undefined && Number.isFinite(float)) return decompose(float);
  const int = float === undefined ? asInt(value) : wholeToInt(float);
  return int === undefined ? undefined : [BigInt(int), 0];
}

function nearest(numerator: bigint, denominator: bigint, exponent: number): Timedelta {
  checkDivisor(makeInt(denominator));
  const size = nearestInteger(magnitudeOf(numerator), magnitudeOf(denominator), exponent);
  return new Timedelta(numerator < 0n === denominator < 0n ? size : -size);
}

function times({ micros }: Timedelta, other: unknown): unknown {
  const factor = asBinary(other);
  return factor ? nearest(micros * factor[0], 1n, factor[1]) : NotImplemented;
}

function withTimedelta(operate: (a: bigint, b: bigint) => unknown) {
  return (self: Timedelta, other: unknown): unknown => {
    const operand = asTimedelta(other);
    return operand ? operate(self.micros, operand.micros) : NotImplemented;
  };
}

const quotient = (a: bigint, b: bigint) => floorDivide(makeInt(a), makeInt(b));
const remainder = (a: bigint, b: bigint) => new Timedelta(BigInt(modulo(makeInt(a), makeInt(b))));
const ratio = (a: bigint, b: bigint) => makeFloat(divide(makeInt(a), makeInt(b)));

function describe({ days, seconds, microseconds }: Timedelta): string {
  const clock = `${Math.floor(seconds / 3600)}:${digits(Math.floor(seconds / 60) % 60)}:${digits(seconds % 60)}`;
  const start = days ? `${days} day${Math.abs(days) === 1 ? '' : 's'}, ` : '';
  return start + clock + (microseconds ? `.${digits(microseconds, 6)}` : '');
}

define(timedeltaType, asTimedelta)
  .construct(PARAMETERS.map((name) => `${name}?`).join(', '), construct)
  .constants({
    __module__: 'datetime',
    min: new Timedelta(BigInt(-MOST_DAYS) * DAY_MICROS),
    max: new Timedelta(BigInt(MOST_DAYS + 1) * DAY_MICROS - 1n),
    resolution: new Timedelta(1n),
  })
  .getters({ days: (self) => self.days, seconds: (self) => self.seconds, microseconds: (self) => self.microseconds })
  .methods({
    ...comparisons<Timedelta>((self, other) => {
      const operand = asTimedelta(other);
      return operand && Number(self.micros - operand.micros);
    }),
    'total_seconds()': (self) => ratio(self.micros, 1_000_000n),
    '__str__()': describe,
    '__hash__()': (self) => hash(tuple(self.days, self.seconds, self.microseconds)),
    '__bool__()': (self) => self.micros !== 0n,
    '__pos__()': (self) => self,
    '__neg__()': (self) => new Timedelta(-self.micros),
    '__abs__()': (self) => new Timedelta(magnitudeOf(self.micros)),
    '__add__(other, /)': withTimedelta((a, b) => new Timedelta(a + b)),
    '__sub__(other, /)': withTimedelta((a, b) => new Timedelta(a - b)),
    '__mul__(other, /)': times,
    '__rmul__(other, /)': times,
    '__mod__(other, /)': withTimedelta(remainder),
    '__divmod__(other, /)': withTimedelta((a, b) => tuple(quotient(a, b), remainder(a, b))),
    '__truediv__(other, /)': (self, other) => {
      const divisor = asBinary(other);
      return divisor ? nearest(self.micros, divisor[0], -divisor[1]) : withTimedelta(ratio)(self, other);
    },
    '__floordiv__(other, /)': (self, other) => {
      const divisor = asInt(other);
      if (divisor === undefined) return withTimedelta(quotient)(self, other);
      return new Timedelta(BigInt(quotient(self.micros, BigInt(divisor))));
    },
  });

define(timedeltaType, withClass(asTimedelta)).methods({
  '__repr__()': ({ value: { days, seconds, microseconds }, cls }) => {
    const parts = Object.entries({ days, seconds, microseconds }).filter(([, amount]) => amount !== 0);
    return `${reprName(cls)}(${parts.map((part) => part.join('=')).join(', ') || 0})`;
  },
});
