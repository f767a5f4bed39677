import { errorAt } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { meaningOf } from './directives.js';
import type { Attribute, ElementKind, StartTag } from './tree.js';

// What comes with text that is pasted from a web page or a word processor, and only looks like a space or a quote.

const FALSE_SPACE = /(?! )[\p{Zs}\u200B\u2060\uFEFF]/u;

export function describeFalseSpace(source: Source, offset: number): string {
  const code = source.text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
  const name = code === '00A0' ? 'a no-break space' : 'a special space';
  return `this is ${name} (U+${code}), which HTML does not take for whitespace: type an ordinary space`;
}

/** Where the first false space is, in text that shows nothing else. */
export function falseSpaceInBlank(text: string): number | undefined {
  const index = text.search(FALSE_SPACE);
  return index >= 0 && text.split(FALSE_SPACE).join('').trim() === '' ? index : undefined;
}

/** Refuses a tag in which a lookalike hides something from phml. Plain attributes are left for the browser to read. */
export function refuseLookalikes(source: Source, tag: StartTag, kind: ElementKind): void {
  const refuseSpaceIn = (text: string, start: number) => {
    const index = text.search(FALSE_SPACE);
    if (index >= 0) throw errorAt(source, start + index, 'MARKUP_SYNTAX', describeFalseSpace(source, start + index));
  };
  refuseSpaceIn(tag.name, tag.start + '<'.length);
  for (const attribute of tag.attributes) {
    const { name, start, value } = attribute;
    const bare = unquotedText(source, attribute);
    const words = [...name.split(FALSE_SPACE), ...bare.split(FALSE_SPACE).slice(1)];
    const isPython = (word: string) => meaningOf(word.replace(/=.*/s, ''), kind).kind !== 'literal';
    if (kind === 'html' && !words.some(isPython)) continue;
    refuseSpaceIn(name, start);
    if (!value) continue;
    refuseSpaceIn(bare, value.start);
    if (/^[“”„‘’]/.test(bare)) {
      throw errorAt(source, value.start, 'MARKUP_SYNTAX', `${bare[0]} is a typographic quote: type a straight one, "`);
    }
  }
}

/** How a value that has no quotes starts, as far as any interpolation. */
function unquotedText(source: Source, { value, end }: Attribute): string {
  const first = value?.end === end ? value.parts[0] : undefined;
  return first?.type === 'text' ? source.text.slice(first.start, first.end) : '';
}
