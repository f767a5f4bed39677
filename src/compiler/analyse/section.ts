import { isForMustache } from '../../markup/sections.js';
import type { Part, Verbatim } from '../../markup/tree.js';
import type { Section } from '../template.js';
import type { Analysis } from './analysis.js';
import { decodedParts } from './attributes.js';
import { sealed } from './sealed.js';

/** Stands for a value in the text of a section. No source holds one. */
const VALUE = '\0';
const START_TAG = /(<[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?)/i;
const ATTRIBUTE = /(?<=[\s"'/])([^\s"'/=\0]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
const STRAY_BRACES = /(?<!\{)\{\{\s*[\p{ID_Start}_][^{}\n]*\}\}/gu;

export function analyseSection(node: Verbatim, parts: readonly Part[], analysis: Analysis): Section {
  const { file, surroundings, source } = analysis;
  const type = node.type === 'comment' ? 'comment' : node.value.startsWith('<?') ? 'instruction' : 'cdata';
  const isMustache = isForMustache(node.value);
  const text = parts
    .map((part) => (part.type === 'text' ? part.value.replaceAll(VALUE, '\uFFFD') : VALUE))
    .join('')
    .replace(type === 'comment' ? /^<!--|--!?>$/g : /^<!\[CDATA\[|\]\]>$/g, '');
  const values = parts.filter((part) => part.type !== 'text').reverse();
  /** Each stretch of the text is asked for once, in order. */
  const partsOf = (stretch: string) =>
    stretch.split(/(\0)/).flatMap((value): Part[] => {
      if (value === VALUE) return values.splice(-1);
      return value === '' ? [] : [{ type: 'text', value, start: node.start, end: node.end }];
    });

  return {
    kind: 'section',
    type,
    // A component with a declaration of its own may be a piece of SVG in an HTML page.
    isXml: surroundings.isXml === true && (file.dialect === 'xml' || file.role !== 'component'),
    parts: READERS[type](text, partsOf, analysis),
    strayBraces: parts.flatMap((part) => {
      if (part.type !== 'text') return [];
      const found = Array.from(part.value.matchAll(STRAY_BRACES), ({ index }) => part.start + index);
      return found.filter(
        (offset) => source.text[offset - 1] !== '\\' && !(isMustache && source.text[offset + 2] !== ' '),
      );
    }),
  };
}

type PartsOf = (stretch: string) => Part[];

const READERS = { cdata: inCdata, comment: inComment, instruction: inTag };

function inCdata(text: string, partsOf: PartsOf, analysis: Analysis): Section['parts'] {
  return partsOf(text).map((part) => (part.type === 'text' ? part.value : analysis.code(part)));
}

/** Outlook reads a conditional comment as HTML, though its tags need not balance. */
function inComment(html: string, partsOf: PartsOf, analysis: Analysis): Section['parts'] {
  return html.split(START_TAG).flatMap((piece, index) => (index % 2 ? inTag : betweenTags)(piece, partsOf, analysis));
}

function betweenTags(html: string, partsOf: PartsOf, analysis: Analysis): Section['parts'] {
  return partsOf(html).map((part, index, { length }) => {
    if (part.type !== 'text') return analysis.code(part);
    return index < length - 1 ? sealed(part.value) : part.value;
  });
}

function inTag(tag: string, partsOf: PartsOf, analysis: Analysis): Section['parts'] {
  const literal = (stretch: string) => {
    const value = partsOf(stretch).find((part) => part.type !== 'text');
    if (value) throw analysis.error(value, 'MARKUP_SYNTAX', 'the name of a tag or an attribute cannot be computed');
    return stretch;
  };
  const pieces: Section['parts'][number][] = [];
  let offset = 0;
  for (const { 0: written, 1: name = '', 2: double, 3: single, 4: bare, index } of tag.matchAll(ATTRIBUTE)) {
    if (!written.includes(VALUE)) continue;
    pieces.push(literal(tag.slice(offset, index)));
    const parts = partsOf(double ?? single ?? bare ?? '');
    pieces.push({ kind: 'interpolated', start: parts[0]?.start ?? 0, name, parts: decodedParts(parts, analysis) });
    offset = index + written.length;
  }
  return [...pieces, literal(tag.slice(offset))];
}
