/**
 * Python's operators, named as in its `operator` module. Each tries up to three tiers: a test for the commonest
 * operands that is small enough for V8 to inline, then arithmetic on any two plain numbers, then the dunders.
 * Generated code passes a third argument, which they all ignore.
 */

import { WholeFloat } from './model/numbers.js';
import { floatOperations, intOperations } from './numbers/operations.js';
import { type BinaryOperator, binaryOperator, inPlaceOperator, unaryOperator } from './protocols/operators.js';
import { concatenate } from './text/building.js';

/** The last two tiers of an operator that takes ints and floats. */
function arithmetic(name: keyof typeof floatOperations, symbol: string): BinaryOperator {
  const onInts = intOperations[name];
  const onFloats = floatOperations[name];
  const dispatch = binaryOperator(name, symbol);
  return (left, right) => {
    const a = plainNumber(left);
    const b = plainNumber(right);
    if (a === undefined || b === undefined) return dispatch(left, right);
    return Number.isInteger(left) && Number.isInteger(right) ? onInts(a, b) : onFloats(a, b);
  };
}

/** The last two tiers of an operator that takes ints alone. */
function bitwise(name: keyof typeof intOperations, symbol: string): BinaryOperator {
  const onInts = intOperations[name];
  const dispatch = binaryOperator(name, symbol);
  return (left, right) => (isSafeInt(left) && isSafeInt(right) ? onInts(left + 0, right + 0) : dispatch(left, right));
}

// Throughout, adding zero turns JavaScript's -0 into the int 0.

/** The value of a float or of a safe int. */
function plainNumber(value: unknown): number | undefined {
  if (typeof value !== 'number') return value instanceof WholeFloat ? value.value : undefined;
  return Number.isSafeInteger(value) || !Number.isInteger(value) ? value + 0 : undefined;
}

function isSafeInt(value: unknown): value is number {
  return Number.isSafeInteger(value);
}

/** A finite result with a fraction can only be a float, and needs no box. */
function hasFraction(value: number): boolean {
  return Math.floor(value) < value;
}

/** Whether JavaScript's sum, difference or product is Python's as it stands. */
function isFinal(result: number, left: number, right: number): boolean {
  return hasFraction(result) || (Number.isSafeInteger(result) && Number.isInteger(left) && Number.isInteger(right));
}

const addSlowly = arithmetic('add', '+');
const subSlowly = arithmetic('sub', '-');
const mulSlowly = arithmetic('mul', '*');
const truedivSlowly = arithmetic('truediv', '/');
const floordivSlowly = arithmetic('floordiv', '//');
const modSlowly = arithmetic('mod', '%');
const negSlowly = unaryOperator('neg', 'unary -');

export function add(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (isFinal(sum, left, right)) return sum + 0;
  } else if (typeof left === 'string' && typeof right === 'string') return concatenate(left, right);
  return addSlowly(left, right);
}

export function sub(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') {
    const difference = left - right;
    if (isFinal(difference, left, right)) return difference + 0;
  }
  return subSlowly(left, right);
}

export function mul(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') {
    const product = left * right;
    if (isFinal(product, left, right)) return product + 0;
  }
  return mulSlowly(left, right);
}

export function truediv(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') {
    const quotient = left / right;
    if (hasFraction(quotient)) return quotient;
  }
  return truedivSlowly(left, right);
}

export function floordiv(left: unknown, right: unknown): unknown {
  return isSafeInt(left) && isSafeInt(right) && right > 0 ? Math.floor(left / right) + 0 : floordivSlowly(left, right);
}

export function mod(left: unknown, right: unknown): unknown {
  return isSafeInt(left) && isSafeInt(right) && left >= 0 && right > 0 ? (left % right) + 0 : modSlowly(left, right);
}

export function neg(operand: unknown): unknown {
  return typeof operand === 'number' ? 0 - operand : negSlowly(operand);
}

export const pow = arithmetic('pow', '** or pow()');
export const matmul = binaryOperator('matmul', '@');
export const lshift = bitwise('lshift', '<<');
export const rshift = bitwise('rshift', '>>');
export const and = bitwise('and', '&');
export const or = bitwise('or', '|');
export const xor = bitwise('xor', '^');
export const pos = unaryOperator('pos', 'unary +');
export const invert = unaryOperator('invert', 'unary ~');

const iaddSlowly = inPlaceOperator('add', arithmetic('add', '+='));
const isubSlowly = inPlaceOperator('sub', arithmetic('sub', '-='));
const imulSlowly = inPlaceOperator('mul', arithmetic('mul', '*='));
const itruedivSlowly = inPlaceOperator('truediv', arithmetic('truediv', '/='));
const ifloordivSlowly = inPlaceOperator('floordiv', arithmetic('floordiv', '//='));
const imodSlowly = inPlaceOperator('mod', arithmetic('mod', '%='));

function areNumbers(left: unknown, right: unknown): boolean {
  return typeof left === 'number' && typeof right === 'number';
}

export function iadd(left: unknown, right: unknown): unknown {
  if (typeof left === 'string' && typeof right === 'string') return concatenate(left, right);
  return areNumbers(left, right) ? add(left, right) : iaddSlowly(left, right);
}

export function isub(left: unknown, right: unknown): unknown {
  return areNumbers(left, right) ? sub(left, right) : isubSlowly(left, right);
}

export function imul(left: unknown, right: unknown): unknown {
  return areNumbers(left, right) ? mul(left, right) : imulSlowly(left, right);
}

export function itruediv(left: unknown, right: unknown): unknown {
  return areNumbers(left, right) ? truediv(left, right) : itruedivSlowly(left, right);
}

export function ifloordiv(left: unknown, right: unknown): unknown {
  return areNumbers(left, right) ? floordiv(left, right) : ifloordivSlowly(left, right);
}

export function imod(left: unknown, right: unknown): unknown {
  return areNumbers(left, right) ? mod(left, right) : imodSlowly(left, right);
}

export const ipow = inPlaceOperator('pow', arithmetic('pow', '**='));
export const imatmul = inPlaceOperator('matmul', binaryOperator('matmul', '@='));
export const ilshift = inPlaceOperator('lshift', bitwise('lshift', '<<='));
export const irshift = inPlaceOperator('rshift', bitwise('rshift', '>>='));
export const iand = inPlaceOperator('and', bitwise('and', '&='));
export const ior = inPlaceOperator('or', bitwise('or', '|='));
export const ixor = inPlaceOperator('xor', bitwise('xor', '^='));
