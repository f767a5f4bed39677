import { typeError } from '../../python/model/exceptions.js';
import { asStr } from '../../python/protocols/expect.js';
import { Value } from './value.js';

/** What is cut off, which is never nothing, and what is left. `half` is the sign of the former less half a unit. */
interface Cut {
  readonly isNegative: boolean;
  readonly kept: bigint;
  readonly half: number;
}

/** Whether each way of rounding goes away from zero. */
export const ROUNDINGS = {
  ROUND_UP: () => true,
  ROUND_DOWN: () => false,
  ROUND_CEILING: ({ isNegative }) => !isNegative,
  ROUND_FLOOR: ({ isNegative }) => isNegative,
  ROUND_HALF_UP: ({ half }) => half >= 0,
  ROUND_HALF_DOWN: ({ half }) => half > 0,
  ROUND_HALF_EVEN: ({ half, kept }) => half > 0 || (half === 0 && kept % 2n === 1n),
  ROUND_05UP: ({ kept }) => kept % 5n === 0n,
} satisfies Record<string, (cut: Cut) => boolean>;

export type Rounding = keyof typeof ROUNDINGS;

function isRounding(name: string): name is Rounding {
  return Object.hasOwn(ROUNDINGS, name);
}

export function expectRounding(value: unknown): Rounding {
  const name = asStr(value) ?? '';
  if (isRounding(name)) return name;
  throw typeError(`valid values for rounding are:
  [ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,
   ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,
   ROUND_05UP]`);
}

/** Whether a finite value has digits other than zeros below this exponent. */
export function losesDigits(value: Value, exponent: number): boolean {
  return !value.isZero && value.exponent + value.trailingZeros < exponent;
}

/** A finite value with exactly this exponent. */
export function roundTo(value: Value, exponent: number, rounding: Rounding): Value {
  const { isNegative, digits } = value;
  const kept = value.unitsOf(exponent);
  if (!losesDigits(value, exponent)) return new Value(isNegative, kept, exponent);
  const lost = exponent - value.exponent;
  const first = lost > digits.length ? 0 : Number(digits.at(-lost));
  const half = first - 5 || Number(losesDigits(value, exponent - 1));
  return new Value(isNegative, ROUNDINGS[rounding]({ isNegative, kept, half }) ? kept + 1n : kept, exponent);
}

/** A finite value with no more than this many digits. */
export function roundToDigits(value: Value, count: number, rounding: Rounding): Value {
  if (value.digits.length <= count) return value;
  const rounded = roundTo(value, value.adjusted - count + 1, rounding);
  return rounded.digits.length > count ? rounded.nearExponent(rounded.exponent + 1) : rounded;
}
