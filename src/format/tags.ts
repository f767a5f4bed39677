import type { Source } from '../errors/source.js';
import { type Element, htmlName } from '../markup/tree.js';
import { METADATA } from './appearance.js';

/** Attributes stay as they are written. If there was a line break among them, each gets a line. */
export function startTag({ text }: Source, element: Element, inner: string, outer: string): string {
  const { name, attributes, isSelfClosing } = element;
  const closer = isSelfClosing ? '/>' : '>';
  const starts = [...attributes.map(({ start }) => start), element.end - closer.length];
  const between = starts.map((start, index) =>
    text.slice(attributes[index - 1]?.end ?? element.start + 1 + name.length, start),
  );
  if (name === '' || between.some((gap) => /[^ \t\n\f]/.test(gap))) return text.slice(element.start, element.end);

  const written = attributes.map(({ start, end }) => text.slice(start, end));
  // A head drops exact duplicates, so these must come out the same at any depth.
  const mayBreak = written.length > 1 && !METADATA.has(htmlName(element) ?? '');
  if (mayBreak && between.some((gap) => gap.includes('\n'))) {
    return `<${[name, ...written].join(`\n${inner}`)}\n${outer}${closer}`;
  }
  return `<${[name, ...written].join(' ')}${isSelfClosing ? ' ' : ''}${closer}`;
}

export function endTag({ text }: Source, { endTag }: Element): string {
  return endTag ? `${text.slice(endTag.start, endTag.end - 1).trimEnd()}>` : '';
}
