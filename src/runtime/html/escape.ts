// A carriage return is escaped too, as a browser would read a bare one as a line feed.
const SPECIAL_IN_TEXT = /[&<>\r]/;
// `<` and `>` matter in an attribute of an element inside `<noscript>`, which a browser may read as raw text.
const SPECIAL_IN_ATTRIBUTE = /[&<>"\r]/;

export function escapeText(text: string): string {
  return SPECIAL_IN_TEXT.test(text) ? replaceSpecials(text, '"') : text;
}

/** For a value in double quotes. */
export function escapeAttribute(text: string): string {
  return SPECIAL_IN_ATTRIBUTE.test(text) ? replaceSpecials(text, '&quot;') : text;
}

function replaceSpecials(text: string, quote: string): string {
  let escaped = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    let replacement: string;
    switch (text.charCodeAt(index)) {
      case 0x26:
        replacement = '&amp;';
        break;
      case 0x3c:
        replacement = '&lt;';
        break;
      case 0x3e:
        replacement = '&gt;';
        break;
      case 0x22:
        replacement = quote;
        break;
      case 0x0d:
        replacement = '&#13;';
        break;
      default:
        continue;
    }
    escaped += text.slice(copied, index) + replacement;
    copied = index + 1;
  }
  return escaped + text.slice(copied);
}
