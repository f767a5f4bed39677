import { words } from '../../markup/elements.js';
import type { Element } from '../../markup/tree.js';
import type { PagePart } from '../template.js';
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
  return METADATA.has(name) && (parent === undefined || parent === 'head') ? 'head-item' : undefined;
}
