import { elementaryFunctions } from './elementary.js';
import { floatFunctions } from './floats.js';
import { integerFunctions } from './integers.js';
import { specialFunctions } from './special.js';
import { sumFunctions } from './sums.js';

export const members: Record<string, unknown> = {
  ...elementaryFunctions,
  ...floatFunctions,
  ...integerFunctions,
  ...specialFunctions,
  ...sumFunctions,
  e: Math.E,
  inf: Number.POSITIVE_INFINITY,
  nan: Number.NaN,
  pi: Math.PI,
  tau: 2 * Math.PI,
};
