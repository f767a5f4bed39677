import { Failure } from '../failure.js';
import { asMapping } from '../python/host/mapping.js';
import { typeName } from '../python/model/types.js';
import { asStr } from '../python/protocols/expect.js';
import { repr } from '../python/protocols/text.js';
import type { Entry } from './attributes.js';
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

/** `@vars`, in a script that has a scope of its own. */
export function scriptVariables(variables: unknown): string {
  return declarationsOf(entriesOf(variables));
}

// What runs in the browser. `defineProperty` calls no setter, so a variable named `location` goes nowhere.

const SHARE_VALUES = '([n,value])=>Reflect.defineProperty(globalThis,n,{value,writable:true,configurable:true})';
/** What the browser or another script has put on the window is enumerable, and stays. So does what one assigns later. */
const SHARE_BINDINGS =
  '([n,[get,set]])=>Object.getOwnPropertyDescriptor(globalThis,n)?.enumerable||' +
  'Reflect.defineProperty(globalThis,n,{configurable:true,' +
  'get(){try{return get()}catch{}},set(v){try{set(v)}catch{delete globalThis[n];globalThis[n]=v}}})';

/** Properties of the window that give way to a script's own `const`, as they would to one outside a block. */
const EVERYDAY_WORDS = new Set(['name', 'status']);

/**
 * `@vars` at the start of a block, with the code that lets later scripts read them and what the block has `declared`.
 * A variable hides a property of the window, unless the script uses that too, as one of `ofWindow`.
 */
export function sharedVariables(variables: unknown, declared: readonly string[], ofWindow: readonly string[]): string {
  const entries = entriesOf(variables);
  const names = entries.map(([name]) => name);
  const values = names.filter((name) => !ofWindow.includes(name));
  const bindings = [...names.filter((name) => ofWindow.includes(name)), ...declared].map(
    (name) => `${name}:[()=>${name},${name}$=>${name}=${name}$]`,
  );
  const share = (fields: readonly string[], how: string) =>
    fields.length > 0 ? `Object.entries({${fields}}).forEach(${how});` : '';
  const freed = declared.filter((name) => EVERYDAY_WORDS.has(name) && !ofWindow.includes(name));
  const deletions = freed.map((name) => `delete globalThis.${name};`).join('');
  return declarationsOf(entries) + deletions + share(values, SHARE_VALUES) + share(bindings, SHARE_BINDINGS);
}

function entriesOf(variables: unknown): Entry[] {
  refuseUnfinished(variables);
  const mapping = asMapping(variables);
  if (!mapping)
    throw new Failure('INVALID_VALUE', `@vars takes a dict of names and values, not a '${typeName(variables)}'`);
  return Array.from(mapping.entries(), ([key, value]) => {
    const name = asStr(key) ?? '';
    if (IDENTIFIER.test(name) && !RESERVED.has(name)) return [name, value];
    throw new Failure('UNSAFE_VALUE', `${repr(key)} in @vars cannot be the name of a JavaScript variable`);
  });
}

function declarationsOf(entries: readonly Entry[]): string {
  return entries.map(([name, value]) => `const ${name} = ${toJson(value, 'script')};`).join(' ');
}
