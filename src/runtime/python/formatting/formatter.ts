import { WholeFloat } from '../model/numbers.js';
import { format } from '../protocols/text.js';

type Formatter = (value: unknown) => string;

const FIXED = /^(,?)\.([0-6])([f%])$/;
const WHOLE = /^(?:(,)|0([1-9]))?d?$/;

/**
 * `format` for a spec that is known ahead. The everyday specs are done by arithmetic, for the numbers that allow it.
 * Only other results go through `escaper`, since digits never need it.
 */
export function formatter(spec: string, escaper = (text: string) => text): Formatter {
  const general: Formatter = (value) => escaper(format(value, spec));
  const [isFixed, separator, places, type] = FIXED.exec(spec) ?? [];
  if (isFixed) return fixedPoint(Number(places), separator === ',', type === '%', general);

  const [isWhole, comma, width = '0'] = WHOLE.exec(spec) ?? [];
  if (!isWhole) return general;
  const digits = Number(width);
  return (value) => {
    if (typeof value !== 'number' || !Number.isSafeInteger(value) || value < 0) return general(value);
    return comma ? grouped(value) : zeroPadded(value, digits);
  };
}

/** Below this a scaled value is off by under a millionth, so it rounds as the exact one does unless it is near a tie. */
const MOST_SCALED = 2 ** 31;
const NEAR_A_TIE = 0.5 - 1e-6;

function fixedPoint(places: number, isGrouped: boolean, isPercent: boolean, general: Formatter): Formatter {
  const scale = 10 ** places;
  const suffix = isPercent ? '%' : '';
  return (value) => {
    const number = value instanceof WholeFloat ? value.value : value;
    if (typeof number !== 'number' || number === 0) return general(value);
    const scaled = Math.abs(isPercent ? number * 100 : number) * scale;
    const rounded = Math.round(scaled);
    if (!(scaled < MOST_SCALED && Math.abs(scaled - rounded) < NEAR_A_TIE)) return general(value);

    const whole = Math.floor(rounded / scale);
    const fraction = places === 0 ? '' : `.${zeroPadded(rounded - whole * scale, places)}`;
    return (number < 0 ? '-' : '') + (isGrouped ? grouped(whole) : `${whole}`) + fraction + suffix;
  };
}

function grouped(whole: number): string {
  if (whole < 1000) return `${whole}`;
  const last = whole % 1000;
  return `${grouped((whole - last) / 1000)},${zeroPadded(last, 3)}`;
}

/** By how many are missing. A lookup is several times quicker than `padStart`. */
const ZEROS = Array.from({ length: 10 }, (_, count) => '0'.repeat(count));

function zeroPadded(whole: number, width: number): string {
  const digits = `${whole}`;
  return digits.length < width ? ZEROS[width - digits.length] + digits : digits;
}
