import { decodeHTMLAttribute } from 'entities/decode';
import { BYTES_PER_NODE, reserve } from '../../heap.js';
import { meaningOf } from '../../markup/directives.js';
import type { Element, Part, Attribute as WrittenAttribute } from '../../markup/tree.js';
import { contextOf } from '../../runtime/html/contexts.js';
import { escapeAttribute } from '../../runtime/html/escape.js';
import type { Attribute, Code } from '../template.js';
import type { Analysis } from './analysis.js';

export function analyseAttribute(attribute: WrittenAttribute, owner: Element, analysis: Analysis): Attribute {
  reserve(BYTES_PER_NODE, analysis.source);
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

  const decoded = attribute.value && decodedParts(attribute.value.parts, analysis);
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

/** `&#{{ n }};` becomes one value, the character, which is then treated for its place as any other is. */
export function decodedParts(parts: readonly Part[], analysis: Analysis): (string | Code)[] {
  const referenceAt = (index: number) => {
    const [before, value, after] = [parts[index - 1], parts[index], parts[index + 1]];
    if (before?.type !== 'text' || value?.type !== 'interpolation' || after?.type !== 'text') return '';
    return (after.value.startsWith(';') && /&#x?$/i.exec(before.value)?.[0]) || '';
  };
  return parts.flatMap((part, index): (string | Code)[] => {
    const reference = referenceAt(index);
    if (part.type !== 'text') return [{ ...analysis.code(part), ...(reference && { reference }) }];
    const text = part.value.slice(referenceAt(index - 1) ? 1 : 0, part.value.length - referenceAt(index + 1).length);
    return text === '' ? [] : [decodeHTMLAttribute(text)];
  });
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
