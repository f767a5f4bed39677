import { functions } from '../../python/model/define.js';
import { isRaised, typeError, ZeroDivisionError } from '../../python/model/exceptions.js';
import { asFloat, asInt, makeFloat } from '../../python/model/numbers.js';
import { isDecimal } from '../../python/numbers/decimal-classes.js';
import { truediv } from '../../python/operators.js';
import { call } from '../../python/protocols/call.js';
import { equals, gt, le, lt } from '../../python/protocols/compare.js';
import { toList } from '../../python/protocols/iteration.js';
import { isTrue } from '../../python/protocols/truth.js';
import { real } from '../math/real.js';
import { statisticsError } from './error.js';
import { exp, fsum, log, sumprod } from './floats.js';
import { Ratio, total } from './ratio.js';
import { Sample } from './sample.js';

function mean(data: readonly unknown[]): unknown {
  const sample = new Sample(data);
  if (data.length === 0) throw statisticsError('mean requires at least one data point');
  return sample.unbounded ?? sample.convert(total(sample.ratios).over(data.length));
}

function floatMean(data: readonly unknown[], weights: readonly unknown[] | undefined): number {
  if (!weights) {
    if (data.length === 0) throw statisticsError('fmean requires at least one data point');
    return fsum(data) / data.length;
  }
  if (data.length !== weights.length) throw statisticsError('data and weights must be the same length');
  const [weighted, weight] = [sumprod(data, weights), fsum(weights)];
  if (weight === 0) throw statisticsError('sum of weights must be non-zero');
  return weighted / weight;
}

function geometricMean(data: readonly unknown[]): number {
  if (data.length === 0) throw statisticsError('Must have a non-empty dataset');
  const zero = makeFloat(0);
  const factors = data.filter((item) => {
    if (isTrue(gt(item, zero)) || Number.isNaN(real(item))) return true;
    if (equals(item, zero)) return false;
    throw statisticsError('No negative inputs allowed', item);
  });
  const logarithm = fsum(factors.map((factor) => makeFloat(log(factor))));
  if (factors.length === data.length) return exp(logarithm / data.length);
  return Number.isFinite(logarithm) ? 0 : Number.NaN;
}

function expectNotNegative(item: unknown): unknown {
  if (isTrue(lt(item, 0))) throw statisticsError('harmonic mean does not support negative values');
  return item;
}

function harmonicMean(data: readonly unknown[], given: readonly unknown[] | undefined): unknown {
  if (data.length === 0) throw statisticsError('harmonic_mean requires at least one data point');
  if (data.length === 1 && !given) {
    if ((asInt(data[0]) ?? asFloat(data[0])) === undefined && !isDecimal(data[0])) throw typeError('unsupported type');
    return expectNotNegative(data[0]);
  }
  if (given && given.length !== data.length) throw statisticsError('Number of weights does not match data size');
  const weights = given?.map(expectNotNegative) ?? data.map(() => 1);
  const weight = new Sample(weights);
  const shares = sharesOf(data, weights);
  if (!shares) return 0;

  const sum = total(shares.ratios);
  if (shares.unbounded === undefined ? sum.top <= 0n : isTrue(le(shares.unbounded, 0))) {
    throw statisticsError('Weighted sum must be positive');
  }
  if (shares.unbounded !== undefined) return call(shares.type, [truediv(weight.unbounded ?? 1, shares.unbounded)]);
  return shares.convert(total(weight.ratios).times(new Ratio(sum.bottom, sum.top)));
}

/** Each weight over its item. Undefined if an item that counts is zero. */
function sharesOf(data: readonly unknown[], weights: readonly unknown[]): Sample | undefined {
  const share = (item: unknown, weight: unknown) => (isTrue(weight) ? truediv(weight, item) : 0);
  try {
    return new Sample(data.map((item, index) => share(expectNotNegative(item), weights[index])));
  } catch (error) {
    if (isRaised(error, ZeroDivisionError)) return undefined;
    throw error;
  }
}

const optionalList = (items: unknown) => (items == null ? undefined : toList(items));

export const meanFunctions = functions({
  'mean(data)': (data) => mean(toList(data)),
  'fmean(data, weights?)': (data, weights) => makeFloat(floatMean(toList(data), optionalList(weights))),
  'geometric_mean(data)': (data) => makeFloat(geometricMean(toList(data))),
  'harmonic_mean(data, weights?)': (data, weights) => harmonicMean(toList(data), optionalList(weights)),
});
