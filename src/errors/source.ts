import { LineIndex } from './line-index.js';

/** A template or module as it was compiled: decoded, with LF line ends. */
export interface Source {
  readonly file: string;
  readonly text: string;
  /** If it was written from a tree: what the author wrote, which is where errors point. */
  readonly origin?: { readonly source: Source; readonly marks: readonly Mark[] };
  /** How deep its Python may nest, where an engine has set `limits.nesting`. */
  readonly deepest?: number;
}

/** The text from `at` to the next mark stands for the origin's at `from`, and its first `length` units are a copy. */
export type Mark = readonly [at: number, from: number, length: number];

/** A place in a source. Lines and columns are worked out from the offset, and only on failure. */
export interface Place {
  readonly source: Source;
  readonly offset: number;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The place in what the author wrote. */
export function authored(place: Place): Place {
  const { origin } = place.source;
  if (!origin) return place;
  const [at, from, length] = origin.marks.findLast(([start]) => start <= place.offset) ?? [0, 0, 0];
  return authored({ source: origin.source, offset: from + Math.min(place.offset - at, length) });
}

/** Lines and columns count from 1, and columns count code points. */
export function positionOf(place: Place): Position {
  const { source, offset } = authored(place);
  return linesOf(source).positionOf(offset);
}

const indexes = new WeakMap<Source, LineIndex>();

export function linesOf(source: Source): LineIndex {
  const index = indexes.get(source) ?? new LineIndex(source.text);
  indexes.set(source, index);
  return index;
}
