import { binaryOperator, inPlaceOperator, unaryOperator } from './protocols/operators.js';

// Named as in Python's `operator` module.
export const add = binaryOperator('add', '+');
export const sub = binaryOperator('sub', '-');
export const mul = binaryOperator('mul', '*');
export const truediv = binaryOperator('truediv', '/');
export const floordiv = binaryOperator('floordiv', '//');
export const mod = binaryOperator('mod', '%');
export const pow = binaryOperator('pow', '** or pow()');
export const matmul = binaryOperator('matmul', '@');
export const lshift = binaryOperator('lshift', '<<');
export const rshift = binaryOperator('rshift', '>>');
export const and = binaryOperator('and', '&');
export const or = binaryOperator('or', '|');
export const xor = binaryOperator('xor', '^');

export const iadd = inPlaceOperator('add', add);
export const isub = inPlaceOperator('sub', sub);
export const imul = inPlaceOperator('mul', mul);
export const itruediv = inPlaceOperator('truediv', truediv);
export const ifloordiv = inPlaceOperator('floordiv', floordiv);
export const imod = inPlaceOperator('mod', mod);
export const ipow = inPlaceOperator('pow', pow);
export const imatmul = inPlaceOperator('matmul', matmul);
export const ilshift = inPlaceOperator('lshift', lshift);
export const irshift = inPlaceOperator('rshift', rshift);
export const iand = inPlaceOperator('and', and);
export const ior = inPlaceOperator('or', or);
export const ixor = inPlaceOperator('xor', xor);

export const neg = unaryOperator('neg', 'unary -');
export const pos = unaryOperator('pos', 'unary +');
export const invert = unaryOperator('invert', 'unary ~');
