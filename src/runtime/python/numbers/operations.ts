import { type Int, makeFloat } from '../model/numbers.js';
import { NotImplemented } from '../model/object.js';
import { tuple } from '../model/tuple.js';
import { intToFloat } from './conversions.js';
import * as floats from './float-arithmetic.js';
import * as ints from './int-arithmetic.js';

/** Takes the bare values of two operands, and gives a Python value. */
type Operation<Operand> = (left: Operand, right: Operand) => unknown;

// Both tables are keyed as the dunders are named.

export const floatOperations = {
  add: (a, b) => makeFloat(a + b),
  sub: (a, b) => makeFloat(a - b),
  mul: (a, b) => makeFloat(a * b),
  truediv: (a, b) => makeFloat(floats.divide(a, b)),
  floordiv: (a, b) => makeFloat(floats.floorDivide(a, b)),
  mod: (a, b) => makeFloat(floats.modulo(a, b)),
  divmod: (a, b) => tuple(makeFloat(floats.floorDivide(a, b)), makeFloat(floats.modulo(a, b))),
  pow: (a, b) => makeFloat(floats.power(a, b)),
} satisfies Record<string, Operation<number>>;

export const intOperations = {
  add: ints.add,
  sub: ints.subtract,
  mul: ints.multiply,
  truediv: (a, b) => makeFloat(ints.divide(a, b)),
  floordiv: ints.floorDivide,
  mod: ints.modulo,
  divmod: (a, b) => tuple(ints.floorDivide(a, b), ints.modulo(a, b)),
  pow: (a, b) => (b < 0 ? floatOperations.pow(intToFloat(a), intToFloat(b)) : ints.power(a, b)),
  lshift: ints.shiftLeft,
  rshift: ints.shiftRight,
  and: ints.and,
  or: ints.or,
  xor: ints.xor,
} satisfies Record<string, Operation<Int>>;

type OperatorMethod<Operand> = (self: Operand, other: unknown, modulus?: unknown) => unknown;

/**
 * The dunder of each operation, and its reflection. `asOperand` gives undefined for a type that the operations
 * do not take. `modularPower` serves `pow` when it is given a third argument.
 */
export function operatorMethods<Operand>(
  operations: Readonly<Record<string, Operation<Operand>>>,
  asOperand: (value: unknown) => Operand | undefined,
  modularPower: (base: Operand, exponent: Operand, modulus: unknown) => unknown,
): Record<string, OperatorMethod<Operand>> {
  const methods: Record<string, OperatorMethod<Operand>> = {};
  for (const [name, operation] of Object.entries(operations)) {
    const apply = (left: Operand | undefined, right: Operand | undefined, modulus: unknown) => {
      if (left === undefined || right === undefined) return NotImplemented;
      return modulus == null ? operation(left, right) : modularPower(left, right, modulus);
    };
    const parameters = name === 'pow' ? 'value, mod?, /' : 'value, /';
    methods[`__${name}__(${parameters})`] = (self, other, modulus) => apply(self, asOperand(other), modulus);
    methods[`__r${name}__(${parameters})`] = (self, other, modulus) => apply(asOperand(other), self, modulus);
  }
  return methods;
}

/** For `comparisons`. JavaScript compares a bigint with a number exactly, as Python does an int with a float. */
export function compareNumbers(a: Int, b: Int | undefined): number | undefined {
  if (b === undefined) return undefined;
  if (a < b) return -1;
  if (a > b) return 1;
  return a <= b ? 0 : Number.NaN;
}
