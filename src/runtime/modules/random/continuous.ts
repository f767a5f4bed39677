// Distributions of floats. The order of each operation is CPython's, since it decides the last bit.

import { makeFloat } from '../../python/model/numbers.js';
import { divide } from '../../python/numbers/float-arithmetic.js';
import { add, mul, sub } from '../../python/operators.js';
import { cos, exp, log, sin } from '../math/nearest.js';
import { real } from '../math/real.js';
import type { Random } from './generator.js';

export function uniform({ twister }: Random, a: unknown, b: unknown): unknown {
  return add(a, mul(sub(b, a), makeFloat(twister.fraction())));
}

export function triangular(
  { twister }: Random,
  from: unknown = makeFloat(0),
  to: unknown = 1,
  mode?: unknown,
): unknown {
  const drawn = twister.fraction();
  const [low, high] = [real(from), real(to)];
  if (mode != null && low === high) return from;
  const peak = mode == null ? 0.5 : (real(mode) - low) / (high - low);
  if (drawn <= peak) return makeFloat(low + (high - low) * Math.sqrt(drawn * peak));
  return makeFloat(high + (low - high) * Math.sqrt((1 - drawn) * (1 - peak)));
}

/** The Box-Muller transform. */
export function gauss(self: Random, mu: unknown = 0, sigma: unknown = 1): unknown {
  let normal = self.spareNormal;
  self.spareNormal = undefined;
  if (normal === undefined) {
    const angle = self.twister.fraction() * (2 * Math.PI);
    const radius = Math.sqrt(-2 * log(1 - self.twister.fraction()));
    normal = cos(angle) * radius;
    self.spareNormal = sin(angle) * radius;
  }
  return makeFloat(real(mu) + normal * real(sigma));
}

/** 4 e^(-1/2) / √2. */
const RATIO_BOUND = 1.7155277699214135;

/** Kinderman and Monahan's ratio of uniform deviates. */
export function normalvariate({ twister }: Random, mu: unknown = 0, sigma: unknown = 1): unknown {
  for (;;) {
    const numerator = RATIO_BOUND * (twister.fraction() - 0.5);
    const denominator = 1 - twister.fraction();
    const normal = numerator / denominator;
    if ((normal * normal) / 4 <= -log(denominator)) return makeFloat(real(mu) + normal * real(sigma));
  }
}

export function lognormvariate(self: Random, mu: unknown, sigma: unknown): unknown {
  return makeFloat(exp(real(normalvariate(self, mu, sigma))));
}

export function expovariate({ twister }: Random, rate: unknown = 1): unknown {
  return makeFloat(divide(-log(1 - twister.fraction()), real(rate)));
}
