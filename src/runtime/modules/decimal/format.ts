import { checkCharacters } from '../../python/allowance.js';
import { type FormatSpec, parseFormatSpec } from '../../python/formatting/spec.js';
import { isRaised, ValueError, valueError } from '../../python/model/exceptions.js';
import { groupFraction } from '../../python/numbers/format.js';
import { layOut, signOf } from '../../python/numbers/layout.js';
import type { Settings } from './context.js';
import { type Rounding, roundTo, roundToDigits } from './rounding.js';
import { exponentText, nameOf, needsExponent, splitDigits } from './text.js';
import { Value } from './value.js';

/** The digits of a number, and how they are laid out. */
interface Shown {
  readonly rounded: Value;
  /** How many digits come before the point. */
  readonly point: number;
  /** Zeros fill the fraction out to this length. */
  readonly places?: number;
  readonly exponent?: number;
}

type Style = (value: Value, precision: number | undefined, rounding: Rounding) => Shown;

const fixed: Style = (value, places, rounding) => {
  const rounded = places !== undefined && value.exponent < -places ? roundTo(value, -places, rounding) : value;
  return { rounded, point: Math.min(rounded.adjusted + 1, rounded.isZero ? 1 : Number.POSITIVE_INFINITY), places };
};

const scientific: Style = (value, places, rounding) => {
  const rounded = places === undefined ? value : roundToDigits(value, places + 1, rounding);
  return { rounded, point: 1, places, exponent: rounded.adjusted + (rounded.isZero ? (places ?? 0) : 0) };
};

const general: Style = (value, precision, rounding) => {
  const rounded = precision === undefined ? value : roundToDigits(value, precision || 1, rounding);
  return (needsExponent(rounded) ? scientific : fixed)(rounded, undefined, rounding);
};

const STYLES: Readonly<Record<string, Style>> = {
  '': general,
  g: general,
  n: general,
  e: scientific,
  f: fixed,
  '%': fixed,
};

export function formatValue(value: Value, text: string, { rounding, capitals }: Settings): string {
  const spec = parse(text);
  const style = STYLES[spec.type.toLowerCase()];
  if (!style || (spec.zeroPadded && spec.align)) throw invalidSpec();
  const percent = spec.type === '%' ? '%' : '';
  if (!value.isFinite) {
    const spaced = spec.zeroPadded ? { ...spec, fill: ' ', zeroPadded: false } : spec;
    return layOut(signOf(value.isNegative, spec), '', nameOf(value) + percent, spaced);
  }

  const scaled = percent ? new Value(value.isNegative, value.coefficient, value.exponent + 2) : value;
  const { rounded, point, places = 0, exponent } = style(scaled, spec.precision, rounding);
  checkCharacters(places);
  const [before, after] = splitDigits(rounded.digits, point);
  const digits = after.padEnd(places, '0');
  const fraction = digits || spec.alternate ? `.${groupFraction(digits, spec.fractionGrouping)}` : '';
  const isCapital = spec.type ? spec.type !== spec.type.toLowerCase() : capitals;
  const suffix = exponent === undefined ? percent : exponentText(isCapital ? 'E' : 'e', exponent);
  const showsMinus = value.isNegative && !(spec.noNegativeZero && rounded.isZero);
  const sign = signOf(showsMinus, spec);
  if (spec.zeroPadded) return layOut(sign, before, fraction + suffix, spec);
  // A fill that happens to be a zero is not grouped, as it would be for a float.
  return layOut(sign, layOut('', before, '', { ...spec, width: 0 }), fraction + suffix, { ...spec, grouping: '' });
}

function parse(text: string): FormatSpec {
  try {
    return parseFormatSpec(text, 'Decimal');
  } catch (error) {
    throw isRaised(error, ValueError) ? invalidSpec() : error;
  }
}

const invalidSpec = () => valueError('invalid format string');
