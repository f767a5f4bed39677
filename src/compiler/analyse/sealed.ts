import { decodeHTML } from 'entities/decode';
import { escapeText } from '../../runtime/html/escape.js';

/** Text that ends in `<` or `&` must not join with a value to make a tag or a reference. `&#` and `&#x` ask for one. */
export function sealed(html: string): string {
  return html.replace(/<\/?[a-z]*$|&(?!#x?$)#?\w*$/i, (opening) => escapeText(decodeHTML(opening)));
}
