import { parseFormatSpec } from '../formatting/spec.js';
import { typeError } from '../model/exceptions.js';
import { typeName } from '../model/types.js';
import { formatFloat, formatInt } from '../numbers/format.js';
import { floatRepr } from '../numbers/repr.js';
import { callSpecial } from './call.js';
import { asStr } from './expect.js';

export function str(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Number.isSafeInteger(value)) return `${value}`;
  return typeof value === 'number' && !Number.isInteger(value) ? floatRepr(value) : textFrom(value, '__str__');
}

export function repr(value: unknown): string {
  return textFrom(value, '__repr__');
}

export function ascii(value: unknown): string {
  return repr(value).replace(/[^\0-\x7f]/gu, (character) => escapeCodePoint(character.codePointAt(0) ?? 0));
}

/** A code point as `\xe9`, `\u20ac` or `\U0001f600`. */
export function escapeCodePoint(codePoint: number): string {
  const hex = codePoint.toString(16);
  if (codePoint <= 0xff) return `\\x${hex.padStart(2, '0')}`;
  return codePoint <= 0xffff ? `\\u${hex.padStart(4, '0')}` : `\\U${hex.padStart(8, '0')}`;
}

export function format(value: unknown, spec: string): string {
  if (spec === '' && (typeof value === 'string' || typeof value === 'number')) return str(value);
  if (typeof value === 'number') {
    if (!Number.isInteger(value)) return formatFloat(value, parseFormatSpec(spec, 'float'));
    if (Number.isSafeInteger(value)) return formatInt(value + 0, parseFormatSpec(spec, 'int'));
  }
  return textFrom(value, '__format__', spec);
}

function textFrom(value: unknown, dunder: string, ...args: unknown[]): string {
  const result = callSpecial(value, dunder, ...args);
  const text = asStr(result);
  if (text === undefined) throw typeError(`${dunder} returned non-string (type ${typeName(result)})`);
  return text;
}

const beingShown = new Set<unknown>();

/** Shows a container, or gives `placeholder` if the container is met again inside itself. */
export function reprOnce(container: unknown, placeholder: string, show: () => string): string {
  if (beingShown.has(container)) return placeholder;
  beingShown.add(container);
  try {
    return show();
  } finally {
    beingShown.delete(container);
  }
}
