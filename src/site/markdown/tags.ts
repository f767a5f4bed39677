import type { Library } from '../../engine/library.js';
import { errorAt, origins, PhmlError } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import { meaningOf } from '../../markup/directives.js';
import { isVoid } from '../../markup/elements.js';
import { componentName, kindOfTag } from '../../markup/tags.js';
import { tokenize } from '../../markup/tokenizer.js';
import { findAttribute, type Span, type StartTag } from '../../markup/tree.js';

/** A tag in Markdown that may be phml's. Whether it stands in code is for markdown-it to say. */
export interface Tag extends Span {
  readonly name: string;
  /** `unknown` is capitalised like a component. `fill` is any other that has `slot`, or that might end one. */
  readonly role: 'component' | 'unknown' | 'fill';
  /** 1 opens an element, -1 closes one, and 0 is a whole one. */
  readonly nesting: 1 | 0 | -1;
  readonly hasSlot: boolean;
  /** Why it is no tag after all. It then spans only its name. */
  readonly fault?: () => PhmlError;
}

const OPENING = /<(\/?)(\p{L}[\p{L}\p{M}\p{N}_.-]*)(?=[\s/>]|$)/gu;

export function findTags(source: Source, from: number, library: Library): Tag[] {
  const hasComponent = (name: string) => library.hasComponent(name);
  const mayHaveFills = /\sslot\s*=/.test(source.text);
  const tags: Tag[] = [];
  for (const { 0: opening, 1: slash, 2: name = '', index: start } of source.text.matchAll(OPENING)) {
    if (start < (tags.at(-1)?.end ?? from)) continue;
    const kind = kindOfTag(name, hasComponent);
    const isFill = mayHaveFills && (kind === 'html' || kind === 'fragment');
    if (kind !== 'component' && !isFill) continue;
    const role = isFill ? 'fill' : hasComponent(componentName(name)) ? 'component' : 'unknown';
    const read = readTag(source, start, name);
    if (typeof read === 'function') {
      tags.push({ name, role, start, end: start + opening.length, nesting: 0, hasSlot: false, fault: read });
      continue;
    }
    const isWhole = read.isSelfClosing || (isFill && isVoid(name.toLowerCase()));
    const hasSlot = findAttribute(read, 'slot') !== undefined;
    tags.push({ name, role, start, end: start + read.end, nesting: slash ? -1 : isWhole ? 0 : 1, hasSlot });
  }
  return tags;
}

/** The usual way to be no tag, which is seen without reading the rest of the paragraph. */
const CUT_SHORT = /[^"'{<>`]*[<`]/y;
const STOP = Symbol('the first tag has been read');

/** The tag at `start`, with offsets from there, or its fault. Like any inline, it cannot run past its paragraph. */
function readTag(source: Source, start: number, name: string): StartTag | (() => PhmlError) {
  const cutShort = () => errorAt(source, start, 'MARKUP_SYNTAX', `the tag <${name}> lacks its >`);
  CUT_SHORT.lastIndex = start + 1;
  if (CUT_SHORT.test(source.text)) return cutShort;
  const blankLine = source.text.indexOf('\n\n', start);
  const text = source.text.slice(start, blankLine < 0 ? undefined : blankLine);
  let tag: StartTag | undefined;
  const stopAt = (found: StartTag): never => {
    tag = found;
    throw STOP;
  };
  try {
    tokenize(
      { file: source.file, text },
      {
        isRaw: false,
        mayEndFragment: false,
        isComponent: () => true,
        holdsPython: (_, attribute) => meaningOf(attribute, 'html').kind !== 'literal',
        singleBraceAt: () => undefined,
        startTag: stopAt,
        endTag: (_, span) => stopAt({ ...span, name, attributes: [], isSelfClosing: false }),
        leaf: () => {},
      },
    );
  } catch (error) {
    if (error instanceof PhmlError) return () => movedTo(source, start, error);
    if (error !== STOP) throw error;
  }
  // It would have swallowed the end of some code, or the next tag.
  if (tag?.start === 0 && !tag.attributes.some((attribute) => /[`<]/.test(attribute.name))) return tag;
  return cutShort;
}

/** An error in a stand-in for a part of `source`, which starts at `start`, as an error in the source itself. */
export function movedTo(source: Source, start: number, error: PhmlError): PhmlError {
  const { reason = '', places = [] } = origins.get(error) ?? {};
  return errorAt(source, start + (places[0]?.offset ?? 0), error.code, reason);
}

/** Of the tags that stand outside code, those that the compiler is to see: components, and the fills of their slots. */
export function phmlTags(tags: readonly Tag[]): Tag[] {
  const open: { readonly tag: Tag; readonly isKept: boolean }[] = [];
  return tags.filter((tag) => {
    if (tag.role === 'component' && tag.fault) throw tag.fault();
    if (tag.role === 'unknown' || tag.fault) return false;
    const isComponent = tag.role === 'component';
    if (tag.nesting === -1) {
      const index = open.findLastIndex((outer) => outer.tag.name === tag.name);
      return (index >= 0 && open.splice(index)[0]?.isKept) || isComponent;
    }
    const isKept = isComponent || (tag.hasSlot && open.findLast((outer) => outer.isKept)?.tag.role === 'component');
    if (tag.nesting === 1 && (isKept || open.length > 0)) open.push({ tag, isKept });
    return isKept;
  });
}
