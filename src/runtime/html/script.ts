import { Failure } from '../failure.js';
import { asMapping } from '../python/host/mapping.js';
import { typeName } from '../python/model/types.js';
import { asStr } from '../python/protocols/expect.js';
import { repr } from '../python/protocols/text.js';
import { toJson, unicodeEscape } from './json.js';
import { refuseUnfinished, textOf } from './text.js';
import { Safe } from './trusted.js';

/** A value in the code of a JavaScript-valued attribute. */
export function javaScriptValue(value: unknown): string {
  if (value instanceof Safe) return value.html;
  const literal = toJson(value, 'script');
  // `n -{{ step }}` must not become a decrement.
  return literal.startsWith('-') ? ` ${literal}` : literal;
}

/** A value inside a JavaScript string, of any of the three kinds. */
export function javaScriptString(value: unknown): string {
  if (value instanceof Safe) return value.html;
  return textOf(value).replace(/[\p{Cc}\p{Cs}"'`\\${<>&\u2028\u2029]/gu, unicodeEscape);
}

/** `@json`. */
export function scriptJson(value: unknown): string {
  return toJson(value, 'embedded');
}

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

/** `@vars`. */
export function scriptVariables(variables: unknown): string {
  refuseUnfinished(variables);
  const mapping = asMapping(variables);
  if (!mapping)
    throw new Failure('INVALID_VALUE', `@vars takes a dict of names and values, not a '${typeName(variables)}'`);
  const declarations = [...mapping.entries()].map(([key, value]) => {
    const name = asStr(key) ?? '';
    if (IDENTIFIER.test(name) && !RESERVED.has(name)) return `const ${name} = ${toJson(value, 'script')};`;
    throw new Failure('UNSAFE_VALUE', `${repr(key)} in @vars cannot be the name of a JavaScript variable`);
  });
  return declarations.join(' ');
}
