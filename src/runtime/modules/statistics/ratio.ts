import { checkedInt } from '../../python/allowance.js';
import { makeInt } from '../../python/model/numbers.js';
import { lcm } from '../math/integers.js';

/** An exact fraction, not always in its lowest terms. `bottom` is positive. */
export class Ratio {
  constructor(
    readonly top: bigint,
    readonly bottom = 1n,
  ) {}

  plus({ top, bottom }: Ratio): Ratio {
    if (bottom === this.bottom) return new Ratio(this.top + top, bottom);
    const common = BigInt(lcm(makeInt(this.bottom), makeInt(bottom)));
    return new Ratio(this.top * (common / this.bottom) + top * (common / bottom), common);
  }

  minus({ top, bottom }: Ratio): Ratio {
    return this.plus(new Ratio(-top, bottom));
  }

  times({ top, bottom }: Ratio): Ratio {
    return new Ratio(checkedInt(this.top * top), checkedInt(this.bottom * bottom));
  }

  squared(): Ratio {
    return this.times(this);
  }

  /** `count` is positive. */
  over(count: number): Ratio {
    return new Ratio(this.top, this.bottom * BigInt(count));
  }
}

export function total(ratios: readonly Ratio[]): Ratio {
  // Data has few denominators, so most terms are added with no need for a common one.
  const tops = new Map<bigint, bigint>();
  for (const { top, bottom } of ratios) tops.set(bottom, (tops.get(bottom) ?? 0n) + top);
  return [...tops].reduce((sum, [bottom, top]) => sum.plus(new Ratio(top, bottom)), new Ratio(0n));
}
