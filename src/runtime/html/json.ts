import { Failure } from '../failure.js';
import { PySet } from '../python/collections/set.js';
import { isoText } from '../python/dates/host.js';
import { asMapping } from '../python/host/mapping.js';
import { toJs } from '../python/host/to-js.js';
import { asFloat, asInt } from '../python/model/numbers.js';
import { PyObject, unwrap } from '../python/model/object.js';
import { isSet } from '../python/model/realms.js';
import { Tuple } from '../python/model/tuple.js';
import { typeName } from '../python/model/types.js';
import { joinTexts } from '../python/text/building.js';
import { refuseUnfinished } from './text.js';

/** What could end a script, a comment, or a string of another kind around the JSON. */
const UNSAFE = /[<>&'`\u2028\u2029]/g;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** `json` is plain. `embedded` cannot close a script. `script` is that too, and is read right as JavaScript. */
export type JsonDialect = 'json' | 'embedded' | 'script';

/** A value as JSON, by JavaScript's rules where Python has none: `toJSON` is honoured, and NaN is null. */
export function toJson(value: unknown, dialect: JsonDialect): string {
  const json = write(value, dialect, new Set());
  return dialect === 'json' ? json : json.replace(UNSAFE, unicodeEscape);
}

function write(original: unknown, dialect: JsonDialect, ancestors: Set<unknown>): string {
  refuseUnfinished(original);
  const value = unwrap(original);
  if (value == null || typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value ?? null);
  const number = typeof value === 'number' ? value : (asFloat(value) ?? asInt(value));
  if (number !== undefined) return typeof number === 'bigint' ? `${number}` : JSON.stringify(number);
  if (typeof value !== 'object') throw noJsonForm(value);
  if (ancestors.has(value)) throw new Failure('INVALID_VALUE', 'a value that contains itself has no JSON form');

  ancestors.add(value);
  const json = writeObject(value, dialect, (item) => write(item, dialect, ancestors));
  ancestors.delete(value);
  return json;
}

function writeObject(value: object, dialect: JsonDialect, writeItem: (item: unknown) => string): string {
  const iso = isoText(value);
  if (iso !== undefined) return writeItem(iso);
  if ('toJSON' in value && typeof value.toJSON === 'function') return writeItem(value.toJSON());
  const items = value instanceof Tuple ? value.items : value;
  if (Array.isArray(items) || isSet(items) || items instanceof PySet) return `[${joinTexts(items, ',', writeItem)}]`;

  const mapping = asMapping(value);
  if (!mapping && value instanceof PyObject) {
    const plain = toJs(value);
    if (plain === value) throw noJsonForm(value);
    return writeItem(plain);
  }
  if (!mapping && Symbol.iterator in value) throw noJsonForm(value);
  const fields = [...(mapping?.entries() ?? Object.entries(value))].filter(([, field]) => field !== undefined);
  return `{${joinTexts(fields, ',', ([key, field]) => `${writeKey(key, dialect, writeItem)}:${writeItem(field)}`)}}`;
}

function writeKey(key: unknown, dialect: JsonDialect, writeItem: (item: unknown) => string): string {
  const json = writeItem(key);
  if (/^[[{]/.test(json)) throw new Failure('INVALID_VALUE', `a key in JSON cannot be a ${typeName(key)}`);
  // In an object literal, only a computed `__proto__` is a key rather than the prototype.
  if (json === '"__proto__"' && dialect === 'script') return `[${json}]`;
  return json.startsWith('"') ? json : `"${json}"`;
}

function noJsonForm(value: unknown): Failure {
  return new Failure('INVALID_VALUE', `a '${typeName(value)}' has no JSON form: make a list, a dict or a str of it`);
}
