import { define } from '../model/define.js';
import { asInt } from '../model/numbers.js';
import { NotImplemented } from '../model/object.js';
import { boolType } from '../model/types.js';
import { isTrue } from '../protocols/truth.js';
import { intOperations } from './operations.js';

/** A bitwise operator keeps two bools a bool. Each is commutative, so one method serves both sides. */
function bitwiseMethods(name: 'and' | 'or' | 'xor') {
  const method = (self: boolean, other: unknown) => {
    const operand = asInt(other);
    if (operand === undefined) return NotImplemented;
    const result = intOperations[name](Number(self), operand);
    return typeof other === 'boolean' ? result === 1 : result;
  };
  return { [`__${name}__(value, /)`]: method, [`__r${name}__(value, /)`]: method };
}

define(boolType, (value) => (typeof value === 'boolean' ? value : undefined))
  .construct('object?, /', isTrue)
  .methods({
    ...bitwiseMethods('and'),
    ...bitwiseMethods('or'),
    ...bitwiseMethods('xor'),
    '__repr__()': (self) => (self ? 'True' : 'False'),
  });
