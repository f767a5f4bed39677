import { decodeHTMLAttribute } from 'entities/decode';
import { meaningOf } from '../../markup/directives.js';
import type { Element, Attribute as WrittenAttribute } from '../../markup/tree.js';
import { contextOf } from '../../runtime/html/contexts.js';
import { escapeAttribute } from '../../runtime/html/escape.js';
import type { Attribute, Code } from '../template.js';
import type { Analysis } from './analysis.js';

export function analyseAttribute(attribute: WrittenAttribute, owner: Element, analysis: Analysis): Attribute {
  const { kind, name } = owner.raw ? { kind: 'literal', name: attribute.name } : meaningOf(attribute.name, owner.kind);
  if (kind === 'directive') return { kind: 'spread', value: analysis.expression(attribute) };
  if (kind === 'bound') return { kind, name, value: analysis.expression(attribute) };

  const parts = attribute.value?.parts.map((part) =>
    part.type === 'text' ? decodeHTMLAttribute(part.value) : analysis.code(part),
  );
  const based = owner.raw ? undefined : fromBase(name, parts ?? [], analysis.file.base);
  if (parts && based !== undefined) parts[0] = based;
  if (parts?.some((part) => typeof part !== 'string'))
    return { kind: 'interpolated', start: attribute.start, name, parts };
  const assignment =
    based === undefined
      ? analysis.source.text.slice(attribute.start + attribute.name.length, attribute.end)
      : `="${escapeAttribute(based)}"`;
  const written = name + (owner.raw ? assignment : assignment.replaceAll('\\{{', '{{'));
  return { kind: 'literal', name, value: parts?.join(''), written };
}

/** The first part of a URL that starts with `@/`, or is `@` alone, with the base in its place. */
function fromBase(name: string, [first, ...rest]: readonly (string | Code)[], base: string): string | undefined {
  if (typeof first !== 'string' || contextOf(name, '') !== 'url') return undefined;
  const isAlone = first === '@' && rest.length === 0 && /^(?:href|src|action)$/i.test(name);
  return isAlone || first.startsWith('@/') ? base + first.slice(2) : undefined;
}

/** The value of an attribute that has to be known at compile time, such as a slot's name. */
export function literalValue(attribute: WrittenAttribute, owner: Element, analysis: Analysis): string {
  const analysed = analyseAttribute(attribute, owner, analysis);
  if (analysed.kind === 'literal' && analysed.value) return analysed.value;
  throw analysis.error(attribute, 'INVALID_SLOT', 'the name of a slot must be written out, as in "footer"');
}
