import type { Context } from '../../python/context.js';
import { array, type Js, quote } from '../../python/js.js';
import { contextOf } from '../../runtime/html/contexts.js';
import type { Declaration, Section, Tag } from '../template.js';
import { attributeEntries, groupByName, writeAttributes } from './attributes.js';
import { evaluate } from './generator.js';
import { interpolate, joined, type Piece } from './interpolation.js';
import type { Writer } from './writer.js';

export function generateDeclaration({ html }: Declaration): Js {
  return `out = output.withDeclaration(out, ${quote(html)});`;
}

/** A section is finished as a whole, since its end could be made of a value and the text beside it. */
export function generateSection({ type, parts, isXml }: Section, python: Context): Js {
  const pieces = parts.flatMap((part): Piece[] => {
    if (typeof part === 'string') return [part];
    if (!('kind' in part))
      return [{ js: python.attempt(part, type === 'cdata' ? 'textOf' : 'htmlOf', evaluate(part, python)) }];
    const value = joined(interpolate(part, contextOf(part.name, ''), python));
    return [`${part.name}="`, { js: python.use('escapeAttribute', value) }, '"'];
  });
  if (type === 'instruction') return joined(pieces);
  if (type === 'comment') return python.use('commentOf', joined(pieces), String(isXml));
  if (isXml) return python.use('cdataOf', joined(pieces));
  return python.use(
    'cdataInHtml',
    array(pieces.map((piece) => (typeof piece === 'string' ? quote(piece) : array([piece.js])))),
  );
}

/** XML has no bare attributes, which is what `True` gives. */
export function writeXmlAttributes(tag: Tag, writer: Writer, python: Context): void {
  for (const attributes of groupByName(tag.attributes)?.values() ?? [tag.attributes]) {
    const group = { ...tag, attributes };
    if (attributes.every(({ kind }) => kind === 'literal' || kind === 'interpolated'))
      writeAttributes(group, writer, python);
    else writer.value(python.attempt(tag, 'xmlAttributes', quote(tag.name), attributeEntries(group, python)));
  }
}
