import { decodeHTML } from 'entities/decode';
import { escapeText } from '../../runtime/html/escape.js';

/** Text that ends in `<` or `&` must not join with a value to make a tag or a reference. */
export function sealed(html: string): string {
  return html.replace(/<\/?[a-z]*$|&#?\w*$/i, (opening) => escapeText(decodeHTML(opening)));
}
