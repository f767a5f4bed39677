import { decodeHTML } from 'entities/decode';
import { functions } from '../python/model/define.js';
import { asStr, expectStr } from '../python/protocols/expect.js';
import { isIn } from '../python/protocols/items.js';
import { isTrue } from '../python/protocols/truth.js';
import { callMethod } from '../python/statements/calls.js';

const MARKUP = Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;' });
const WITH_QUOTES = [...MARKUP, ...Object.entries({ '"': '&quot;', "'": '&#x27;' })];

/** Like CPython, it takes anything that has a `replace` method. */
function escapeMarkup(value: unknown, quote: unknown = true): unknown {
  let result = value;
  for (const [character, reference] of isTrue(quote) ? WITH_QUOTES : MARKUP) {
    if (typeof result === 'string' && !result.includes(character)) continue;
    result = callMethod(result, 'replace', [character, reference]);
  }
  return result;
}

/** What Python drops when a number refers to it, and a browser keeps. */
const DROPPED = /^(?![\t\n\f\r\x80-\x9f])[\p{Cc}\p{Noncharacter_Code_Point}]$/u;

function decodeReference(reference: string): string {
  const text = decodeHTML(reference);
  return DROPPED.test(text) ? '' : text;
}

function unescapeMarkup(value: unknown): unknown {
  if (asStr(value) === undefined && !isIn('&', value)) return value;
  return expectStr(value, 'unescape() argument').replace(/&(?:#\d+|#x[\da-f]+|[a-z\d]+);?/gi, decodeReference);
}

export const members = functions({ 'escape(s, quote?)': escapeMarkup, 'unescape(s)': unescapeMarkup });
