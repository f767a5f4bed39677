import { decodeHTML } from 'entities/decode';
import type { Element, RootContent } from 'hast';
import { sectionParts, valuesInSection } from '../markup/sections.js';
import type { Span } from '../markup/tree.js';
import { escapeText } from '../runtime/html/escape.js';
import type { Context } from './context.js';

// The nodes that have no children, to and from their source.

export type Leaf = Exclude<RootContent, Element>;

export function readLeaf(type: Leaf['type'], written: string, { isRaw, isRawText }: Context): Leaf {
  switch (type) {
    case 'text':
      return { type, value: isRawText ? written : decodeHTML(isRaw ? written : written.replaceAll('\\{{', '{{')) };
    case 'interpolation':
      return { type, value: codeIn(written) };
    case 'comment': {
      const section = readSection(written, isRaw);
      return { type, ...section, value: /^<!---?>$/.test(written) ? '' : section.value.replace(/^<!--|--!?>$/g, '') };
    }
    case 'doctype':
      return { type };
    case 'verbatim':
      return { type, ...readSection(written, isRaw) };
  }
}

function readSection(text: string, isRaw: boolean): { value: string; interpolations?: string[] } {
  const parts = isRaw ? undefined : sectionParts({ file: '', text }, { start: 0, end: text.length });
  if (!parts) return { value: text };
  const textOf = ({ start, end }: Span) => text.slice(start, end);
  const interpolations = parts.filter(({ type }) => type === 'interpolation').map(textOf);
  return { value: parts.map(textOf).join(''), ...(interpolations.length > 0 && { interpolations }) };
}

/** Each interpolation that the node declares is Python once. Any other braces that would be are escaped. */
function writeSection(text: string, leaf: Leaf, { isRaw }: Context): string {
  const declared = [...interpolationsOf(leaf)];
  let written = '';
  let copied = 0;
  for (const { start, end } of isRaw ? [] : valuesInSection(text)) {
    const index = declared.indexOf(text.slice(start, end));
    if (index >= 0) declared.splice(index, 1);
    written += text.slice(copied, start) + (index < 0 ? '\\' : '');
    copied = start;
  }
  return written + text.slice(copied);
}

export function interpolationsOf(leaf: Leaf): readonly string[] {
  return ((leaf.type === 'comment' || leaf.type === 'verbatim') && leaf.interpolations) || [];
}

export function writeLeaf(leaf: Leaf, context: Context): string {
  switch (leaf.type) {
    case 'text':
      return context.isRawText ? withLineFeeds(leaf.value) : asData(escapeText(leaf.value), context);
    case 'interpolation':
      return inBraces(withLineFeeds(leaf.value));
    case 'comment':
      return writeSection(`<!--${withLineFeeds(leaf.value)}-->`, leaf, context);
    case 'doctype':
      return '<!DOCTYPE html>';
    case 'verbatim':
      return writeSection(withLineFeeds(leaf.value), leaf, context);
  }
}

/** How it was written, as long as that still gives its value. */
export function spellingOf(leaf: Leaf, context: Context): string | undefined {
  const written = leaf.data?.written;
  if (typeof written !== 'string') return undefined;
  const read = readLeaf(leaf.type, written, context);
  const agrees =
    valueOfLeaf(read) === valueOfLeaf(leaf) && interpolationsOf(read).join() === interpolationsOf(leaf).join();
  return agrees ? written : undefined;
}

export const valueOfLeaf = (leaf: Leaf): string => (leaf.type === 'doctype' ? '' : leaf.value);

/** Keeps every brace from being Python, and a last backslash from escaping the Python that follows. */
export function asData(html: string, { isRaw }: Context): string {
  return isRaw ? html : html.replace(/\{\{?|\\$/g, (found) => (found === '{{' ? '\\{{' : `&#${found.charCodeAt(0)};`));
}

/** Code of several lines keeps the space around it, which sets its indent. */
export function codeIn(braced: string): string {
  const braces = braced.startsWith('{{') ? 2 : 1;
  const code = braced.slice(braces, -braces);
  return code.trim().includes('\n') ? code : code.trim();
}

export function inBraces(code: string): string {
  return `{{${/^\s/.test(code) ? '' : ' '}${code}${/\s$/.test(code) ? '' : ' '}}}`;
}

/** Where there are no references, nothing can stand for a carriage return. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
