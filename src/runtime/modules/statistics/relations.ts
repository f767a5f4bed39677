// How two series go together.

import { Dict } from '../../python/collections/dict.js';
import { functions } from '../../python/model/define.js';
import { valueError } from '../../python/model/exceptions.js';
import { makeFloat } from '../../python/model/numbers.js';
import { sub } from '../../python/operators.js';
import { call } from '../../python/protocols/call.js';
import { asStr } from '../../python/protocols/expect.js';
import { toList } from '../../python/protocols/iteration.js';
import { repr } from '../../python/protocols/text.js';
import { isTrue } from '../../python/protocols/truth.js';
import { namedTupleType } from '../collections/namedtuple.js';
import { statisticsError } from './error.js';
import { fsum, sumprod } from './floats.js';
import { sorted } from './ranks.js';
import { floatRoot, ratioOf } from './sample.js';

type Series = readonly unknown[];

function paired(name: string, x: unknown, y: unknown): [Series, Series] {
  const [xs, ys] = [toList(x), toList(y)];
  if (xs.length !== ys.length)
    throw statisticsError(`${name} requires that both inputs have same number of data points`);
  if (xs.length < 2) throw statisticsError(`${name} requires at least two data points`);
  return [xs, ys];
}

const meanOf = (series: Series) => fsum(series) / series.length;

function centred(series: Series): Series {
  const mean = makeFloat(meanOf(series));
  return series.map((item) => sub(item, mean));
}

/** The rank of each item, less the mean rank. Equal items share theirs. */
function centredRanks(series: Series): Series {
  const [firsts, lasts] = [new Dict(), new Dict()];
  for (const [rank, item] of sorted(series).entries()) {
    firsts.set(item, firsts.get(item) ?? rank);
    lasts.set(item, rank);
  }
  return series.map((item) => makeFloat((Number(firsts.get(item)) + Number(lasts.get(item)) - series.length + 1) / 2));
}

function covariance(x: unknown, y: unknown): number {
  const [xs, ys] = paired('covariance', x, y);
  return sumprod(centred(xs), centred(ys)) / (xs.length - 1);
}

function correlation(x: unknown, y: unknown, method: unknown = 'linear'): number {
  const [xs, ys] = paired('correlation', x, y);
  const name = asStr(method);
  if (name !== 'linear' && name !== 'ranked') throw valueError(`Unknown method: ${repr(method)}`);
  const centre = name === 'ranked' ? centredRanks : centred;
  const [dx, dy] = [centre(xs), centre(ys)];
  const scale = rootOfProduct(sumprod(dx, dx), sumprod(dy, dy));
  if (scale === 0) throw statisticsError('at least one of the inputs is constant');
  return sumprod(dx, dy) / scale;
}

function rootOfProduct(a: number, b: number): number {
  return Number.isFinite(a) && Number.isFinite(b)
    ? floatRoot(ratioOf(makeFloat(a)).times(ratioOf(makeFloat(b))))
    : a * b;
}

const LinearRegression = namedTupleType('LinearRegression', ['slope', 'intercept']);
LinearRegression.members.set('__module__', 'statistics');

function linearRegression(x: unknown, y: unknown, proportional: unknown): unknown {
  const [xs, ys] = paired('linear regression', x, y);
  const isThroughZero = isTrue(proportional);
  const [dx, dy] = isThroughZero ? [xs, ys] : [centred(xs), centred(ys)];
  const spread = sumprod(dx, dx);
  if (spread === 0) throw statisticsError('x is constant');
  const slope = sumprod(dx, dy) / spread;
  return call(LinearRegression, [makeFloat(slope), makeFloat(isThroughZero ? 0 : meanOf(ys) - slope * meanOf(xs))]);
}

export const relationFunctions = functions({
  'covariance(x, y, /)': (x, y) => makeFloat(covariance(x, y)),
  'correlation(x, y, /, *, method?)': (x, y, method) => makeFloat(correlation(x, y, method)),
  'linear_regression(x, y, /, *, proportional?)': linearRegression,
});
