import { type Entry, mergedAttributes } from './attributes.js';
import { escapeAttribute } from './escape.js';
import { textOf } from './text.js';

/** A parser gives back exactly this text. */
export function cdataOf(text: string): string {
  return `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
}

/**
 * Outside SVG, HTML ends the section at its first `>` and reads on as markup, so a value that could be markup is
 * written outside it, escaped. Each value comes in a list of its own.
 */
export function cdataInHtml(pieces: readonly (string | readonly [value: string])[]): string {
  let html = '';
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece;
    else if (!/[<>"']/.test(piece[0])) text += piece[0];
    else {
      html += cdataOf(text) + escapeAttribute(piece[0]).replaceAll("'", '&#39;');
      text = '';
    }
  }
  return html + cdataOf(text);
}

/** A conditional comment. Its reader takes the content for HTML, so a reference can stand for a hyphen. */
export function commentOf(html: string, isXml: boolean): string {
  return `<!--${html.replace(isXml ? /-(?=-|$)/g : /(?<=-)-(?=!?>)/g, '&#45;')}-->`;
}

export function xmlAttributes(tagName: string, entries: Iterable<Entry>): string {
  return mergedAttributes(tagName, entries).replace(/ [^ =]+(="[^"]*")?/g, (attribute, value) =>
    value ? attribute : `${attribute}="true"`,
  );
}

/** What HTML reads the references from 128 to 159 as: Windows-1252. */
const C1 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** What `&#` or `&#x`, a value and `;` stand for. */
export function referencedCharacter(opener: string, value: unknown): string {
  const written = `${opener}${textOf(value)};`;
  const [, digits] = /^&#(\d+|x[\da-f]+);$/i.exec(written) ?? [];
  if (digits === undefined) return written;
  const code = Number(`0${digits}`);
  if (code === 0 || code > 0x10ffff) return '\uFFFD';
  return C1[code - 0x80] ?? String.fromCodePoint(code).toWellFormed();
}
