import { checkCharacters } from '../allowance.js';
import { type FormatSpec, pad } from '../formatting/spec.js';

export function signOf(isNegative: boolean, spec: FormatSpec): string {
  if (isNegative) return '-';
  return spec.sign === '-' ? '' : spec.sign;
}

/** Groups and pads a number: `prefix` is its sign and base, `digits` its whole part, and `suffix` all the rest. */
export function layOut(prefix: string, digits: string, suffix: string, spec: FormatSpec, groupSize = 3): string {
  const { grouping, width } = spec;
  if (width === 0) return prefix + group(digits, grouping, groupSize) + suffix;

  const padsInside = spec.align === '=' || (spec.align === '' && spec.zeroPadded);
  if (!padsInside) return pad(prefix + group(digits, grouping, groupSize) + suffix, spec, '>');

  const groupsPadding = grouping !== '' && spec.fill === '0' && digits !== '';
  const whole = groupsPadding ? zeroFill(digits, width - prefix.length - suffix.length, groupSize) : digits;
  return prefix + pad(group(whole, grouping, groupSize) + suffix, { ...spec, width: width - prefix.length }, '>');
}

/** Enough zeros to fill `room` once grouped. A number cannot start with a separator, so it may take one more. */
function zeroFill(digits: string, room: number, groupSize: number): string {
  checkCharacters(room);
  return digits.padStart(room - Math.floor((room - 1) / (groupSize + 1)), '0');
}

function group(digits: string, separator: string, size: number): string {
  if (separator === '' || digits.length <= size) return digits;
  let end = digits.length % size || size;
  let grouped = digits.slice(0, end);
  for (; end < digits.length; end += size) grouped += separator + digits.slice(end, end + size);
  return grouped;
}
