import { checkBits } from '../../python/allowance.js';
import { functions } from '../../python/model/define.js';
import { valueError } from '../../python/model/exceptions.js';
import { type Int, makeInt } from '../../python/model/numbers.js';
import { integerRoot } from '../../python/numbers/binary.js';
import { absolute, floorDivide, modulo, multiply, subtract } from '../../python/numbers/int-arithmetic.js';
import { expectInt } from '../../python/protocols/expect.js';

/** `top × (top - 1) × …`, of `count` factors. Halving keeps the operands alike in size, which multiplies fastest. */
function fallingProduct(top: Int, count: Int): Int {
  if (count < 2) return count === 0 ? 1 : top;
  // Every factor but 1 adds a bit at least.
  checkBits(Number(count) - 1);
  const half = Number(count) >> 1;
  return multiply(fallingProduct(top, half), fallingProduct(subtract(top, half), subtract(count, half)));
}

function factorial(given: unknown): Int {
  const n = expectInt(given);
  if (n < 0) throw valueError('factorial() not defined for negative values');
  return fallingProduct(n, n);
}

function count(name: string, given: unknown): Int {
  const int = expectInt(given);
  if (int < 0) throw valueError(`${name} must be a non-negative integer`);
  return int;
}

function permutations(n: Int, k: Int): Int {
  return k > n ? 0 : fallingProduct(n, k);
}

function combinations(n: Int, k: Int): Int {
  if (k > n) return 0;
  const rest = subtract(n, k);
  const fewer = rest < k ? rest : k;
  return floorDivide(fallingProduct(n, fewer), fallingProduct(fewer, fewer));
}

function gcd(first: Int, second: Int): Int {
  let [a, b] = [first, second];
  while (b !== 0) [a, b] = [b, modulo(a, b)];
  return absolute(a);
}

export function lcm(a: Int, b: Int): Int {
  return a === 0 || b === 0 ? 0 : absolute(multiply(floorDivide(a, gcd(a, b)), b));
}

export const integerFunctions = functions({
  'factorial(n, /)': factorial,
  'perm(n, k?, /)': (n, k) => (k == null ? factorial(n) : permutations(count('n', n), count('k', k))),
  'comb(n, k, /)': (n, k) => combinations(count('n', n), count('k', k)),
  'gcd(*integers)': (integers: unknown[]) => integers.map(expectInt).reduce(gcd, 0),
  'lcm(*integers)': (integers: unknown[]) => integers.map(expectInt).reduce(lcm, 1),
  'isqrt(n, /)': (given) => {
    const n = expectInt(given);
    if (n < 0) throw valueError('isqrt() argument must be nonnegative');
    return makeInt(integerRoot(BigInt(n)));
  },
});
