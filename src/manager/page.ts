import { createRequire } from 'node:module';
import type { Root } from 'hast';
import { toSource } from '../engine/decode.js';
import { PhmlError } from '../errors/phml-error.js';
import type { ParseOptions } from '../markup/parse.js';
import { readTree } from '../tree/read.js';

const DOCUMENT = /^(?:\s|<!--(?:(?!-->).)*-->)*<(?:!doctype|html|head|body)[\s>]/is;

/** A page is plain HTML, whatever its values have made it look like, and `safe()` may have left it unbalanced. */
export function readPage(html: string, options: ParseOptions): Root {
  const read = (text: string) =>
    readTree(toSource('<rendered page>', text), { ...options, deepest: Infinity, isRaw: true });
  try {
    return read(html);
  } catch (error) {
    if (!(error instanceof PhmlError)) throw error;
    return read(balanced(html));
  }
}

function balanced(html: string): string {
  // Imported, the whole parser would be bundled beside the tokenizer, which every first render loads.
  const { parse, parseFragment, serialize }: typeof import('parse5') = createRequire(import.meta.url)('parse5');
  return serialize(DOCUMENT.test(html) ? parse(html) : parseFragment(html));
}
