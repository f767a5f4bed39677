import { decodeHTMLAttribute } from 'entities/decode';
import { meaningOf } from '../../markup/directives.js';
import type { Element, Attribute as WrittenAttribute } from '../../markup/tree.js';
import type { Attribute } from '../template.js';
import type { Analysis } from './analysis.js';

export function analyseAttribute(attribute: WrittenAttribute, owner: Element, analysis: Analysis): Attribute {
  const { kind, name } = owner.raw ? { kind: 'literal', name: attribute.name } : meaningOf(attribute.name, owner.kind);
  if (kind === 'directive') return { kind: 'spread', value: analysis.expression(attribute) };
  if (kind === 'bound') return { kind, name, value: analysis.expression(attribute) };

  const parts = attribute.value?.parts.map((part) =>
    part.type === 'text' ? decodeHTMLAttribute(part.value) : analysis.code(part),
  );
  if (parts?.some((part) => typeof part !== 'string'))
    return { kind: 'interpolated', start: attribute.start, name, parts };
  const assignment = analysis.source.text.slice(attribute.start + attribute.name.length, attribute.end);
  const written = name + (owner.raw ? assignment : assignment.replaceAll('\\{{', '{{'));
  return { kind: 'literal', name, value: parts?.join(''), written };
}

/** The value of an attribute that has to be known at compile time, such as a slot's name. */
export function literalValue(attribute: WrittenAttribute, owner: Element, analysis: Analysis): string {
  const analysed = analyseAttribute(attribute, owner, analysis);
  if (analysed.kind === 'literal' && analysed.value) return analysed.value;
  throw analysis.error(attribute, 'INVALID_SLOT', 'the name of a slot must be written out, as in "footer"');
}
