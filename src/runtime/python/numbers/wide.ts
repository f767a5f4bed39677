// Arithmetic on pairs of doubles, good to about 100 bits.

/** The exact sum of two doubles, of which `high` is the nearest double. */
export interface Wide {
  readonly high: number;
  readonly low: number;
}

export const ONE = wide(1);

export function wide(value: number): Wide {
  return { high: value, low: 0 };
}

export function plus(a: Wide, b: Wide): Wide {
  const { high, low } = exactSum(a.high, b.high);
  return exactSum(high, low + a.low + b.low);
}

export function times(a: Wide, b: Wide): Wide {
  const high = a.high * b.high;
  return exactSum(high, productError(a.high, b.high) + a.high * b.low + a.low * b.high);
}

export function over(a: Wide, b: Wide): Wide {
  const guess = a.high / b.high;
  const remainder = a.high - guess * b.high - productError(guess, b.high) + a.low - guess * b.low;
  return exactSum(guess, remainder / b.high);
}

/** Knuth's two-sum. */
export function exactSum(a: number, b: number): Wide {
  const high = a + b;
  const fromB = high - a;
  return { high, low: a - (high - fromB) + (b - fromB) };
}

/** What rounding took from `a * b`, by Dekker's method: products of half-length factors are exact. */
function productError(a: number, b: number): number {
  const aHigh = split(a);
  const bHigh = split(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The leading 26 bits. */
function split(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}
