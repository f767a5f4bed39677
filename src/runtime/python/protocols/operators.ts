import { typeError } from '../model/exceptions.js';
import { NotImplemented } from '../model/object.js';
import { refusePromise } from '../model/promises.js';
import { typeName, typeOf } from '../model/types.js';
import { callSpecial } from './call.js';
import { attempt } from './compare.js';

export type BinaryOperator = (left: unknown, right: unknown) => unknown;

/** `left symbol right`, through `__name__` and `__rname__`: https://docs.python.org/3/reference/datamodel.html#object.__radd__ */
export function binaryOperator(name: string, symbol: string): BinaryOperator {
  const dunder = `__${name}__`;
  const reflected = `__r${name}__`;
  return (left, right) => {
    const leftType = typeOf(left);
    const rightType = typeOf(right);
    const rightFirst = rightType.isSubtypeOf(leftType) && rightType.lookup(reflected) !== leftType.lookup(reflected);
    let result = rightFirst ? attempt(right, reflected, left) : NotImplemented;
    if (result === NotImplemented) result = attempt(left, dunder, right);
    if (result === NotImplemented && !rightFirst && leftType !== rightType) result = attempt(right, reflected, left);
    if (result !== NotImplemented) return result;
    for (const operand of [left, right]) refusePromise(operand);
    throw typeError(`unsupported operand type(s) for ${symbol}: '${typeName(left)}' and '${typeName(right)}'`);
  };
}

/** `left symbol= right`: `__iname__` if the left operand has it, otherwise the plain operator. */
export function inPlaceOperator(name: string, plain: BinaryOperator): BinaryOperator {
  const dunder = `__i${name}__`;
  return (left, right) => {
    const result = typeof left === 'object' ? attempt(left, dunder, right) : NotImplemented;
    return result === NotImplemented ? plain(left, right) : result;
  };
}

export function unaryOperator(name: string, label: string): (operand: unknown) => unknown {
  const dunder = `__${name}__`;
  return (operand) => {
    const result = callSpecial(operand, dunder);
    if (result === undefined) throw typeError(`bad operand type for ${label}: '${typeName(operand)}'`);
    return result;
  };
}
