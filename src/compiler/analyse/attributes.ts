import { decodeHTMLAttribute } from 'entities/decode';
import { meaningOf } from '../../markup/directives.js';
import type { Element, Attribute as WrittenAttribute } from '../../markup/tree.js';
import { contextOf } from '../../runtime/html/contexts.js';
import { escapeAttribute } from '../../runtime/html/escape.js';
import type { Attribute, Code } from '../template.js';
import type { Analysis } from './analysis.js';

export function analyseAttribute(attribute: WrittenAttribute, owner: Element, analysis: Analysis): Attribute {
  const { kind, name } = owner.raw ? { kind: 'literal', name: attribute.name } : meaningOf(attribute.name, owner.kind);
  const use = owner.kind === 'html' ? 'data' : 'prop';
  if (kind === 'directive') return { kind: 'spread', value: analysis.expression(attribute, use) };
  const { start } = attribute;
  if (kind === 'bound') {
    // A component may well be handed a function, but `:type="type"` hands on a prop.
    const isHandedOn =
      attribute.value && analysis.source.text.slice(attribute.value.start, attribute.value.end) === name;
    return { kind, start, name, value: analysis.expression(attribute, isHandedOn ? 'data' : use) };
  }

  const decoded = attribute.value?.parts.map((part) =>
    part.type === 'text' ? decodeHTMLAttribute(part.value) : analysis.code(part),
  );
  const based = decoded && !owner.raw ? fromBase(name, decoded, analysis.file.base) : undefined;
  const parts = based ?? decoded;
  if (parts?.some((part) => typeof part !== 'string')) return { kind: 'interpolated', start, name, parts };
  const assignment =
    based === undefined
      ? analysis.source.text.slice(attribute.start + attribute.name.length, attribute.end)
      : `="${escapeAttribute(based.join(''))}"`;
  const written = name + (owner.raw ? assignment : assignment.replaceAll('\\{{', '{{'));
  return { kind: 'literal', start, name, value: parts?.join(''), written };
}

/** A value with the base in place of each `@/` that starts a URL, or of `@` alone. Undefined if it has neither. */
function fromBase(name: string, parts: readonly (string | Code)[], base: string): (string | Code)[] | undefined {
  const context = contextOf(name, '');
  if (context !== 'url' && context !== 'url-list') return undefined;
  if (parts.length === 1 && parts[0] === '@' && /^(?:href|src|action)$/i.test(name)) return [base];
  const based = parts.map((part, index) => {
    if (typeof part !== 'string') return part;
    const first = index === 0 && part.startsWith('@/') ? base + part.slice('@/'.length) : part;
    return context === 'url-list' ? first.replace(/(?<=[\s,])@\//g, () => base) : first;
  });
  return based.some((part, index) => part !== parts[index]) ? based : undefined;
}

/** The value of an attribute that has to be known at compile time, such as a slot's name. */
export function literalValue(attribute: WrittenAttribute, owner: Element, analysis: Analysis): string {
  const analysed = analyseAttribute(attribute, owner, analysis);
  if (analysed.kind === 'literal' && analysed.value) return analysed.value;
  throw analysis.error(attribute, 'INVALID_SLOT', 'the name of a slot must be written out, as in "footer"');
}
