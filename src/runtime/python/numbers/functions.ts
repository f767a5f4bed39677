import { functions } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { asFloat } from '../model/numbers.js';
import { NotImplemented } from '../model/object.js';
import { typeName, typeOf } from '../model/types.js';
import { pow } from '../operators.js';
import { callSpecial } from '../protocols/call.js';
import { expectInt } from '../protocols/expect.js';
import { binaryOperator, unaryOperator } from '../protocols/operators.js';
import { refuseModulus } from './float.js';
import { absolute } from './int-arithmetic.js';

const inRadix = (prefix: string, radix: number) => (number: unknown) => {
  const int = expectInt(number);
  return (int < 0 ? '-' : '') + prefix + absolute(int).toString(radix);
};

function round(number: unknown, places: unknown): unknown {
  const rounded = places == null ? callSpecial(number, '__round__') : callSpecial(number, '__round__', places);
  if (rounded === undefined) throw typeError(`type ${typeName(number)} doesn't define __round__ method`);
  return rounded;
}

function powerWithModulus(base: unknown, exponent: unknown, modulus: unknown): unknown {
  const [baseType, exponentType] = [typeOf(base), typeOf(exponent)];
  const attempts = [() => callSpecial(base, '__pow__', exponent, modulus)];
  if (exponentType !== baseType) attempts.push(() => callSpecial(exponent, '__rpow__', base, modulus));
  if (exponentType.isSubtypeOf(baseType) && exponentType.lookup('__rpow__') !== baseType.lookup('__rpow__')) {
    attempts.reverse();
  }
  for (const attempt of attempts) {
    const result = attempt();
    if (result !== undefined && result !== NotImplemented) return result;
  }
  if (asFloat(modulus) !== undefined) refuseModulus();
  const types = [base, exponent, modulus].map((operand) => `'${typeName(operand)}'`);
  throw typeError(`unsupported operand type(s) for ** or pow(): ${types.join(', ')}`);
}

export const numberFunctions = functions({
  'abs(x, /)': unaryOperator('abs', 'abs()'),
  'bin(number, /)': inRadix('0b', 2),
  'oct(number, /)': inRadix('0o', 8),
  'hex(number, /)': inRadix('0x', 16),
  'divmod(x, y, /)': binaryOperator('divmod', 'divmod()'),
  'pow(base, exp, mod?)': (base, exponent, modulus) =>
    modulus == null ? pow(base, exponent) : powerWithModulus(base, exponent, modulus),
  'round(number, ndigits?)': round,
});
