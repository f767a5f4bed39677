import type { Element, RootContent } from 'hast';
import { RAW_TEXT } from '../markup/builder.js';
import { HOLDS_HTML, isOnlyHtml, isStandard } from '../markup/elements.js';
import type { ParseOptions } from '../markup/parse.js';
import { kindOfTag } from '../markup/tags.js';
import type { ElementKind } from '../markup/tree.js';
import { DEFAULT_LIMITS } from '../runtime/limits.js';

/** How source is read where no engine says otherwise. */
export const STANDALONE: ParseOptions = {
  singleBraces: 'bound',
  deepest: DEFAULT_LIMITS.nesting,
  hasComponent: () => false,
};

/** What decides how the source at one place is read, and so how a node there must be written. */
export interface Context extends Pick<ParseOptions, 'hasComponent'> {
  /** Whether phml is turned off. */
  readonly isRaw: boolean;
  /** Whether there are neither tags nor references, as in a script. */
  readonly isRawText: boolean;
  readonly isSvg: boolean;
  readonly isXml: boolean;
}

/** The context inside a start tag. */
export interface TagContext extends Context {
  readonly kind: ElementKind;
}

export function topContext({ hasComponent, isRaw = false, isXml = false }: ParseOptions): Context {
  return { hasComponent, isRaw, isRawText: false, isSvg: false, isXml };
}

/** The context of the siblings that follow a node. */
export function contextAfter(node: RootContent, context: Context): Context {
  return node.type === 'verbatim' && node.value.startsWith('<?xml') ? { ...context, isXml: true } : context;
}

export function tagContext(tagName: string, hasRaw: boolean, outer: Context): TagContext {
  return {
    ...outer,
    kind: outer.isRaw ? 'html' : kindOfTag(tagName, (name) => isComponentLike(tagName) || outer.hasComponent(name)),
    isRaw: outer.isRaw || hasRaw,
    isSvg: tagName === 'svg' || (outer.isSvg && !isOnlyHtml(tagName)),
    isXml: outer.isXml && tagName !== 'html',
  };
}

export function contentContext({ tagName }: Pick<Element, 'tagName'>, tag: TagContext): Context {
  const name = tagName.toLowerCase();
  const isScriptLike = RAW_TEXT.has(name) || name === 'script' || name === 'plaintext';
  const isComponent = tag.kind === 'component' && tag.hasComponent(tagName);
  return {
    ...tag,
    isRawText: tag.kind === 'python' || tag.kind === 'markdown' || (isScriptLike && !isComponent),
    isSvg: tag.isSvg && !HOLDS_HTML.has(name),
  };
}

/** A tree may be read before its components are known, so `<Header>` never becomes `header`. */
export function isComponentLike(name: string): boolean {
  return /^[A-Z].*[a-z]/.test(name);
}

/** In lower case for HTML, as in hast. `<>` is a `Template`. */
export function tagNameOf(written: string, { hasComponent }: Context): string {
  const lower = written.toLowerCase();
  if (written === '') return 'Template';
  if (lower === 'python') return lower;
  if (isComponentLike(written) || hasComponent(written)) return written;
  return isOnlyHtml(lower) || (written === written.toUpperCase() && isStandard(lower)) ? lower : written;
}
