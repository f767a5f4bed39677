import { unsupported } from '../../failure.js';
import { append } from '../../python/allowance.js';
import { valueError } from '../../python/model/exceptions.js';
import { codePointLength, sliceCodePoints } from '../../python/text/code-points.js';
import { isBlank, leadingSpace, trimEnd } from './white-space.js';

export interface Layout {
  readonly width: number;
  readonly firstIndent: string;
  readonly laterIndent: string;
  readonly dropsSpace: boolean;
  readonly breaksLongWords: boolean;
  readonly breaksOnHyphens: boolean;
  readonly maxLines: number | undefined;
  readonly placeholder: string;
}

/** Lengths are kept, so that a very long word is not measured again for each line that it fills. */
interface Chunk {
  readonly text: string;
  readonly length: number;
}

const lengthOf = (line: readonly Chunk[]): number => line.reduce((sum, { length }) => sum + length, 0);
const textOf = (line: readonly Chunk[]): string => line.map(({ text }) => text).join('');
const endsBlank = (chunks: readonly Chunk[]): boolean => isBlank(chunks.at(-1)?.text ?? 'none');
const bare = (placeholder: string): string => placeholder.slice(leadingSpace(placeholder));

/** Fills each line greedily. */
export function layOut(chunks: readonly string[], layout: Layout): string[] {
  checkLayout(layout);
  const { dropsSpace, maxLines = Infinity } = layout;
  const pending = chunks.map((text) => ({ text, length: codePointLength(text) })).reverse();
  const lines: string[] = [];
  while (pending.length > 0) {
    const indent = lines.length > 0 ? layout.laterIndent : layout.firstIndent;
    const room = layout.width - codePointLength(indent);
    if (dropsSpace && lines.length > 0 && endsBlank(pending)) pending.pop();
    const line = takeLine(pending, room, layout);
    if (dropsSpace && endsBlank(line)) line.pop();
    if (line.length === 0) continue;
    const isLast = pending.length === 0 || (dropsSpace && pending.length === 1 && endsBlank(pending));
    if (lines.length + 1 >= maxLines && !(isLast && lengthOf(line) <= room)) {
      return truncate(lines, indent, line, layout);
    }
    append(lines, indent + textOf(line));
  }
  return lines;
}

function checkLayout({ width, maxLines, firstIndent, laterIndent, placeholder }: Layout): void {
  if (width <= 0) throw valueError(`invalid width ${width} (must be > 0)`);
  if (maxLines === undefined) return;
  const indent = maxLines > 1 ? laterIndent : firstIndent;
  if (codePointLength(indent + bare(placeholder)) > width) throw valueError('placeholder too large for max width');
}

/** Takes what fits from the end of `pending`. */
function takeLine(pending: Chunk[], room: number, layout: Layout): Chunk[] {
  const line: Chunk[] = [];
  let left = room;
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.length <= left || (line.length === 0 && !layout.breaksLongWords)) {
      line.push(next);
      left -= next.length;
      if (left < 0) break;
      continue;
    }
    // CPython never finishes with such an empty chunk.
    if (next.length === 0) throw unsupported('wrapping with an indent that is wider than the line');
    const most = room < 1 ? 1 : left;
    if (next.length > room && layout.breaksLongWords && most > 0) {
      const head = headOf(next.text, most, layout);
      line.push(head);
      pending.push({ text: next.text.slice(head.text.length), length: next.length - head.length });
    } else pending.push(next);
    break;
  }
  return line;
}

/** The start of a word that is too long for any line: up to its last hyphen that fits, if it has one. */
function headOf(word: string, most: number, { breaksOnHyphens }: Layout): Chunk {
  const fitting = sliceCodePoints(word.slice(0, 2 * most), 0, most);
  const toHyphen = fitting.slice(0, fitting.lastIndexOf('-') + 1);
  const text = breaksOnHyphens && /[^-]/.test(toHyphen) ? toHyphen : fitting;
  return { text, length: codePointLength(text) };
}

/** Ends the text with the placeholder: after a word of this line, or else on the line before, or else alone. */
function truncate(lines: string[], indent: string, line: Chunk[], { width, placeholder }: Layout): string[] {
  const room = width - codePointLength(placeholder);
  let used = codePointLength(indent) + lengthOf(line);
  while (line.length > 0 && (endsBlank(line) || used > room)) used -= line.pop()?.length ?? 0;
  if (line.length > 0) return [...lines, indent + textOf(line) + placeholder];
  const previous = trimEnd(lines.at(-1) ?? '');
  if (lines.length > 0 && codePointLength(previous) <= room) return lines.with(-1, previous + placeholder);
  return [...lines, indent + bare(placeholder)];
}
