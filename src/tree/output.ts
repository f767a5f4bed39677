import type { Nodes } from 'hast';
import type { Mark, Source } from '../errors/source.js';

/** The source that a tree was read from, with the spans of its nodes: a position from elsewhere is not among them. */
export interface Original {
  readonly source: Source;
  readonly spans: ReadonlySet<string>;
}

export function spanKey({ position }: Nodes): string {
  return `${position?.start?.offset} ${position?.end?.offset}`;
}

/** Source as it is being written, with a note of where in the original each piece comes from. */
export class Output {
  text = '';
  readonly marks: Mark[] = [];
  /** Where each node starts in the text. */
  readonly offsets = new Map<Nodes, number>();
  /** In the original, the start of the last node that came from it. A node that did not is blamed on this place. */
  #near = 0;

  constructor(private readonly original: Original | undefined) {}

  /** Writes a leaf or a start tag. What an edit has left of it is found again in the original, piece by piece. */
  node(node: Nodes, pieces: readonly string[]): void {
    this.offsets.set(node, this.text.length);
    const { start, end } = (this.original?.spans.has(spanKey(node)) && node.position) || {};
    const written = start ? (this.original?.source.text.slice(start.offset, end?.offset) ?? '') : '';
    const isBlank = node.type === 'text' && node.value.trim() === '';
    const base = start?.offset ?? this.#near;
    if (!isBlank) this.#near = base;

    const searched = node.type === 'element' ? written.slice(0, startTagLength(node, written)) : written;
    let cursor = 0;
    for (const piece of pieces.filter(Boolean)) {
      const ahead = searched.indexOf(piece, cursor);
      const found = ahead < 0 ? searched.indexOf(piece) : ahead;
      if (found < 0) this.#write(piece, base, 0);
      else this.#write(piece, base + found, piece.length);
      if (found === cursor) cursor += piece.length;
    }
  }

  endTag(text: string): void {
    this.text += text;
  }

  #write(piece: string, from: number, length: number): void {
    const last = this.marks.at(-1);
    const continues = last && last[0] + last[2] === this.text.length && last[1] + last[2] === from;
    if (continues) this.marks.splice(-1, 1, [last[0], last[1], last[2] + length]);
    else this.marks.push([this.text.length, from, length]);
    this.text += piece;
  }
}

/** At most: the children may have changed too. */
function startTagLength({ children, position }: Nodes & { type: 'element' }, written: string): number {
  const length = (children[0]?.position?.start?.offset ?? 0) - (position?.start.offset ?? 0);
  return length > 0 && written[length - 1] === '>' ? length : written.length;
}
