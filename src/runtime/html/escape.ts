import { flattened } from '../python/text/building.js';

// A carriage return is escaped too, as a browser would read a bare one as a line feed.
const SPECIAL_IN_TEXT = /[&<>\r]/;
// `<` and `>` matter in an attribute of an element inside `<noscript>`, which a browser may read as raw text.
const SPECIAL_IN_ATTRIBUTE = /[&<>"\r]/;

/** Up to this length one regular expression is the quickest scan. Beyond it, one `indexOf` for each character is. */
const SHORT = 40;

export function escapeText(text: string): string {
  return text.length <= SHORT && !SPECIAL_IN_TEXT.test(text) ? text : escapeAny(text, false);
}

/** For a value in double quotes. */
export function escapeAttribute(text: string): string {
  return text.length <= SHORT && !SPECIAL_IN_ATTRIBUTE.test(text) ? text : escapeAny(text, true);
}

/** Each replacement adds to a tree of pieces, many times the size of its text, so a long text is done in parts. */
const PART = 2 ** 16;

function escapeAny(text: string, isQuoted: boolean): string {
  if (text.length <= PART) return replaceSpecials(text, isQuoted ? find(text, '"', 0) : NOWHERE);
  let escaped = '';
  for (let start = 0; start < text.length; start += PART) {
    escaped += flattened(escapeAny(text.slice(start, start + PART), isQuoted));
  }
  return escaped;
}

/** Beyond the end of any string, and still a small integer to V8. */
const NOWHERE = 2 ** 30 - 1;

function find(text: string, character: string, from: number): number {
  return text.indexOf(character, from) & NOWHERE;
}

/** Leaps from each special character to the next, keeping track of where the next of each kind is. */
function replaceSpecials(text: string, firstQuote: number): string {
  let ampersand = find(text, '&', 0);
  let less = find(text, '<', 0);
  let greater = find(text, '>', 0);
  let carriageReturn = find(text, '\r', 0);
  let quote = firstQuote;
  let escaped = '';
  for (let copied = 0; ; ) {
    const next = Math.min(ampersand, less, greater, carriageReturn, quote);
    if (next === NOWHERE) return copied === 0 ? text : escaped + text.slice(copied);
    escaped += text.slice(copied, next);
    copied = next + 1;
    if (next === less) {
      escaped += '&lt;';
      less = find(text, '<', copied);
    } else if (next === greater) {
      escaped += '&gt;';
      greater = find(text, '>', copied);
    } else if (next === ampersand) {
      escaped += '&amp;';
      ampersand = find(text, '&', copied);
    } else if (next === quote) {
      escaped += '&quot;';
      quote = find(text, '"', copied);
    } else {
      escaped += '&#13;';
      carriageReturn = find(text, '\r', copied);
    }
  }
}
