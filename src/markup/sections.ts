import type { Source } from '../errors/source.js';
import { tryParsing } from '../python/syntax/parse.js';
import { scanCode } from '../python/syntax/scan.js';
import { givesValue, interpolatedCode } from './code.js';
import { interpolation } from './embedded.js';
import type { Interpolation, Part, Span } from './tree.js';

// CDATA, conditional comments and `<?xml-stylesheet ?>` hold no tags, but may hold values. They often carry another
// language, so only braces with Python between them count, and any others are text.

function isSection(written: string): boolean {
  return /^(?:<!\[CDATA\[|<!--\s*\[if\b|<\?xml-stylesheet\s)/.test(written);
}

/** As anywhere, `{{` is text in a script or a style. Three braces are Mustache's. */
const OPENER = /<(script|style)\b[^>]*>|(?<!\{)\{\{(?![{#])/gi;

/** In a section that has a block of Mustache or Handlebars, `{{name}}` is theirs too, and only `{{ name }}` is Python. */
export function isForMustache(written: string): boolean {
  return /\{\{[#/^]\w/.test(written);
}

/** The parts of the section at this span. Undefined if it is none, or holds no `{{`. */
export function sectionParts(source: Source, { start, end }: Span): Part[] | undefined {
  const written = source.text.slice(start, end);
  if (!isSection(written) || !written.includes('{{')) return undefined;
  const parts: Part[] = [];
  let from = 0;
  const addText = (to: number) => {
    if (to > from) parts.push({ type: 'text', start: start + from, end: start + to, value: written.slice(from, to) });
  };
  for (const value of valuesIn(source, start, written)) {
    const offset = value.start - start;
    const isEscaped = written[offset - 1] === '\\';
    addText(isEscaped ? offset - 1 : offset);
    if (!isEscaped) parts.push(value);
    from = isEscaped ? offset : value.end - start;
  }
  addText(written.length);
  return parts;
}

/** The `{{ }}` with Python in them that some source would hold as a section, whether they are escaped or not. */
export function valuesInSection(text: string): Interpolation[] {
  return isSection(text) ? [...valuesIn({ file: '', text }, 0, text)] : [];
}

function* valuesIn(source: Source, start: number, written: string): Iterable<Interpolation> {
  const scanned = written.slice(0, written.lastIndexOf('}}') + '}}'.length);
  const opener = new RegExp(OPENER);
  const needsSpace = isForMustache(written);
  for (let found = opener.exec(scanned); found; found = opener.exec(scanned)) {
    const [tag, codeElement] = found;
    if (codeElement) {
      const length = scanned.slice(opener.lastIndex).search(new RegExp(`</${codeElement}`, 'i'));
      yield* valuesIn(source, start + found.index + 1, tag.slice(1));
      opener.lastIndex = length < 0 ? scanned.length : opener.lastIndex + length;
      continue;
    }
    if (needsSpace && /\S/.test(scanned.charAt(opener.lastIndex))) continue;
    const { end } = scanCode(scanned, opener.lastIndex, '}}');
    const value = end === undefined ? undefined : interpolation(start + found.index, start + end, '}}');
    const last = value && tryParsing(() => interpolatedCode(source, value))?.at(-1);
    if (!value || !last || !givesValue(last)) continue;
    yield value;
    opener.lastIndex = value.end - start;
  }
}
