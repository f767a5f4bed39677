/** How every decimal library writes a number. */
export const JS_NUMERAL = /^(?:-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|-?Infinity|NaN)$/i;

/**
 * Whether this has the shape of a value of decimal.js, big.js or bignumber.js, or is a Decimal128 of bson's.
 * A class with their methods that prints as `€1.50` is more than a number, so it is not one.
 */
export function isJsDecimal(value: object): boolean {
  if (!('toFixed' in value)) return '_bsontype' in value && value._bsontype === 'Decimal128';
  const hasMethods = typeof value.toFixed === 'function' && ('toNumber' in value || 'plus' in value);
  return hasMethods && JS_NUMERAL.test(value.toString());
}
