import { decodeHTML } from 'entities/decode';
import type { Element, RootContent } from 'hast';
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
    case 'comment':
      return { type, value: /^<!---?>$/.test(written) ? '' : written.replace(/^<!--|--!?>$/g, '') };
    case 'doctype':
      return { type };
    case 'verbatim':
      return { type, value: written };
  }
}

export function writeLeaf(leaf: Leaf, context: Context): string {
  switch (leaf.type) {
    case 'text':
      return context.isRawText ? withLineFeeds(leaf.value) : asData(escapeText(leaf.value), context);
    case 'interpolation':
      return inBraces(withLineFeeds(leaf.value));
    case 'comment':
      return `<!--${withLineFeeds(leaf.value)}-->`;
    case 'doctype':
      return '<!DOCTYPE html>';
    case 'verbatim':
      return withLineFeeds(leaf.value);
  }
}

/** How it was written, as long as that still gives its value. */
export function spellingOf(leaf: Leaf, context: Context): string | undefined {
  const written = leaf.data?.written;
  if (typeof written !== 'string') return undefined;
  return valueOfLeaf(readLeaf(leaf.type, written, context)) === valueOfLeaf(leaf) ? written : undefined;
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
