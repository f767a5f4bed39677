import { isForMustache } from '../../markup/sections.js';
import type { Interpolation, Part, Verbatim } from '../../markup/tree.js';
import type { Section, SectionValue } from '../template.js';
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
  // A component with a declaration of its own may be a piece of SVG in an HTML page.
  const isXml = surroundings.isXml === true && (file.dialect === 'xml' || file.role !== 'component');
  const text = parts
    .map((part) => (part.type === 'text' ? part.value.replaceAll(VALUE, '\uFFFD') : VALUE))
    .join('')
    .replace(type === 'comment' ? /^<!--|--!?>$/g : /^<!\[CDATA\[|\]\]>$/g, '');
  const reader = new Reader(node, parts, analysis);
  // Outlook reads a conditional comment as HTML, and a browser what follows the first `>` of CDATA.
  const isHtml = type === 'comment' || (!isXml && text.includes('>'));
  const read = type === 'instruction' ? reader.tag(text) : isHtml ? reader.html(text) : reader.text(text);

  const isMustache = isForMustache(node.value);
  const inText = parts
    .filter((part) => part.type === 'text')
    .flatMap((part) => Array.from(part.value.matchAll(STRAY_BRACES), ({ index }) => part.start + index))
    .filter((offset) => source.text[offset - 1] !== '\\' && !(isMustache && source.text[offset + 2] !== ' '));
  return { kind: 'section', type, isXml, parts: read, strayBraces: [...inText, ...reader.inNames] };
}

/** Turns the text of a section into parts. Each stretch of it is given once, in order. */
class Reader {
  /** Where a `{{` stands for the name of a tag or an attribute, which cannot be computed. */
  readonly inNames: number[] = [];
  readonly #values: Interpolation[];

  constructor(
    private readonly node: Verbatim,
    parts: readonly Part[],
    private readonly analysis: Analysis,
  ) {
    this.#values = parts.filter((part) => part.type !== 'text').reverse();
  }

  text(stretch: string): Section['parts'] {
    return this.#partsOf(stretch).map((part) => {
      if (part.type === 'text') return part.value;
      const value = this.analysis.code(part);
      this.analysis.findings.inSections.push(value);
      return { value, written: this.#written([part]) };
    });
  }

  /** Its tags need not balance. */
  html(stretch: string): Section['parts'] {
    const betweenTags = (piece: string) =>
      this.text(piece).map((part, index, { length }) =>
        typeof part === 'string' && index < length - 1 ? sealed(part) : part,
      );
    return stretch.split(START_TAG).flatMap((piece, index) => (index % 2 ? this.tag(piece) : betweenTags(piece)));
  }

  tag(stretch: string): Section['parts'] {
    const pieces: (string | SectionValue)[] = [];
    let offset = 0;
    for (const { 0: whole, 1: name = '', 2: double, 3: single, 4: bare, index } of stretch.matchAll(ATTRIBUTE)) {
      if (!whole.includes(VALUE)) continue;
      pieces.push(this.#literal(stretch.slice(offset, index)));
      const content = double ?? single ?? bare ?? '';
      const inside = this.#partsOf(content);
      const parts = decodedParts(inside, this.analysis);
      for (const part of parts) if (typeof part !== 'string') this.analysis.findings.inSections.push(part);
      pieces.push({
        value: { kind: 'interpolated', start: inside[0]?.start ?? 0, name, parts },
        written: whole.replace(content, () => this.#written(inside)),
      });
      offset = index + whole.length;
    }
    return [...pieces, this.#literal(stretch.slice(offset))];
  }

  #literal(stretch: string): string {
    const parts = this.#partsOf(stretch);
    for (const { type, start } of parts) if (type !== 'text') this.inNames.push(start);
    return this.#written(parts);
  }

  #partsOf(stretch: string): Part[] {
    const { start, end } = this.node;
    return stretch.split(/(\0)/).flatMap((value): Part[] => {
      if (value === VALUE) return this.#values.splice(-1);
      return value === '' ? [] : [{ type: 'text', value, start, end }];
    });
  }

  #written(parts: readonly Part[]): string {
    const { text } = this.analysis.source;
    return parts.map((part) => (part.type === 'text' ? part.value : text.slice(part.start, part.end))).join('');
  }
}
