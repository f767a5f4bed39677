import type { Context, Placed } from '../../python/context.js';
import { array, type Js, quote } from '../../python/js.js';
import { contextOf, dependsOnType, isDateContext, isFiltered } from '../../runtime/html/contexts.js';
import { escapeAttribute } from '../../runtime/html/escape.js';
import type { Attribute, Spread, Tag } from '../template.js';
import { interpolate, interpolatedValue } from './interpolation.js';
import type { Writer } from './writer.js';

export type NamedAttribute = Exclude<Attribute, Spread>;

export function writeAttributes(tag: Tag, writer: Writer, python: Context): void {
  const groups = groupByName(tag.attributes);
  if (!groups || waitsForType(tag)) {
    writer.value(python.attempt(tag, 'mergedAttributes', quote(tag.name), attributeEntries(tag, python)));
    return;
  }
  for (const [name, group] of groups) {
    const last = group.at(-1);
    if (group.every(({ kind }) => kind === 'literal')) {
      for (const attribute of group) writeAttribute(attribute, tag, writer, python);
    } else if (group.length > 1 && (name === 'class' || name === 'style')) {
      const values = array(group.map((attribute) => attributeValue(attribute, tag.name, python)));
      writer.value(python.attempt(tag, 'boundAttribute', quote(name), quote(name), values));
    } else if (last) writeAttribute(last, tag, writer, python);
  }
}

/** Whether the form of an `<input>`'s value depends on a `type` that is computed. */
function waitsForType({ name: tagName, attributes }: Tag): boolean {
  const computed = attributes.filter((one) => one.kind === 'bound' || one.kind === 'interpolated');
  return computed.some(isType) && computed.some(({ name }) => dependsOnType(name, tagName));
}

function isType({ name }: NamedAttribute): boolean {
  return name.toLowerCase() === 'type';
}

/** The attributes under each lower-case name, or undefined if a spread leaves the names unknown. */
export function groupByName(attributes: readonly Attribute[]): Map<string, NamedAttribute[]> | undefined {
  const groups = new Map<string, NamedAttribute[]>();
  for (const attribute of attributes) {
    if (attribute.kind === 'spread') return undefined;
    const name = attribute.name.toLowerCase();
    const group = groups.get(name) ?? [];
    group.push(attribute);
    groups.set(name, group);
  }
  return groups;
}

function writeAttribute(attribute: NamedAttribute, tag: Tag, writer: Writer, python: Context): void {
  if (attribute.kind === 'literal') {
    writer.literal(` ${attribute.written}`);
    return;
  }
  const type = tag.attributes.filter((one) => one.kind === 'literal').find(isType)?.value;
  const context = contextOf(attribute.name, tag.name, type);
  const bind = (place: Placed, value: Js) =>
    writer.value(python.attempt(place, 'boundAttribute', quote(attribute.name), quote(context), value));
  if (attribute.kind === 'bound') bind(attribute.value, python.expression(attribute.value));
  else if (isDateContext(context)) bind(attribute, interpolatedValue(attribute, context, python));
  else {
    writer.literal(` ${attribute.name}="`);
    for (const piece of interpolate(attribute, context, python)) {
      if (typeof piece === 'string') writer.literal(escapeAttribute(piece));
      else writer.value(piece.html ?? python.use('escapeAttribute', piece.js));
    }
    writer.literal('"');
  }
}

/** An attribute as a value. What the author wrote is marked, so that it is not filtered as data further on. */
export function attributeValue(attribute: NamedAttribute, tagName: string, python: Context): Js {
  const context = contextOf(attribute.name, tagName);
  if (attribute.kind === 'bound') {
    const value = python.expression(attribute.value);
    return context === 'boolean' ? python.use('offIfEmpty', value) : value;
  }
  // On an element, a bare `data-x` is the empty string, and True would be spelt out.
  if (attribute.kind === 'literal' && attribute.value === undefined)
    return tagName !== '' && context === 'enumerated' ? quote('') : 'true';
  const text =
    attribute.kind === 'literal' ? quote(attribute.value ?? '') : interpolatedValue(attribute, context, python);
  const isMarked = isFiltered(context) || (context === 'boolean' && attribute.kind === 'literal' && !attribute.value);
  return isMarked ? `new ${python.use('Vetted', text, quote(context))}` : text;
}

interface EntryOptions {
  /** Whether the caller's attributes come last. */
  readonly fallThrough?: boolean;
  readonly valueFor?: (attribute: NamedAttribute) => Js;
}

/** An array of names and values, to be merged at render time. */
export function attributeEntries(
  owner: { readonly name: string; readonly attributes: readonly Attribute[] },
  python: Context,
  { fallThrough, valueFor = (attribute) => attributeValue(attribute, owner.name, python) }: EntryOptions = {},
): Js {
  const entries = owner.attributes.map((attribute) =>
    attribute.kind === 'spread'
      ? `...${python.attempt(attribute.value, 'spreadAttributes', python.expression(attribute.value))}`
      : array([quote(attribute.name), valueFor(attribute)]),
  );
  return array(fallThrough ? [...entries, '...(attrs?.entries() ?? [])'] : entries);
}
