import type { Element, Properties } from 'hast';
import { find, html, type Info, svg } from 'property-information';
import { meaningOf } from '../markup/directives.js';
import type { TagContext } from './context.js';

// Attributes as hast has them: under the DOM's names, and with lists, numbers and booleans as values.

/** A value in pieces: data, and Python with its braces. */
export type Piece = string | { readonly python: string };

function infoOf(name: string, { isSvg }: TagContext): Info | undefined {
  return name.toLowerCase() in Object.prototype ? undefined : find(isSvg ? svg : html, name);
}

export function holdsPython(name: string, tag: TagContext): boolean {
  return !tag.isRaw && meaningOf(name, tag.kind).kind !== 'literal';
}

export function propertyName(attribute: string, tag: TagContext): string {
  const info = infoOf(attribute, tag);
  const lower = attribute.toLowerCase();
  if (info?.defined && info.attribute.toLowerCase() === lower) return info.property;
  const keepsCase = tag.kind !== 'html' || tag.isSvg || tag.isXml || /^(?:[:@]|py-)/.test(lower);
  return keepsCase && lower !== '@raw' ? attribute : lower;
}

export function attributeName(property: string, tag: TagContext): string {
  const info = infoOf(property, tag);
  if (info?.property !== property || /^data[^A-Z\d]/.test(property)) return property;
  // A component's props keep their case.
  return tag.kind !== 'html' && info.attribute === property.toLowerCase() ? property : info.attribute;
}

/** `pieces` is undefined for a bare attribute. */
export function propertyValue(name: string, pieces: readonly Piece[] | undefined, tag: TagContext): Properties[string] {
  const info = tag.kind === 'html' || name === 'className' ? infoOf(name, tag) : undefined;
  if (!pieces && (!info || name.startsWith('@'))) return true;
  if (info?.spaceSeparated) return split(pieces ?? [], /[ \t\n\f\r]/);
  if (info?.commaOrSpaceSeparated) return split(pieces ?? [], /[ \t\n\f\r,]/);
  if (info?.commaSeparated) return split(pieces ?? [], /,/);
  const text = (pieces ?? []).map(textOfPiece).join('');
  if ((info?.boolean || info?.overloadedBoolean) && ['', info.attribute].includes(text.toLowerCase())) return true;
  return info?.number && Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/** Python is never cut in two. */
function split(pieces: readonly Piece[], separator: RegExp): string[] {
  const items = [''];
  for (const piece of pieces) {
    const [first, ...rest] = typeof piece === 'string' ? piece.split(separator) : [piece.python];
    items.push(`${items.pop()}${first}`);
    for (const item of rest) items.push(item);
  }
  return items.map((item) => item.replace(/^[ \t\n\f\r]+|[ \t\n\f\r]+$/g, '')).filter(Boolean);
}

const textOfPiece = (piece: Piece) => (typeof piece === 'string' ? piece : piece.python);

/** What a property comes to in source. */
export interface Written {
  readonly property: string;
  readonly name: string;
  readonly value: string;
  readonly isBare: boolean;
  readonly interpolations: readonly string[];
}

export function attributesOf({ properties, interpolations = {} }: Element, tag: TagContext): Written[] {
  return Object.entries(properties).flatMap(([property, held]) => {
    const info = infoOf(property, tag);
    const value = typeof held === 'boolean' && info?.booleanish && tag.kind === 'html' ? String(held) : held;
    if (value === false || value === null || value === undefined || Number.isNaN(value)) return [];
    return {
      property,
      name: attributeName(property, tag),
      value: value === true ? '' : [value].flat().join(info?.commaSeparated ? ', ' : ' '),
      isBare: value === true,
      interpolations: (Object.hasOwn(interpolations, property) && interpolations[property]) || [],
    };
  });
}

/** Each interpolation that the element declares is Python once, where it is still to be found. */
export function piecesOf({ value, interpolations }: Written): Piece[] {
  const pieces: Piece[] = [value];
  for (const python of interpolations) {
    const index = pieces.findIndex((piece) => typeof piece === 'string' && piece.includes(python));
    const text = pieces[index];
    if (typeof text !== 'string') continue;
    const at = text.indexOf(python);
    pieces.splice(index, 1, text.slice(0, at), { python }, text.slice(at + python.length));
  }
  return pieces;
}

export function hasRaw({ properties }: Element): boolean {
  return Object.entries(properties).some(
    ([name, value]) => name.toLowerCase() === '@raw' && value !== false && value !== null && value !== undefined,
  );
}
