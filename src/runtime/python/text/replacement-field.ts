import { valueError } from '../model/exceptions.js';
import { type Int, makeInt } from '../model/numbers.js';
import { withAsciiDigits } from '../numbers/unicode-digits.js';
import { firstCharacter } from './code-points.js';

/** `{argument.path[0]!conversion:spec}` in a template of `str.format`. */
export interface Field {
  readonly argument: string;
  readonly path: string;
  readonly conversion: string | undefined;
  readonly spec: string;
  /** The offset of the closing brace. */
  readonly close: number;
}

/** Anything may stand between square brackets, even a brace. */
const NAME = /([^{}!:.[]*)((?:[^{}!:[]|\[[^\]]*\]?)*)/y;

/** Reads the field whose opening brace is just before `start`. */
export function readField(template: string, start: number): Field {
  NAME.lastIndex = start;
  const [name = '', argument = '', path = ''] = NAME.exec(template) ?? [];
  let offset = start + name.length;
  if (offset === template.length) throw valueError("expected '}' before end of string");
  if (template[offset] === '{') throw valueError("unexpected '{' in field name");

  let conversion: string | undefined;
  if (template[offset] === '!') {
    conversion = firstCharacter(template.slice(offset + 1));
    if (conversion === '') throw valueError('end of string while looking for conversion specifier');
    offset += 1 + conversion.length;
    if (!':}'.includes(template.charAt(offset))) throw valueError("expected ':' after conversion specifier");
  }
  const close = closingBrace(template, offset);
  return { argument, path, conversion, spec: template.slice(offset + 1, close), close };
}

function closingBrace(template: string, from: number): number {
  let open = 1;
  for (let offset = from; offset < template.length; offset++) {
    if (template[offset] === '{') open++;
    else if (template[offset] === '}' && --open === 0) return offset;
  }
  throw valueError("unmatched '{' in format spec");
}

/** Lazy, since a lookup that fails is reported before a mistake later in the path. */
export function* accessorsOf(path: string): Iterable<{ attribute: string } | { key: string | Int }> {
  for (const [, attribute, key] of path.matchAll(/\.([^.[]*)|\[([^\]]*)\]|./gs)) {
    if (attribute) yield { attribute };
    else if (key) yield { key: keyOf(key) };
    else if (attribute === '' || key === '') throw valueError('Empty attribute in format string');
    else throw valueError("Only '.' or '[' may follow ']' in format field specifier");
  }
}

/** Digits are an index, and anything else is a name. */
export function keyOf(text: string): string | Int {
  if (!/^\p{Nd}+$/u.test(text)) return text;
  const index = BigInt(withAsciiDigits(text));
  if (index >= 2n ** 63n) throw valueError('Too many decimal digits in format string');
  return makeInt(index);
}
