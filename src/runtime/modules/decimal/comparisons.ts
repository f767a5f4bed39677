import { asFloat, asInt } from '../../python/model/numbers.js';
import { Instance } from '../../python/model/object.js';
import { probeAttribute } from '../../python/protocols/attributes.js';
import { comparisons } from '../../python/protocols/compare.js';
import { exactProduct } from './arithmetic.js';
import { fromFloat } from './construct.js';
import { currentContext } from './context.js';
import { asOperand, type Decimal, lenientType, resultType } from './decimal.js';
import { FloatOperation, InvalidOperation } from './signals.js';
import { compare, type Value, whole } from './value.js';

/** Unlike arithmetic, a comparison takes a float. Only `==` and `!=` put up with a NaN. */
function comparer(isOrder: boolean) {
  return (self: Decimal, other: unknown): number | undefined => {
    const value = asOperand(other, resultType([self, other])) ?? comparedFloat(other, isOrder);
    if (!value) return self.type === lenientType ? compareWithFraction(self.value, other) : undefined;
    if (!self.value.isNaN && !value.isNaN) return compare(self.value, value);
    if (isOrder || self.value.kind === 'sNaN' || value.kind === 'sNaN') currentContext().signal(InvalidOperation);
    return Number.NaN;
  };
}

function comparedFloat(other: unknown, isOrder: boolean): Value | undefined {
  const float = asFloat(other);
  if (float === undefined) return undefined;
  if (isOrder) currentContext().signal(FloatOperation);
  else currentContext().flags.add(FloatOperation);
  return fromFloat(float);
}

/** A `Fraction` comes from CPython, and leaves it to the decimal to compare the two. */
function compareWithFraction(value: Value, other: unknown): number | undefined {
  if (!(other instanceof Instance)) return undefined;
  const [top, bottom] = ['numerator', 'denominator'].map((name) => asInt(probeAttribute(other, name)));
  if (top === undefined || bottom === undefined) return undefined;
  return value.isNaN ? Number.NaN : compare(exactProduct(value, whole(bottom), currentContext()), whole(top));
}

const equality = comparisons(comparer(false));

export const comparisonMethods = {
  ...comparisons(comparer(true)),
  '__eq__(other, /)': equality['__eq__(other, /)'],
  '__ne__(other, /)': equality['__ne__(other, /)'],
};
