import { escapeCodePoint } from '../protocols/text.js';
import { codePointAt } from './code-points.js';

const UNPRINTABLE = /(?! )[\p{C}\p{Z}]/gu;
const NOT_VISIBLE_ASCII = /[^ -~]/g;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

export function isPrintable(text: string): boolean {
  return text.search(UNPRINTABLE) < 0;
}

export function quoteStr(text: string): string {
  return quote(text, UNPRINTABLE);
}

/** `text` has one character for each byte. */
export function quoteBytes(text: string): string {
  return `b${quote(text, NOT_VISIBLE_ASCII)}`;
}

function quote(text: string, unprintable: RegExp): string {
  if (!/[^ -~]|['\\]/.test(text)) return `'${text}'`;
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text
    .replace(mark === '"' ? /\\/g : /['\\]/g, '\\$&')
    .replace(unprintable, (character) => SHORT_ESCAPES[character] ?? escapeCodePoint(codePointAt(character, 0)));
  return mark + escaped + mark;
}
