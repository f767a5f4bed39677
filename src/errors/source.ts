/** A template or module as it was compiled: decoded, with LF line ends. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

/** A place in a source. Lines and columns are worked out from the offset, and only on failure. */
export interface Place {
  readonly source: Source;
  readonly offset: number;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Lines and columns count from 1, and columns count code points. */
export function positionOf({ source, offset }: Place): Position {
  const lines = source.text.slice(0, offset).split('\n');
  return { line: lines.length, column: [...(lines.at(-1) ?? '')].length + 1 };
}
