import { checkDigits } from '../../python/allowance.js';

export type Kind = 'finite' | 'Infinity' | 'NaN' | 'sNaN';

/**
 * `coefficient * 10 ** exponent`, with a sign. Unlike a value of decimal.js, it tells `1.10` from `1.1`.
 * The rules of its arithmetic are those of https://speleotrove.com/decimal/decarith.html.
 */
export class Value {
  /** The coefficient's. That of a NaN is its payload. */
  readonly digits: string;

  constructor(
    readonly isNegative: boolean,
    readonly coefficient: bigint,
    readonly exponent = 0,
    readonly kind: Kind = 'finite',
  ) {
    this.digits = `${coefficient}`;
  }

  get isFinite(): boolean {
    return this.kind === 'finite';
  }

  get isInfinite(): boolean {
    return this.kind === 'Infinity';
  }

  get isNaN(): boolean {
    return this.kind === 'NaN' || this.kind === 'sNaN';
  }

  get isZero(): boolean {
    return this.isFinite && this.coefficient === 0n;
  }

  get isWhole(): boolean {
    return this.isFinite && (this.isZero || this.trailingZeros >= -this.exponent);
  }

  /** The exponent of the first digit. */
  get adjusted(): number {
    return this.exponent + this.digits.length - 1;
  }

  get trailingZeros(): number {
    let count = 0;
    while (count < this.digits.length - 1 && this.digits.at(-1 - count) === '0') count++;
    return count;
  }

  withSign(isNegative: boolean): Value {
    return isNegative === this.isNegative ? this : new Value(isNegative, this.coefficient, this.exponent, this.kind);
  }

  /** How many times `10 ** exponent` goes into its magnitude. */
  unitsOf(exponent: number): bigint {
    const shift = this.exponent - exponent;
    if (shift === 0 || this.coefficient === 0n) return this.coefficient;
    if (shift < 0) return -shift > this.digits.length ? 0n : this.coefficient / tenTo(-shift);
    checkDigits(this.digits.length + shift);
    return this.coefficient * tenTo(shift);
  }

  signedUnitsOf(exponent: number): bigint {
    return this.isNegative ? -this.unitsOf(exponent) : this.unitsOf(exponent);
  }

  /** The same number, with zeros added or dropped to bring its exponent as near to this one as it can be. */
  nearExponent(ideal: number): Value {
    const exponent = this.isZero ? ideal : Math.min(ideal, this.exponent + this.trailingZeros);
    return exponent === this.exponent ? this : new Value(this.isNegative, this.unitsOf(exponent), exponent);
  }
}

export const ONE = new Value(false, 1n);
export const NAN = new Value(false, 0n, 0, 'NaN');

export function infinity(isNegative: boolean): Value {
  return new Value(isNegative, 0n, 0, 'Infinity');
}

export function whole(int: number | bigint): Value {
  return new Value(int < 0, BigInt(int < 0 ? -int : int));
}

/** Stands for a number that goes on past these digits. Its last digit makes it round as that number would. */
export function justAbove(isNegative: boolean, coefficient: bigint, exponent: number): Value {
  return new Value(isNegative, coefficient * 10n + 1n, exponent - 1);
}

const SMALL_POWERS = Array.from({ length: 64 }, (_, exponent) => 10n ** BigInt(exponent));

export function tenTo(exponent: number): bigint {
  const small = SMALL_POWERS[exponent];
  if (small !== undefined) return small;
  checkDigits(exponent);
  return 10n ** BigInt(exponent);
}

/** The sign of `a - b`. Neither is a NaN. */
export function compare(a: Value, b: Value): number {
  const [aSign, bSign] = [signOf(a), signOf(b)];
  if (aSign !== bSign || aSign === 0) return Math.sign(aSign - bSign);
  return aSign * compareMagnitudes(a, b) + 0;
}

function signOf(value: Value): number {
  if (value.isZero) return 0;
  return value.isNegative ? -1 : 1;
}

function compareMagnitudes(a: Value, b: Value): number {
  if (a.isInfinite || b.isInfinite) return Number(a.isInfinite) - Number(b.isInfinite);
  if (a.adjusted !== b.adjusted) return Math.sign(a.adjusted - b.adjusted);
  const exponent = Math.min(a.exponent, b.exponent);
  return Math.sign(Number(a.unitsOf(exponent) - b.unitsOf(exponent)));
}
