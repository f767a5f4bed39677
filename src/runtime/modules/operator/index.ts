import { unsupported } from '../../failure.js';
import { isSame } from '../../python/collections/ordering.js';
import { countItem } from '../../python/collections/sequences.js';
import { asMapping } from '../../python/host/mapping.js';
import { functions } from '../../python/model/define.js';
import { typeError, valueError } from '../../python/model/exceptions.js';
import { type Code, PyFunction } from '../../python/model/function.js';
import { PyIterator } from '../../python/model/iterator.js';
import { type Keywords, NotImplemented, unwrap } from '../../python/model/object.js';
import { typeName, typeOf } from '../../python/model/types.js';
import * as arithmetic from '../../python/operators.js';
import { call, callSpecial } from '../../python/protocols/call.js';
import { eq, ge, gt, is, le, lt, ne } from '../../python/protocols/compare.js';
import { expectInt, expectSize } from '../../python/protocols/expect.js';
import { deleteItem, getItem, isIn, setItem } from '../../python/protocols/items.js';
import { iterate } from '../../python/protocols/iteration.js';
import { unaryOperator } from '../../python/protocols/operators.js';
import { findLength, isTrue } from '../../python/protocols/truth.js';
import { getters } from './getters.js';

function concatenation(join: Code): Code {
  return (left, right) => {
    if (typeOf(left).lookup('__getitem__') != null && !asMapping(left)) return join(left, right);
    throw typeError(`'${typeName(left)}' object can't be concatenated`);
  };
}

function indexOf(sequence: unknown, value: unknown): number {
  let index = 0;
  for (const item of iterate(sequence)) {
    if (isSame(item, value)) return index;
    index++;
  }
  throw valueError('sequence.index(x): x not in sequence');
}

function lengthHint(object: unknown, fallback: unknown = 0): number {
  const otherwise = expectSize(fallback);
  if (unwrap(object) instanceof PyIterator) throw unsupported('`length_hint` of a built-in iterator');
  const hint = findLength(object) ?? callSpecial(object, '__length_hint__');
  const size = hint === undefined || hint === NotImplemented ? otherwise : expectSize(hint);
  if (size < 0 && size !== otherwise) throw valueError('__length_hint__() should return >= 0');
  return size;
}

function taking(notation: string, table: Record<string, Code>): Record<string, PyFunction> {
  return Object.fromEntries(Object.entries(table).map(([name, code]) => [name, new PyFunction(name, notation, code)]));
}

const { neg, pos, invert, and, or, add, sub, mul, matmul, truediv, floordiv, mod, pow, lshift, rshift, xor } =
  arithmetic;
const { iadd, isub, imul, imatmul, itruediv, ifloordiv, imod, ipow, ilshift, irshift, iand, ior, ixor } = arithmetic;

/** These also go by the name of their dunder, as `add` does by `__add__`. */
const operators = {
  ...taking('a, /', { neg, pos, invert, inv: invert, abs: unaryOperator('abs', 'abs()'), index: expectInt }),
  ...taking('a, b, /', { lt, le, eq, ne, ge, gt, and_: and, or_: or, xor, lshift, rshift }),
  ...taking('a, b, /', { add, sub, mul, matmul, truediv, floordiv, mod, pow }),
  ...taking('a, b, /', {
    iadd,
    isub,
    imul,
    imatmul,
    itruediv,
    ifloordiv,
    imod,
    ipow,
    ilshift,
    irshift,
    iand,
    ior,
    ixor,
  }),
  ...functions({
    'not_(a, /)': (value) => !isTrue(value),
    'concat(a, b, /)': concatenation(add),
    'iconcat(a, b, /)': concatenation(iadd),
    'contains(a, b, /)': (container, item) => isIn(item, container),
    'getitem(a, b, /)': getItem,
    'setitem(a, b, c, /)': setItem,
    'delitem(a, b, /)': deleteItem,
    'call(obj, /, *args, **kwargs)': (callee, args: unknown[], keywords: Keywords) => call(callee, args, keywords),
  }),
};

export const members: Record<string, unknown> = {
  ...getters,
  ...operators,
  ...Object.fromEntries(Object.entries(operators).map(([name, code]) => [`__${name.replace(/_$/, '')}__`, code])),
  ...functions({
    'truth(a, /)': isTrue,
    'is_(a, b, /)': is,
    'is_not(a, b, /)': (left, right) => !is(left, right),
    'is_none(a, /)': (value) => value === null,
    'is_not_none(a, /)': (value) => value !== null,
    'countOf(a, b, /)': (sequence, value) => countItem(iterate(sequence), value),
    'indexOf(a, b, /)': indexOf,
    'length_hint(obj, default?, /)': lengthHint,
  }),
};
