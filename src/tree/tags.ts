import type { Element } from 'hast';
import { isVoid } from '../markup/elements.js';
import { escapeAttribute } from '../runtime/html/escape.js';
import { type TagContext, tagNameOf } from './context.js';
import { asData, codeIn, inBraces } from './leaves.js';
import { type AttributeSpelling, childrenOf, type TagSpelling } from './nodes.js';
import { attributesOf, holdsPython, piecesOf, propertyName, type Written } from './properties.js';

/** An element's tags. The start tag is in pieces, which can be looked for in the author's source one by one. */
export interface Tags {
  readonly start: readonly string[];
  readonly end: string;
}

/** A stored tree has a spelling only where its source differed from this, so this must never change its habits. */
export function freshTags(element: Element, tag: TagContext): Tags {
  const attributes = attributesOf(element, tag).flatMap((attribute) => freshAttribute(attribute, tag));
  const { close, end } = freshEnding(element, element.tagName, tag);
  return { start: [`<${element.tagName}`, ...attributes, close], end };
}

/**
 * The tags as they were written, but for the parts that no longer agree with the element. `isWary` also gives up
 * what depends on the rest of the file: an end tag that was left out, and single braces.
 */
export function speltTags(element: Element, spelling: TagSpelling, tag: TagContext, isWary: boolean): Tags {
  const attributes = speltAttributes(element, spelling.attributes, tag, isWary);
  const isEdited = attributes.join('') !== spelling.attributes.map(({ text }) => text).join('');
  const keepsName = tagNameOf(spelling.name, tag) === element.tagName && !(isEdited && spelling.name === '');
  const name = keepsName ? spelling.name : element.tagName;

  const isSelfClosing = spelling.close.endsWith('/>') && spelling.endTag === '';
  const fits = isSelfClosing ? childrenOf(element).length === 0 : !isWary || spelling.endTag !== '';
  const close = isEdited ? (isSelfClosing ? ' />' : '>') : spelling.close;
  const ending = keepsName && fits ? { close, end: spelling.endTag } : freshEnding(element, name, tag);
  return { start: [`<${name}`, ...attributes, ending.close], end: ending.end };
}

function speltAttributes(
  element: Element,
  spellings: readonly AttributeSpelling[],
  tag: TagContext,
  isWary: boolean,
): string[] {
  const attributes = attributesOf(element, tag);
  const byProperty = new Map(attributes.map((attribute) => [attribute.property, attribute]));
  const unwritten = new Set(attributes);
  const agrees = ({ value, interpolations = [], text }: AttributeSpelling, attribute: Written) =>
    value === attribute.value &&
    interpolations.join() === attribute.interpolations.join() &&
    !(isWary && text.includes('{'));

  let followsItsOwn = true;
  const spelt = spellings.flatMap((spelling) => {
    const attribute = byProperty.get(propertyName(spelling.name, tag));
    const isFirst = attribute !== undefined && unwritten.delete(attribute);
    if (attribute && (isFirst || element.hasRepeats) && agrees(spelling, attribute))
      return followsItsOwn || /^\s/.test(spelling.text) ? spelling.text : ` ${spelling.text}`;
    followsItsOwn = false;
    return isFirst ? freshAttribute({ ...attribute, name: spelling.name }, tag) : [];
  });
  return [...spelt, ...[...unwritten].flatMap((attribute) => freshAttribute(attribute, tag))];
}

function freshAttribute(attribute: Written, tag: TagContext): string[] {
  const { name, value, isBare } = attribute;
  if (isBare) return [` ${name}`];
  if (holdsPython(name, tag)) {
    const code = value.replace(/&(?=#?\w+;)/g, '&amp;').replaceAll('\r', '&#13;');
    return [
      ` ${name}=`,
      code.includes('"') && !code.includes("'") ? `'${code}'` : `"${code.replaceAll('"', '&quot;')}"`,
    ];
  }
  const pieces = piecesOf(attribute).map((piece) => {
    if (typeof piece === 'string') return asData(escapeAttribute(piece), tag);
    return piece.python.startsWith('{{') ? piece.python : inBraces(codeIn(piece.python));
  });
  return [` ${name}="`, ...pieces, '"'];
}

function freshEnding(element: Element, name: string, tag: TagContext): { close: string; end: string } {
  const isEmpty = childrenOf(element).length === 0;
  const lower = name.toLowerCase();
  if (tag.kind === 'html' && lower === 'plaintext') return { close: '>', end: '' };
  if (tag.kind === 'html' && isEmpty && isVoid(lower)) return { close: tag.isXml ? ' />' : '>', end: '' };
  const closesItself = isEmpty && (tag.kind === 'component' || tag.kind === 'slot' || tag.kind === 'markdown');
  return closesItself ? { close: ' />', end: '' } : { close: '>', end: `</${name}>` };
}
