import { functions } from '../../python/model/define.js';
import { OverflowError, pythonError, valueError } from '../../python/model/exceptions.js';
import { asFloat, asInt, makeFloat } from '../../python/model/numbers.js';
import { decompose, magnitudeOf, nearestDouble } from '../../python/numbers/binary.js';
import { add, mul } from '../../python/operators.js';
import { iterate, toList } from '../../python/protocols/iteration.js';
import { real } from './real.js';

/** A sum of products of finite doubles, held exactly as `total * 2 ** exponent`. */
class ExactSum {
  #total = 0n;
  #exponent = 0;

  add(value: number, factor?: number): void {
    if (value === 0) return;
    const [a, aExponent] = decompose(value);
    const [b, bExponent] = factor === undefined ? [1n, 0] : decompose(factor);
    const exponent = Math.min(this.#exponent, aExponent + bExponent);
    const term = (a * b) << BigInt(aExponent + bExponent - exponent);
    this.#total = (this.#total << BigInt(this.#exponent - exponent)) + term;
    this.#exponent = exponent;
  }

  get nearest(): number {
    const size = nearestDouble(magnitudeOf(this.#total), 1n, this.#exponent);
    return this.#total < 0n ? -size : size;
  }
}

function fsum(values: readonly number[]): number {
  if (values.includes(Number.POSITIVE_INFINITY) && values.includes(Number.NEGATIVE_INFINITY)) {
    throw valueError('-inf + inf in fsum');
  }
  const special = values.filter((value) => !Number.isFinite(value));
  if (special.length > 0) return special.reduce((a, b) => a + b);
  const sum = new ExactSum();
  for (const value of values) sum.add(value);
  const { nearest } = sum;
  if (Number.isFinite(nearest) && Number.isFinite(values.reduce((a, b) => a + b, 0))) return nearest;
  throw pythonError(OverflowError, 'intermediate overflow in fsum');
}

/** Products of ints come first. Then those that involve a float are added exactly, up to a pair of any other kind. */
function sumOfProducts(p: readonly unknown[], q: readonly unknown[]): unknown {
  if (p.length !== q.length) throw valueError('Inputs are not the same length');
  let total: unknown = 0;
  let index = 0;
  for (; index < p.length && isIntProduct(p[index], q[index]); index++) total = add(total, mul(p[index], q[index]));
  const sum = new ExactSum();
  const firstFloat = index;
  for (; index < p.length && isFloatProduct(p[index], q[index]); index++) sum.add(real(p[index]), real(q[index]));
  if (index > firstFloat) total = add(total, makeFloat(sum.nearest));
  for (; index < p.length; index++) total = add(total, mul(p[index], q[index]));
  return total;
}

function isIntProduct(a: unknown, b: unknown): boolean {
  return Number.isSafeInteger(a) && Number.isSafeInteger(b);
}

function isFloatProduct(a: unknown, b: unknown): boolean {
  const product = Number(asFloat(a) ?? asInt(a)) * Number(asFloat(b) ?? asInt(b));
  return (asFloat(a) ?? asFloat(b)) !== undefined && Number.isFinite(product);
}

export const sumFunctions = functions({
  'fsum(seq, /)': (values) => makeFloat(fsum(toList(values).map(real))),
  'sumprod(p, q, /)': (p, q) => sumOfProducts(toList(p), toList(q)),
  'prod(iterable, /, *, start?)': (factors, start = 1) => {
    let product = start;
    for (const factor of iterate(factors)) product = mul(product, factor);
    return product;
  },
});
