import { words } from '../../markup/elements.js';
import type { Element } from '../../markup/tree.js';
import type { Content, PagePart, Tag } from '../template.js';
import { descendants, isUnseen } from '../walk.js';
import type { Analysis } from './analysis.js';

/** What a head holds. None of it shows, so none of it takes the attribute of a scoped style. */
export const METADATA = words('title base meta link script style');

export function partOf(element: Element, { file, surroundings }: Analysis): PagePart | undefined {
  const name = element.name.toLowerCase();
  const { parent, forwardedTo } = surroundings;
  if (element.isForeign) return undefined;
  if (name === 'html' && parent === undefined) return 'document';
  if (name === 'body') return 'body';
  if (element.raw) return undefined;

  const isTopLevel = parent === undefined && forwardedTo.length === 0;
  if (name === 'head') return parent === 'html' || (isTopLevel && file.omitsHtmlTag) ? 'own-head' : 'head';
  const isAsset = isTopLevel && (file.role !== 'view' || file.scoping?.sheets.has(element));
  if (isAsset && (name === 'style' || name === 'script')) return name;
  const isItem = parent === 'head' || (METADATA.has(name) && (parent === undefined || parent === 'html'));
  return isItem ? 'head-item' : undefined;
}

/** A `<select>` may drop a style, and in a formula it is none. */
const INERT = words('template noscript select math');

/** A template that holds a `<slot>` for the browser is there to be copied into a shadow root. */
export function enclosureOf(element: Element, children: readonly Content[]): Tag['enclosure'] {
  const name = element.name.toLowerCase();
  if (name !== 'template') return INERT.has(name) ? 'inert' : undefined;
  const isRoot = element.attributes.some(({ name }) => /^(?::|py-)?shadowrootmode$/i.test(name));
  const own = descendants(children, (content) => content.kind !== 'tag' || content.enclosure !== 'shadow-root');
  return isRoot || own.some((content) => content.kind === 'tag' && content.name === 'slot') ? 'shadow-root' : 'inert';
}

/** Whether this could be part of a head. */
export function fitsHead(content: Content): boolean {
  if (content.kind === 'chain') return content.branches.every(({ body }) => body.every(fitsHead));
  if (content.kind !== 'tag') return content.kind !== 'text' || isUnseen(content);
  const name = content.name.toLowerCase();
  return METADATA.has(name) || name === 'head' || name === 'noscript';
}

/** HTML lets a document leave out the tags of its head. The metadata that it starts with is its head all the same. */
export function withImpliedHead(contents: Content[]): Content[] {
  if (contents.some((content) => content.kind === 'tag' && content.part === 'own-head')) return contents;
  const start = contents.findIndex((content) => !isUnseen(content));
  const first = contents[start];
  if (!first || !isMetadata(first)) return contents;
  const rest = contents.findIndex((content) => !isUnseen(content) && !isMetadata(content));
  const end = contents.slice(0, rest < 0 ? undefined : rest).findLastIndex(isMetadata) + 1;
  return contents.toSpliced(start, end - start, { ...IMPLIED_HEAD, children: contents.slice(start, end) });
}

const IMPLIED_HEAD: Omit<Tag, 'children'> = {
  kind: 'tag',
  start: 0,
  name: 'head',
  part: 'own-head',
  written: '',
  endTag: '',
  attributes: [],
  isSelfClosing: false,
  isRaw: false,
  isXml: false,
  enclosure: undefined,
  isPreformatted: false,
  data: undefined,
};

function isMetadata(content: Content): boolean {
  if (content.kind !== 'chain') return content.kind === 'tag' && content.part === 'head-item';
  return content.branches.every(({ body }) => body.every((inner) => isUnseen(inner) || isMetadata(inner)));
}
