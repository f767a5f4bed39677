import { cssString, cssValue, hexEscape } from '../../html/css.js';
import { unicodeEscape } from '../../html/json.js';
import { javaScriptString, javaScriptValue, scriptJson } from '../../html/script.js';
import { Safe } from '../../html/trusted.js';

/** Unlike an attribute, a sheet is not escaped as HTML afterwards, and it has at-rules. */
const inSheet = (css: string) => css.replace(/[<>&@]/g, hexEscape);

/** For each place in a `script` or a `style`: the text of a value, and how its first character is kept out of a tag. */
const EMBEDDINGS = {
  js: { write: javaScriptValue, detach: (first: string) => ` ${first}` },
  json: { write: scriptJson, detach: (first: string) => ` ${first}` },
  'js-string': { write: javaScriptString, detach: unicodeEscape },
  css: { write: (value: unknown) => inSheet(cssValue(value)), detach: hexEscape },
  'css-string': { write: (value: unknown) => inSheet(cssString(value)), detach: hexEscape },
};

export type Embedding = keyof typeof EMBEDDINGS;

/** `isAfterOpener` says that the text so far may end in the start of a tag, such as `<` or `</scr`. */
export function embed(embedding: Embedding, value: unknown, isAfterOpener: unknown): string {
  if (value instanceof Safe) return value.html;
  const { write, detach } = EMBEDDINGS[embedding];
  return isAfterOpener ? write(value).replace(/^[a-z/!?-]/i, detach) : write(value);
}
