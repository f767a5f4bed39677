import { functions } from '../../python/model/define.js';
import { valueError } from '../../python/model/exceptions.js';
import { mul, sub } from '../../python/operators.js';
import { toList } from '../../python/protocols/iteration.js';
import { statisticsError } from './error.js';
import { type Ratio, total } from './ratio.js';
import { Sample } from './sample.js';

/** The sum of the squares of the distances from `centre`, or else from the exact mean. */
function squaredDistances(data: readonly unknown[], centre: unknown): [Sample, Ratio] {
  if (centre != null) {
    const squares = new Sample(data.map((item) => sub(item, centre)).map((distance) => mul(distance, distance)));
    return [squares, total(squares.ratios)];
  }
  const sample = new Sample(data);
  const squares = total(sample.ratios.map((ratio) => ratio.squared()));
  return [
    sample,
    squares.minus(
      total(sample.ratios)
        .squared()
        .over(data.length || 1),
    ),
  ];
}

/** `lost` is 1 for a sample, whose mean takes up one of its degrees of freedom, and 0 for a whole population. */
function measure(name: string, lost: number, finish: (sample: Sample, variance: Ratio) => unknown) {
  return (data: unknown, centre: unknown) => {
    const items = toList(data);
    const [sample, sum] = squaredDistances(items, centre);
    if (items.length > lost) return finish(sample, sum.over(items.length - lost));
    throw statisticsError(`${name} requires at least ${lost ? 'two data points' : 'one data point'}`);
  };
}

const variance = (sample: Sample, square: Ratio) => sample.unbounded ?? sample.convert(square);

function deviation(sample: Sample, square: Ratio): unknown {
  if (sample.unbounded !== undefined) throw valueError('inf or nan encountered in data');
  return sample.convertRoot(square);
}

export const spreadFunctions = functions({
  'variance(data, xbar?)': measure('variance', 1, variance),
  'pvariance(data, mu?)': measure('pvariance', 0, variance),
  'stdev(data, xbar?)': measure('stdev', 1, deviation),
  'pstdev(data, mu?)': measure('pstdev', 0, deviation),
});
