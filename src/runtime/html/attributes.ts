import { Failure } from '../failure.js';
import { asMapping } from '../python/host/mapping.js';
import { hasMethod, isJsIterable, ownText } from '../python/host/shapes.js';
import { tupleType } from '../python/model/tuple.js';
import { dictType, isInstance, jsObjectType, listType, setType, typeName, typeOf } from '../python/model/types.js';
import { asStr } from '../python/protocols/expect.js';
import { repr } from '../python/protocols/text.js';
import { isTrue } from '../python/protocols/truth.js';
import { isBooleanAttribute } from './booleans.js';
import { classnames } from './classnames.js';
import { type AttributeContext, contextOf, dependsOnType, holdsJavaScript, isFiltered } from './contexts.js';
import { declarations } from './css.js';
import { dateText } from './dates.js';
import { escapeAttribute } from './escape.js';
import { toJson } from './json.js';
import { refuseUnfinished, textOf } from './text.js';
import { Html, Safe, Vetted } from './trusted.js';
import { checkedUrl } from './url.js';

export type Entry = readonly [name: string, value: unknown];

/** The attribute with a space before it, or nothing if the value leaves it out. */
export function boundAttribute(name: string, context: AttributeContext, value: unknown): string {
  if (context === 'boolean') return booleanAttribute(name, value);
  if (typeof value === 'string' && !isFiltered(context)) return ` ${name}="${escapeAttribute(value)}"`;
  if (value == null) return '';
  if (value === true && context === 'switch') return ` ${name}="true"`;
  if (typeof value === 'boolean' && context !== 'enumerated') return value ? ` ${name}` : '';
  const text = attributeText(name, context, value);
  const isEmptyList = text === '' && typeof value === 'object' && asStr(value) === undefined;
  return isEmptyList && (context === 'class' || context === 'style') ? '' : ` ${name}="${escapeAttribute(text)}"`;
}

/** It goes by truth. Text stays, since `hidden="until-found"` means more than `hidden`. */
function booleanAttribute(name: string, value: unknown): string {
  if (typeof value === 'boolean') return value ? ` ${name}` : '';
  refuseUnfinished(value);
  if (!isTrue(value) && !(value instanceof Vetted)) return '';
  const text = asStr(value);
  return text === undefined ? ` ${name}` : ` ${name}="${escapeAttribute(text)}"`;
}

/** The `""` of `disabled=""`, which is on, marked so that it stays on wherever it is bound. */
function asWritten(name: string, value: unknown): unknown {
  return value === '' && isBooleanAttribute(name.toLowerCase(), '') ? new Vetted('', 'boolean') : value;
}

function attributeText(name: string, context: AttributeContext, value: unknown): string {
  if (value instanceof Safe) return value.html;
  if (value instanceof Vetted && value.context === context) return value.text;
  refuseUnfinished(value);
  switch (context) {
    case 'class':
      return isStructured(value) || isInstance(value, setType) ? classnames(value) : textOf(value);
    case 'style':
      return declarations(value);
    case 'url':
    case 'url-list':
      return checkedUrl(plainText(value), context);
    case 'expression':
      if (asStr(value) === undefined) return toJson(value, 'script');
      throw needsSafe(name, 'JavaScript', `${name}="f({{ value }})"`);
    case 'handler':
      throw needsSafe(name, 'JavaScript', `${name}="f({{ value }})"`);
    case 'document':
      return documentText(value);
    case 'plain':
    case 'boolean':
    case 'enumerated':
    case 'switch':
      return HOLDS_DATA.test(name) && typeOf(value) === jsObjectType ? dataText(Object(value)) : plainText(value);
    default:
      return dateText(value, context) ?? plainText(value);
  }
}

const HOLDS_DATA = /^(?:data-|hx-(?:vals|headers)$)/i;

/** An instance of a JavaScript class, for a script to read. */
function dataText(object: object): string {
  const hasForm = hasMethod(object, 'toJSON') || (ownText(object) === undefined && !isJsIterable(object));
  if (!hasForm) return textOf(object);
  const json = toJson(object, 'json');
  return json.startsWith('"') ? JSON.parse(json) : json;
}

function plainText(value: unknown): string {
  if (typeof value === 'boolean') return `${value}`;
  return isStructured(value) ? toJson(value, 'json') : textOf(value);
}

function isStructured(value: unknown): boolean {
  return typeof value === 'object' && [listType, dictType, tupleType].some((type) => isInstance(value, type));
}

/** A value in `srcdoc`, where there is no telling what it lands in. */
export function documentText(value: unknown): string {
  if (value instanceof Html) return value.html;
  throw needsSafe('srcdoc', 'HTML');
}

function needsSafe(name: string, language: string, alternative?: string): Failure {
  const remedy = alternative ? `, or pass it as data, as in ${alternative}` : '';
  return new Failure(
    'UNSAFE_VALUE',
    `the value of ${name} would run as ${language}: wrap it in safe() if you trust it${remedy}`,
  );
}

/** Whether binding this string to an attribute gives it back unchanged. */
export function filterLeavesAlone(context: AttributeContext, text: string): boolean {
  if (context === 'boolean') return text !== '';
  return !holdsJavaScript(context) && context !== 'document' && attributeText('', context, text) === text;
}

/** https://html.spec.whatwg.org/multipage/syntax.html#syntax-attribute-name */
export const ATTRIBUTE_NAME = /^[^\s"'<>/=\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]+$/u;

/** `@attrs`. */
export function spreadAttributes(attributes: unknown): Entry[] {
  if (attributes == null) return [];
  refuseUnfinished(attributes);
  const mapping = asMapping(attributes);
  if (!mapping)
    throw new Failure('INVALID_VALUE', `@attrs takes a dict of attributes, not a '${typeName(attributes)}'`);
  return Array.from(mapping.entries(), ([key, value]) => {
    const name = asStr(key) ?? '';
    if (!ATTRIBUTE_NAME.test(name)) throw new Failure('UNSAFE_VALUE', `${repr(key)} is not a valid attribute name`);
    return [name, asWritten(name, value)];
  });
}

/** Of two with one name the later wins, except that `class` and `style` merge. */
export function mergeEntries(entries: Iterable<Entry>): Iterable<Entry> {
  const merged = new Map<string, Entry>();
  for (const [name, value] of entries) {
    const key = name.toLowerCase();
    const earlier = merged.get(key);
    merged.set(key, [name, earlier ? mergeValues(key, earlier[1], value) : value]);
  }
  return merged.values();
}

function mergeValues(name: string, earlier: unknown, later: unknown): unknown {
  if (name === 'class') return classnames([earlier, later]) || null;
  if (name !== 'style') return later;
  const style = declarations([earlier, later]);
  return style ? new Vetted(style, 'style') : null;
}

export function mergedAttributes(tagName: string, entries: Iterable<Entry>): string {
  const merged = [...mergeEntries(entries)];
  let html = '';
  for (const [name, value] of merged) {
    const type = dependsOnType(name, tagName) ? typeAmong(merged) : '';
    html += boundAttribute(name, contextOf(name, tagName, type), asWritten(name, value));
  }
  return html;
}

export function typeAmong(entries: readonly Entry[]): string {
  return asStr(entries.find(([name]) => name.toLowerCase() === 'type')?.[1]) ?? '';
}
