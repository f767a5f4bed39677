// Arbitraries that write Python.
import fc from 'fast-check';

export const oneOf = (...choices) => fc.constantFrom(...choices);

/** A template whose holes are arbitraries. */
export const code = (texts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: texts }, ...values));

export const optional = (source) => fc.oneof(fc.constant(''), source);

export const listed = (source, maxLength) =>
  fc.array(source, { maxLength }).map((items) => items.map((item) => `${item}, `).join(''));

export const smallInt = fc.integer({ min: -9, max: 9 }).map((value) => `(${value})`);

export const int = fc.oneof(
  smallInt,
  code`(${fc.bigInt({ min: -(2n ** 90n), max: 2n ** 90n })})`,
  code`(${oneOf('', '-')}2**${oneOf(31, 32, 53, 63, 64)} + ${smallInt})`,
);

export const float = fc.oneof(
  code`float("${fc.double()}")`,
  code`(${fc.integer({ min: -9999, max: 9999 })} / ${oneOf(1, 2, 8, 10, 1000)})`,
  oneOf('0.0', '(-0.0)', '1e16', '1e-5', '9007199254740992.0', 'float("nan")', 'float("-inf")'),
);

export const bool = oneOf('True', 'False');

export const number = fc.oneof({ arbitrary: int, weight: 3 }, { arbitrary: float, weight: 3 }, bool);

/** Few characters, so that searches succeed, and among them those with odd cases, widths and classes. */
const character = oneOf(...'aaabbAZ  1-_,\'"\\\t\n\réßİǅΣ²٣\u00a0\u2028\ufb01\uffff😀𐐀');

export const text = (maxLength) => fc.string({ unit: character, maxLength }).map((value) => JSON.stringify(value));
