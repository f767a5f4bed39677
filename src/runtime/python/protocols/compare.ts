import { typeError } from '../model/exceptions.js';
import { NotImplemented } from '../model/object.js';
import { refusePromise } from '../model/promises.js';
import { typeName, typeOf } from '../model/types.js';
import { callSpecial } from './call.js';
import { isTrue } from './truth.js';

/** Python's `is`. */
export function is(left: unknown, right: unknown): boolean {
  return left === right || (left == null && right == null) || Object.is(left, right);
}

/** Equality as containers test it: an object is always equal to itself. */
export function equals(left: unknown, right: unknown): boolean {
  return is(left, right) || isTrue(eq(left, right));
}

// The operators give whatever the dunder gives, which need not be a bool.

export function eq(left: unknown, right: unknown): unknown {
  if (arePrimitivesAlike(left, right)) return left === right;
  const result = compareRichly(left, right, '__eq__', '__eq__');
  return result === NotImplemented ? is(left, right) : result;
}

export function ne(left: unknown, right: unknown): unknown {
  if (arePrimitivesAlike(left, right)) return left !== right;
  const result = compareRichly(left, right, '__ne__', '__ne__');
  return result === NotImplemented ? !is(left, right) : result;
}

export function lt(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') return left < right;
  return order(left, right, '<', '__lt__', '__gt__');
}

export function le(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') return left <= right;
  return order(left, right, '<=', '__le__', '__ge__');
}

export function gt(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') return left > right;
  return order(left, right, '>', '__gt__', '__lt__');
}

export function ge(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') return left >= right;
  return order(left, right, '>=', '__ge__', '__le__');
}

function arePrimitivesAlike(left: unknown, right: unknown): boolean {
  return typeof left === 'string' ? typeof right === 'string' : typeof left === 'number' && typeof right === 'number';
}

function order(left: unknown, right: unknown, symbol: string, dunder: string, reflected: string): unknown {
  const result = compareRichly(left, right, dunder, reflected);
  if (result !== NotImplemented) return result;
  for (const operand of [left, right]) refusePromise(operand);
  throw typeError(`'${symbol}' not supported between instances of '${typeName(left)}' and '${typeName(right)}'`);
}

/** A subclass on the right is asked first: https://docs.python.org/3/reference/datamodel.html#object.__lt__ */
export function compareRichly(left: unknown, right: unknown, dunder: string, reflected: string): unknown {
  const leftType = typeOf(left);
  const rightType = typeOf(right);
  const rightFirst = leftType !== rightType && rightType.isSubtypeOf(leftType);
  const first = rightFirst ? attempt(right, reflected, left) : attempt(left, dunder, right);
  if (first !== NotImplemented) return first;
  return rightFirst ? attempt(left, dunder, right) : attempt(right, reflected, left);
}

/** Calls a binary dunder. A type that lacks it counts as having answered `NotImplemented`. */
export function attempt(self: unknown, dunder: string, other: unknown): unknown {
  const result = callSpecial(self, dunder, other);
  return result === undefined ? NotImplemented : result;
}

/** The six comparison methods of a totally ordered type. `compare` gives a sign, NaN, or undefined for a foreign type. */
export function comparisons<Self>(compare: (self: Self, other: unknown) => number | undefined) {
  const method = (holds: (sign: number) => boolean) => (self: Self, other: unknown) => {
    const sign = compare(self, other);
    return sign === undefined ? NotImplemented : holds(sign);
  };
  return {
    '__eq__(other, /)': method((sign) => sign === 0),
    '__ne__(other, /)': method((sign) => sign !== 0),
    '__lt__(other, /)': method((sign) => sign < 0),
    '__le__(other, /)': method((sign) => sign <= 0),
    '__gt__(other, /)': method((sign) => sign > 0),
    '__ge__(other, /)': method((sign) => sign >= 0),
  };
}
