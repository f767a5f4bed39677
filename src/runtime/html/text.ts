import { Failure } from '../failure.js';
import { BoundMethod, PyFunction } from '../python/model/function.js';
import { refusePromise } from '../python/model/promises.js';
import { jsFunctionType, typeOf } from '../python/model/types.js';
import { findAttribute } from '../python/protocols/attributes.js';
import { format, str } from '../python/protocols/text.js';
import { escapeAttribute, escapeText } from './escape.js';
import { Html } from './trusted.js';

/** A value between tags. */
export function htmlOf(value: unknown): string {
  if (typeof value === 'string') return escapeText(value);
  return Number.isSafeInteger(value) ? `${value}` : htmlOfOther(value);
}

function htmlOfOther(value: unknown): string {
  if (typeof value === 'number') return str(value);
  return value instanceof Html ? value.html : escapeText(textOf(value));
}

/** A replacement field with no spec, in an f-string between tags. */
export function htmlOfField(value: unknown): string {
  if (typeof value === 'string') return escapeText(value);
  return Number.isSafeInteger(value) ? `${value}` : escapeText(format(value, ''));
}

/** A value in an attribute that needs only escaping. */
export function attributeHtmlOf(value: unknown): string {
  return Number.isSafeInteger(value) ? `${value}` : escapeAttribute(textOf(value));
}

/** What a value shows as, before any escaping. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return value == null ? '' : textOfOther(value);
}

function textOfOther(value: unknown): string {
  refuseUnfinished(value);
  return str(value);
}

/** A function or a promise in a page is a forgotten call or `await`. */
export function refuseUnfinished(value: unknown): void {
  if (typeof value !== 'object' && typeof value !== 'function') return;
  refusePromise(value);
  const type = typeOf(value);
  if (type === jsFunctionType || value instanceof PyFunction || value instanceof BoundMethod) {
    const name = str(findAttribute(value, '__name__') || 'f');
    throw new Failure('INVALID_VALUE', `a function cannot be output: call it, as in ${name}()`);
  }
}

export function isOnlyWhitespace(html: string): boolean {
  return html === '' || /^[ \t\n\f\r]*$/.test(html);
}

/** The start of a page, made ready for an `<html>` to follow. An XML declaration has to stay first. */
export function withDoctype(out: string): string {
  if (!isProlog(out)) return out;
  return out.startsWith('<?xml') ? `${out}<!DOCTYPE html>` : `<!DOCTYPE html>${out}`;
}

/** Whether this holds nothing that a doctype would be too late after. */
export function isProlog(out: string): boolean {
  return /^(?:[ \t\n\f\r]|<!--(?:(?!-->).)*-->|<\?[^>]*>)*$/s.test(out);
}
